// One shard's claims on the plan's queue. In doubt it runs a batch: a repeat costs time, and a gap would cost tests.
import { messageOf } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { count, formatSeconds, listSome } from '../base/text.js';
import { busyShards, hasTimes } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { isHomeOf, nextBatch } from '../plan/next-batch.js';
import type { Feed } from '../runners/dealer.js';
import type { Queue, Seat } from '../store/queue.js';
import type { Context } from './context.js';
import type { ShardAssignment } from './record.js';

/** After this many lost races, a new listing is cheaper than further tries. */
const LOSSES_FOR_A_LISTING = 3;

export class Claims implements Feed {
  readonly held: number[];
  /** The batches that are not known to be anyone's, in the plan's order. */
  private free: number[];
  private isOffline = false;

  private constructor(
    private readonly queue: Queue,
    readonly seat: Seat,
    private readonly plan: Plan,
    private readonly log: Log,
  ) {
    const own = queue.earlier.filter(({ shard }) => shard === seat.shard);
    const covered = new Set(queue.earlier.flatMap(({ batches }) => batches));
    const all = (plan.batches ?? []).map((_, at) => at + 1);
    this.held = all.filter((batch) => own.some(({ batches }) => batches.includes(batch)));
    // Two jobs that nothing tells apart can follow each other on one seat. If the first has passed, it will not run
    // again, so the second must add nothing to the seat's batches.
    this.free = own.some(({ passed }) => passed) ? [] : all.filter((batch) => !covered.has(batch));
  }

  /**
   * Takes the shard's seat, and its first batch if there is one. Gives nothing if it has no part in a queue.
   * Shards that run `inTurn` each keep to a share, or the first would take all.
   */
  static async open(
    { suite, plan, shard: { shard } }: ShardAssignment,
    { store, job, log }: Context,
    inTurn = false,
  ): Promise<Claims | undefined> {
    if (!plan.batches || !busyShards(plan).some((busy) => busy.shard === shard)) return undefined;
    const seat = { suite, planId: plan.id, leg: job.queueLeg ?? job.leg, shard };
    const claims = new Claims(await store.joinQueue(seat, job), seat, plan, log);
    if (inTurn) claims.keepToShare();
    for (const batch of claims.held)
      log.info(`Batch ${claims.describe(batch)}. This shard had it before, and keeps it.`);
    if (claims.held.length === 0 && !(await claims.claim())) log.info('The queue has nothing left for this shard.');
    return claims;
  }

  async claim(): Promise<boolean> {
    for (let losses = 0; this.free.length > 0; losses++) {
      if (losses % LOSSES_FOR_A_LISTING === 0) await this.online(() => this.lookAround());
      const batch = nextBatch(this.plan, this.seat.shard, this.free, losses > 0);
      if (batch === undefined) break;
      const outcome = await this.online(() => this.queue.claim(batch));
      this.free = this.free.filter((other) => other !== batch);
      if (outcome === 'taken') continue;
      this.held.push(batch);
      if (outcome === 'won') this.log.info(`Claimed batch ${this.describe(batch)}.`);
      else
        this.log.info(`Taking batch ${this.describe(batch)}. Its claim is in doubt, so another shard may run it too.`);
      return true;
    }
    return false;
  }

  leave(): Promise<void> {
    return this.queue.leave();
  }

  private async lookAround(): Promise<void> {
    const taken = new Set(await this.queue.taken());
    this.free = this.free.filter((batch) => !taken.has(batch));
  }

  /** Once the store is down, the shards take the batches in turn. Those that still reach it claim what is left of them. */
  private async online<T>(call: () => Promise<T>): Promise<T | undefined> {
    try {
      return this.isOffline ? undefined : await call();
    } catch (error) {
      this.isOffline = true;
      this.log.warn(
        `The queue cannot be reached (${messageOf(error)}). This shard runs a fixed share of what is left, so some tests may run twice.`,
      );
      // A re-run has only some of the shards, and cannot count on the others.
      if (this.queue.earlier.every(({ batches }) => batches.length === 0)) this.keepToShare();
      return undefined;
    }
  }

  private keepToShare(): void {
    const shards = busyShards(this.plan).length;
    this.free = this.free.filter((batch) => isHomeOf(this.seat.shard, shards, batch));
  }

  private describe(batch: number): string {
    const { batches = [] } = this.plan;
    const { items = [], seconds = 0 } = batches[batch - 1] ?? {};
    const time = hasTimes(this.plan) ? `, about ${formatSeconds(seconds)}` : '';
    const names =
      items.length > 0
        ? ` (${listSome(
            items.map(({ id }) => id),
            3,
          )})`
        : '';
    return `${batch} of ${batches.length}: ${count(items.length, 'item')}${time}${names}`;
  }
}
