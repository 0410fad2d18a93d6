// A queue on the run's artifacts: a job claims a seat or a batch by creating an artifact of that name.
import pLimit from 'p-limit';
import { Failure, messageOf } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import { option } from '../../base/option-names.js';
import { seatTaken, type Queue, type Seat } from '../queue.js';
import { LISTING_LIMIT } from './listing.js';
import { claimName, holdingsIn } from './names.js';
import { Artifacts, QuotaError } from './retry.js';

/** A seat's name stays taken if a reply is lost, so a job that is in doubt moves on to the next. */
const SEAT_SLOTS = 4;
/** How long a rival's seat may take to be listed. */
const WAITS_FOR_RIVAL_MS = [1000, 2000, 4000];
const DELETIONS_AT_ONCE = 8;

async function takeSeat(artifacts: Artifacts, seat: Seat): Promise<void> {
  for (let slot = 1; slot <= SEAT_SLOTS; slot++) {
    const name = claimName(seat, artifacts.attempt, `seat-${seat.shard}-${slot}`);
    const outcome = await artifacts.reserve(name);
    if (outcome === 'won') return;
    if (outcome === 'taken') throw seatTaken(seat);
    // This job has not finished an upload under that name, so one that is listed is a rival's.
    for (const wait of WAITS_FOR_RIVAL_MS) {
      await artifacts.sleep(wait);
      if (await artifacts.find(name)) throw seatTaken(seat);
    }
  }
  throw new Error('every reply was lost');
}

export async function joinQueue(artifacts: Artifacts, seat: Seat): Promise<Queue> {
  const [listed] = await Promise.all([artifacts.list(), takeSeat(artifacts, seat)]).catch((error: unknown) => {
    if (error instanceof Failure) throw error;
    const wayOut = error instanceof QuotaError ? 'Free some storage and re-run it' : 'Re-run it';
    throw new Failure(
      `This job cannot take its seat in the queue (${messageOf(error)}). ${wayOut}, or turn ${option('queue')} off.`,
    );
  });
  const holdings = holdingsIn(listed, seat);
  // A merge that has passed has deleted the seats, but not the results.
  if (holdings.some(({ shard, attempt }) => shard === seat.shard && attempt === artifacts.attempt))
    throw seatTaken(seat);
  const prefix = claimName(seat, artifacts.attempt, 'batch-');
  const unread = [listed];
  return {
    earlier: holdings.filter(({ attempt }) => attempt < artifacts.attempt),
    async taken() {
      const names = (unread.pop() ?? (await artifacts.list())).map(({ name }) => name);
      return names.flatMap((name) => (name.startsWith(prefix) ? Number(name.slice(prefix.length)) : []));
    },
    claim: (batch) => artifacts.reserve(`${prefix}${batch}`),
    leave: () => artifacts.settled(),
  };
}

/** Deletes the claims whose names start like this, until none is listed. Returns whether any went. They expire in a day anyway. */
export async function deleteClaims(artifacts: Artifacts, prefixes: readonly string[], log: Log): Promise<boolean> {
  const deleted = new Set<number>();
  try {
    for (let isCut = true; isCut;) {
      const listed = await artifacts.list();
      const claims = listed.filter(
        ({ id, name }) => prefixes.some((prefix) => name.startsWith(prefix)) && !deleted.has(id),
      );
      const limit = pLimit(DELETIONS_AT_ONCE);
      await limit
        .map(claims, async ({ id, name }) => {
          await artifacts.remove(name);
          deleted.add(id);
        })
        .finally(() => {
          limit.clearQueue();
        });
      isCut = listed.length === LISTING_LIMIT && claims.length > 0;
    }
  } catch (error) {
    log.warn(`Some of the queue's claims were not deleted (${messageOf(error)}). They expire in a day.`);
  }
  return deleted.size > 0;
}
