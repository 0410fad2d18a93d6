// What a run would have taken the other way: with a fixed plan in place of its queue, or with a queue.
import { groupBy } from '../base/lists.js';
import { maxOf, median, sumOf } from '../base/numbers.js';
import type { MergedRun } from '../model/merged-run.js';
import { alwaysItems, busyShards, itemsDue } from '../model/plan-queries.js';
import type { Plan, PlannedItem } from '../model/plan.js';
import { sharedLeg } from '../model/results.js';
import { CLAIM_SECONDS, losesByRestarts, roundsFor } from '../plan/batches.js';
import { secondsSpent } from './items.js';
import type { RunLeg, RunShard } from './shards.js';

/** By the clock, from the first shard's start to the last one's end. */
export interface QueueGain {
  readonly fixed: number;
  readonly queue: number;
}

/** Fewer measured items than this do not tell a slow machine from a slow test. */
const ENOUGH_FOR_PACE = 3;
/** How far above an even share a queue ends. */
const QUEUE_EXCESS = 1.02;

interface Machine {
  readonly leg: RunLeg;
  /** Its items' times as they would be on a machine of the usual pace. */
  readonly work: readonly (readonly [id: string, seconds: number])[];
  /** The seconds by its clock for each second of that work. Absent if it ran nothing. */
  readonly rate?: number;
}

function machineOf(leg: RunLeg, plan: Plan): Machine {
  const { items, queue } = leg.result;
  const due = groupBy(itemsDue(plan, leg.result), ({ id }) => id);
  const ratios = items.flatMap((item) => {
    const planned = sumOf(due.get(item.id) ?? [], ({ source, seconds }) => (source === 'measured' ? seconds : 0));
    return planned > 0 && secondsSpent(item) > 0 ? secondsSpent(item) / planned : [];
  });
  const pace = ratios.length >= ENOUGH_FOR_PACE ? median(ratios) : 1;
  const work = items.map((item) => [item.id, secondsSpent(item) / pace] as const);
  const total = sumOf(work, ([, seconds]) => seconds);
  const busy = (leg.clock ?? 0) - (queue?.waited ?? 0) - (plan.facts?.startup ?? 0) * (queue?.starts ?? 1);
  return { leg, work, rate: total > 0 && busy > 0 ? busy / total : undefined };
}

function gainIn(legs: readonly RunLeg[], { plan, staysUp }: MergedRun & { plan: Plan }): QueueGain | undefined {
  const machines = legs.map((leg) => machineOf(leg, plan));
  const usual = median(machines.flatMap(({ rate }) => rate ?? []));
  if (usual === 0) return undefined;
  const startup = plan.facts?.startup ?? 0;
  const always = new Set(alwaysItems(plan).map(({ id }) => id));
  const shared = machines.flatMap(({ work }) => work).filter(([id]) => !always.has(id));
  const readyAt = ({ leg, work }: Machine): number =>
    (leg.start ?? 0) + startup + usual * sumOf(work, ([id, seconds]) => (always.has(id) ? seconds : 0));
  const took = maxOf(legs, ({ start = 0, clock = 0 }) => start + clock);

  if (plan.batches) {
    const workOf = groupBy(shared, ([id]) => id);
    const listings = groupBy(
      plan.shards.flatMap(({ items }) => items),
      ({ id }) => id,
    );
    const secondsOf = ({ id, seconds }: PlannedItem): number => {
      const whole = sumOf(listings.get(id) ?? [], (part) => part.seconds);
      return sumOf(workOf.get(id) ?? [], ([, own]) => own) * (whole > 0 ? seconds / whole : 1);
    };
    const endOf = (machine: Machine): number =>
      readyAt(machine) +
      (machine.rate ?? usual) * sumOf(plan.shards[machine.leg.result.shard - 1]?.items ?? [], secondsOf);
    return { fixed: maxOf(machines, endOf), queue: took };
  }

  // All end together once the work is shared by speed. A shard that starts after that moment takes none.
  let [work, speed, end] = [QUEUE_EXCESS * sumOf(shared, ([, seconds]) => seconds), 0, Infinity];
  for (const machine of machines.toSorted((a, b) => readyAt(a) - readyAt(b))) {
    if (readyAt(machine) >= end) break;
    work += readyAt(machine) / (machine.rate ?? usual);
    speed += 1 / (machine.rate ?? usual);
    end = work / speed;
  }
  const { workers = 1 } = plan.settings ?? {};
  const group = plan.facts?.bound.kind === 'group' ? plan.facts.bound.seconds : 0;
  const longest = Math.max(group, startup + usual * workers * maxOf(shared, ([, seconds]) => seconds));
  const restart = staysUp ? 0 : startup;
  if (losesByRestarts(end - startup, restart)) return undefined;
  return { fixed: took, queue: Math.max(longest, end + (roundsFor(end, restart) - 1) * (CLAIM_SECONDS + restart)) };
}

/** For the slowest leg in which every shard ran once, to its end and in one attempt. */
export function queueGain(run: MergedRun, shards: readonly RunShard[]): QueueGain | undefined {
  const { plan } = run;
  if (!plan || run.audit.missingShards.length > 0) return undefined;
  const busy = new Set(busyShards(plan).map(({ shard }) => shard));
  const all = shards.flatMap(({ shard, legs }) => (busy.has(shard) ? legs : []));
  const gains = [...groupBy(all, ({ result }) => sharedLeg(result)).values()].flatMap((legs) => {
    const isWhole = legs.every(
      ({ clock, result }) => clock !== undefined && !result.partial && result.attempt === legs[0]?.result.attempt,
    );
    const isEachOnce = legs.length === busy.size && new Set(legs.map(({ result }) => result.shard)).size === busy.size;
    return (isWhole && isEachOnce && busy.size > 1 && gainIn(legs, { ...run, plan })) || [];
  });
  return gains.sort((a, b) => b.fixed - a.fixed)[0];
}
