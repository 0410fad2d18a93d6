// Which tests failed and then passed within one run, and when.
import { compare } from '../base/text.js';
import type { Plan } from '../model/plan.js';
import type { Imported, Result } from '../model/results.js';
import type { FlakyTest, Timings } from '../model/timings.js';
import { runKeyOf } from './run-key.js';

export const FLAKY_DAYS = 30;
const WINDOW_MS = FLAKY_DAYS * 24 * 60 * 60 * 1000;
/** The record keeps the tests that were flaky last, and the latest runs of each. */
const MOST = { tests: 500, runs: 50 };

function keyOf(id: string, name: string): string {
  return JSON.stringify([id, name]);
}

function latestOf({ runs }: FlakyTest): number {
  return Math.max(...runs.map(({ at }) => at));
}

function byName(a: FlakyTest, b: FlakyTest): number {
  return compare(a.id, b.id) || compare(a.name, b.name);
}

/** The record without what is older than 30 days: the most often flaky first. */
export function flakyTests({ flaky = [] }: Pick<Timings, 'flaky'>, now: number): FlakyTest[] {
  return flaky
    .map((test) => ({ ...test, runs: test.runs.filter(({ at }) => now - at < WINDOW_MS) }))
    .filter(({ runs }) => runs.length > 0)
    .sort((a, b) => b.runs.length - a.runs.length || latestOf(b) - latestOf(a) || byName(a, b));
}

/** In how many runs of the last 30 days a test was flaky. `now` is in milliseconds since the epoch. */
export function timesFlaky(timings: Timings, id: string, name: string, now: number): number {
  const flaky = timings.flaky?.filter((test) => test.id === id && test.name === name);
  return flakyTests({ flaky }, now)[0]?.runs.length ?? 0;
}

/** The record after a run, and how many of its tests changed. Age alone is no change. */
export function recordFlaky(
  timings: Timings,
  { plan, results, now }: { plan?: Plan; results: readonly (Result | Imported)[]; now: number },
  fresh: ReadonlySet<Result | Imported>,
): { flaky: FlakyTest[]; changed: number } {
  const failed = new Set<string>();
  const found = new Map<string, { id: string; name: string; run: string; carried: boolean }>();
  for (const result of results) {
    for (const { id, tests, passedIn } of result.items) {
      for (const { name, outcome, flaky, passedIn: earlier = passedIn } of tests) {
        if (outcome === 'failed') failed.add(keyOf(id, name));
        else if (outcome === 'passed' && flaky !== undefined && fresh.has(result)) {
          // Where a run has no id, this is all that shows that an earlier attempt's merge may have counted the test.
          const carried = result.run === '' && earlier !== undefined;
          found.set(keyOf(id, name), { id, name, run: runKeyOf(result), carried });
        }
      }
    }
  }

  const thisRun = new Set(results.map(runKeyOf));
  const record = new Map(flakyTests(timings, now).map((test) => [keyOf(test.id, test.name), test]));
  let changed = 0;
  // A later attempt or another leg can show that a test which was counted for this run fails for good.
  for (const [key, test] of record) {
    const runs = test.runs.filter(({ run }) => !thisRun.has(run));
    if (!failed.has(key) || runs.length === test.runs.length) continue;
    record.set(key, { ...test, runs });
    changed++;
  }
  const planned = found.size > 0 ? plan?.shards.flatMap(({ items }) => items) : undefined;
  const ownersOf = new Map(planned?.map(({ id, owners }) => [id, owners]));
  for (const [key, { id, name, run, carried }] of found) {
    const before = record.get(key);
    if (failed.has(key) || before?.runs.some((earlier) => carried || thisRun.has(earlier.run))) continue;
    const owners = ownersOf.has(id) ? ownersOf.get(id) : before?.owners;
    const runs = [...(before?.runs ?? []), { run, at: now }].slice(-MOST.runs);
    record.set(key, { id, name, ...(owners?.length ? { owners } : {}), runs });
    changed++;
  }
  const flaky = [...record.values()]
    .filter(({ runs }) => runs.length > 0)
    .sort((a, b) => latestOf(b) - latestOf(a) || b.runs.length - a.runs.length || byName(a, b))
    .slice(0, MOST.tests);
  return { flaky: flaky.sort(byName), changed };
}
