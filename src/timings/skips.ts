// An item whose tests are all skipped keeps its timing for the day it runs again. Beside that, its skips are counted.
import { maxOf } from '../base/numbers.js';
import { plannedIds } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { hasFailed, sightingsOf, type Imported, type Result } from '../model/results.js';
import { MAX_SECONDS, SKIPS_TO_REST, type Skips, type Timings } from '../model/timings.js';
import { partsOf } from './measure.js';
import { runKeyOf } from './run-key.js';

/** After a failure or a stop, runners report what they never reached as skipped. */
function ranThrough({ stopped, exitCode = 0, items }: Result | Imported): boolean {
  return stopped === undefined && exitCode === 0 && !items.some(hasFailed);
}

/** The skips after a run. An item's are the same object if they have not changed. */
export function trackSkips(
  timings: Timings,
  { plan, results, complete }: { plan?: Plan; results: readonly (Result | Imported)[]; complete: boolean },
  fresh: ReadonlySet<Result | Imported>,
): Map<string, Skips> {
  const skipped = new Map(timings.skipped);
  const sightings = sightingsOf(results);
  const split = partsOf(plan);
  const trusted = new Set(results.filter(ranThrough));
  for (const [id, seen] of sightings) {
    // Where a run has no id, what a later attempt carries over would pass for another run.
    const latest = seen.find(
      ({ result, item }) => fresh.has(result) && (result.run !== '' || item.passedIn === undefined),
    );
    if (!latest) continue;
    if (seen.some(({ item }) => item.outcome !== 'skipped' && item.outcome !== 'crashed')) skipped.delete(id);
    if (!seen.every(({ result, item }) => item.outcome === 'skipped' && !item.partial && trusted.has(result))) continue;
    // A part that is missing may be the one that runs.
    if (split.has(id) && !complete) continue;

    const before = skipped.get(id);
    const { runs = [] } = before ?? {};
    const counts = runs.length < SKIPS_TO_REST && !seen.some(({ result }) => runs.includes(runKeyOf(result)));
    const [content = before?.content] = seen.flatMap(({ item }) => item.content ?? []).sort();
    if (!counts && content === before?.content) continue;
    skipped.set(id, {
      runs: counts ? [...runs, runKeyOf(latest.result)] : runs,
      seconds: Math.min(
        MAX_SECONDS,
        maxOf(seen, ({ item }) => item.seconds),
      ),
      ...(content !== undefined && { content }),
    });
  }
  if (plan && complete && skipped.size > 0) {
    const planned = new Set(plannedIds(plan));
    for (const id of skipped.keys()) if (!planned.has(id) && !sightings.has(id)) skipped.delete(id);
  }
  return skipped;
}
