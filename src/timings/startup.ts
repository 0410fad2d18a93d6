// No report shows what a command takes to start, collect and compile. The clock does: it is what the items leave over.
import { groupBy } from '../base/lists.js';
import { meanOf, median, sumOf, tidy } from '../base/numbers.js';
import { wholeIds } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { hasFailed, sharedLeg, type ItemResult, type Result } from '../model/results.js';
import { MAX_SECONDS, type Timings } from '../model/timings.js';
import { groupKeyOf } from '../plan/groups.js';
import { shareAmong } from '../plan/wall-time.js';
import { blend } from './blend.js';

/** A shorter start-up is not worth a first save. */
const LEAST_SECONDS = 0.5;
/** The clock is noisier than a report. A change within any of these is jitter. */
const JITTER = { seconds: 1, shareOfStartup: 0.2, shareOfClock: 0.05 };
/** A start-up that falls by this factor was measured on a cold cache, and is forgotten at once. */
const COLD = 2;

type Startup = Pick<Timings, 'startup' | 'startupSurprise'>;

function clockOf({ startedAt = Infinity, finishedAt }: Result): number {
  return (finishedAt - startedAt) / 1000;
}

/** Whether the clock frames a command whose items are all timed, so that the rest cannot be an item's time. */
function isAccountedFor(result: Result, plan: Plan): boolean {
  const { exitCode, items } = result;
  const shard = plan.shards[result.shard - 1];
  if (!shard || exitCode === undefined || result.partial || result.stopped !== undefined) return false;
  if (items.length === 0 || !(clockOf(result) >= 0 && clockOf(result) <= MAX_SECONDS)) return false;
  if (items.some((item) => item.outcome === 'crashed' || item.partial || item.unfinished)) return false;
  if (exitCode !== 0 && !items.some(hasFailed)) return false;
  const reported = new Set(items.map(({ id }) => id));
  return result.queue !== undefined || wholeIds(shard).every((id) => reported.has(id));
}

/** A failure may cut the command short, and a retry may take time that no item shows. */
function wentSmoothly({ exitCode, items }: Result): boolean {
  return exitCode === 0 && items.every(({ tests }) => tests.every(({ flaky }) => flaky === undefined));
}

/** Gives what a plan would have predicted for a result from its true times, without `overhead` and start-up. */
function explainer(plan: Plan, carriers: ReadonlyMap<string, number>): (result: Result) => number {
  const { workers = 1, groupBy: grouping, groupSetup = 0 } = plan.settings ?? {};
  const planned = new Map(
    plan.shards.flatMap(({ items }) => items.map((item, place) => [item.id, { item, place }] as const)),
  );
  const groupOf = groupKeyOf(groupSetup > 0 ? grouping : undefined);
  const spent = (item: ItemResult): number => (item.outcome === 'cached' ? 0 : item.seconds);
  const setupIn = (item: ItemResult): number => Math.min(spent(item), carriers.get(item.id) ?? 0);
  const placeOf = ({ id }: ItemResult): number => planned.get(id)?.place ?? planned.size;
  return ({ items, queue }) => {
    // Reports list items as they finish, and a fixed plan has them as they start.
    const started = queue ? items : items.toSorted((a, b) => placeOf(a) - placeOf(b));
    const groups = new Set(
      items.flatMap(({ id }) => {
        const item = planned.get(id)?.item;
        return (item && !item.always ? groupOf(item) : undefined) ?? [];
      }),
    );
    const work = shareAmong(workers, started, (item) => spent(item) - setupIn(item));
    return sumOf(items, setupIn) + groupSetup * groups.size + work;
  };
}

/**
 * The start-up after a run's new results, or nothing if it stays. `carriers` hold shared set-up.
 *
 * A runner that runs more files side by side than `workers` says has items that add up to more than its clock. Its
 * estimate is too high already, so nothing is added to it.
 */
export function learnStartup(
  { startup: known, startupSurprise }: Startup,
  plan: Plan,
  results: readonly Result[],
  carriers: ReadonlyMap<string, number>,
): Startup | undefined {
  const usable = results.filter((result) => isAccountedFor(result, plan));
  if (usable.length === 0) return undefined;
  const explained = explainer(plan, carriers);
  const startupOf = (result: Result): number => {
    const { waited = 0, starts = 1 } = result.queue ?? {};
    return Math.max(0, clockOf(result) - waited - explained(result)) / starts;
  };
  const smooth = usable.filter(wentSmoothly);
  const counted = smooth.length > 0 ? smooth : usable;
  // One slow machine must not decide, and legs are averaged as their items are.
  const legs = [...groupBy(counted, sharedLeg).values()];
  const measured = tidy(meanOf(legs, (leg) => median(leg.map(startupOf))));

  if (known === undefined) return measured >= LEAST_SECONDS ? { startup: measured } : undefined;
  const clock = median(counted.map((result) => clockOf(result) / (result.queue?.starts ?? 1)));
  const least = Math.max(JITTER.seconds, JITTER.shareOfStartup * known, JITTER.shareOfClock * clock);
  if (Math.abs(measured - known) <= least) return undefined;
  if (measured * COLD <= known) return { startup: measured };
  const { seconds, surprise } = blend(
    { seconds: known, surprise: startupSurprise },
    { seconds: measured, atLeast: false },
    0,
  );
  return { startup: seconds, ...(surprise !== undefined && { startupSurprise: surprise }) };
}
