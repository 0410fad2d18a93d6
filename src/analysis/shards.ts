import { groupBy } from '../base/lists.js';
import { meanOf } from '../base/numbers.js';
import { compare } from '../base/text.js';
import type { MergedRun } from '../model/merged-run.js';
import { hasTimes, itemsDue, wholeIds } from '../model/plan-queries.js';
import type { Plan, PlannedItem, Shard } from '../model/plan.js';
import { hasFailed, sharedLeg, type Claimed, type ItemResult, type Result } from '../model/results.js';
import { shareAmong } from '../plan/wall-time.js';
import { secondsSpent } from './items.js';

/** An item's place on its shard's timeline. */
export interface Span {
  readonly id: string;
  readonly worker: number;
  readonly start: number;
  readonly seconds: number;
  readonly failed: boolean;
}

/** One job's run of a shard. */
export interface RunLeg {
  readonly result: Result;
  /** In the terms of the prediction: the items' times, shared among `workers`, plus `overhead` and start-up. Absent with no report. */
  readonly seconds?: number;
  /** By the job's own clock, which also sees what no report does. */
  readonly clock?: number;
  /** How long after the first shard of its leg and attempt it started. */
  readonly start?: number;
  readonly spans: readonly Span[];
  /** The runner failed, and no item says why. */
  readonly unexplainedExit: boolean;
}

export interface RunShard {
  readonly shard: number;
  readonly label?: string;
  /** `idle`: nothing was planned. `missing`: it never reported, or stopped early. `unread`: it reported, but had no test report. */
  readonly state: 'ran' | 'idle' | 'missing' | 'unread';
  readonly predicted?: number;
  /** The mean of its legs, as the timings and so the prediction are. */
  readonly actual?: number;
  readonly clock?: number;
  readonly legs: readonly RunLeg[];
}

export function runShards({ plan, results, audit }: MergedRun): RunShard[] {
  const reported = groupBy(
    results.filter((result) => result.shard !== undefined),
    (result) => result.shard,
  );
  const numbers = new Set([...(plan?.shards.map(({ shard }) => shard) ?? []), ...reported.keys()]);
  const starts = startsOf([...reported.values()].flat());
  const timed = plan !== undefined && hasTimes(plan);
  return [...numbers]
    .sort((a, b) => a - b)
    .map((shard) => {
      const planned = plan?.shards[shard - 1];
      const own = reported.get(shard) ?? [];
      const claimed = plan && own.flatMap((result) => (result.queue ? claimedSeconds(plan, result.queue) : []));
      const isQueue = plan?.batches !== undefined && results.some(({ queue }) => queue);
      const busy = isQueue
        ? own.some(({ queue }) => queue?.batches.length !== 0)
        : planned !== undefined && planned.items.length > 0;
      const legs = own
        .sort((a, b) => compare(a.leg, b.leg))
        .map((result) => ({ ...legOf(result, plan, planned), start: starts.get(result) }));
      const actual = meanOfKnown(legs.map((leg) => leg.seconds));
      // A plain list of files leaves out `only` parts, so a shard that has no other items rightly runs nothing.
      const spared =
        busy && planned && !isQueue && legs.every(({ result }) => !result.exact) && wholeIds(planned).length === 0;
      const silent = legs.length === 0 ? 'missing' : spared ? 'idle' : 'unread';
      return {
        shard,
        label: planned?.label,
        state: audit.missingShards.includes(shard)
          ? 'missing'
          : actual !== undefined
            ? 'ran'
            : busy || !planned
              ? silent
              : 'idle',
        predicted: timed && busy ? (meanOfKnown(claimed ?? []) ?? planned?.seconds) : undefined,
        actual,
        clock: busy ? meanOfKnown(legs.map((leg) => leg.clock)) : undefined,
        legs,
      };
    });
}

/** Where no CI system ran them and no two were running at once, someone ran the shards in turn, and none was late. */
function startsOf(results: readonly Result[]): Map<Result, number> {
  const together = groupBy(results, (result) => `${result.attempt} ${sharedLeg(result)}`);
  return new Map(
    [...together.values()].flatMap((own) => {
      const starts = own
        .flatMap((result) => (result.startedAt === undefined ? [] : { result, at: result.startedAt }))
        .sort((a, b) => a.at - b.at);
      const inTurn = starts.every(
        ({ result, at }, place) => result.run === '' && at >= (starts[place - 1]?.result.finishedAt ?? 0),
      );
      return inTurn ? [] : starts.map(({ result, at }) => [result, (at - (starts[0]?.at ?? at)) / 1000] as const);
    }),
  );
}

/** What the plan expects of these batches, with all that a shard pays besides. */
function claimedSeconds(plan: Plan, queue: Claimed): number {
  const { workers = 1, overhead = 0 } = plan.settings ?? {};
  return (
    overhead +
    (plan.facts?.startup ?? 0) * queue.starts +
    shareAmong(workers, itemsDue(plan, { queue }), ({ seconds }) => seconds)
  );
}

function legOf(result: Result, plan: Plan | undefined, planned: Shard | undefined): RunLeg {
  const { workers = 1, overhead: given = 0 } = (planned && plan?.settings) ?? {};
  const overhead = given + (plan?.facts?.startup ?? 0) * (result.queue?.starts ?? 1);
  const items = workers > 1 && plan ? inPlannedOrder(result.items, itemsDue(plan, result)) : result.items;
  // Reports seldom say when or where an item ran, so each goes to the worker that is free first, as runners do it.
  const spans: Span[] = [];
  const seconds = shareAmong(workers, items, secondsSpent, (item, worker, start) => {
    spans.push({ id: item.id, worker, start: overhead + start, seconds: secondsSpent(item), failed: hasFailed(item) });
  });
  const { startedAt, finishedAt, exitCode = 0 } = result;
  return {
    result,
    seconds: spans.length > 0 ? overhead + seconds : undefined,
    clock: startedAt !== undefined && finishedAt >= startedAt ? (finishedAt - startedAt) / 1000 : undefined,
    spans,
    unexplainedExit: exitCode !== 0 && !spans.some((span) => span.failed),
  };
}

/** With several workers, a report lists items as they finish; the plan has them as they start. */
function inPlannedOrder(items: readonly ItemResult[], planned: readonly PlannedItem[]): ItemResult[] {
  const places = new Map(planned.map((item, index) => [item.id, index]));
  return items.toSorted((a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size));
}

function meanOfKnown(values: readonly (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? meanOf(known, (value) => value) : undefined;
}
