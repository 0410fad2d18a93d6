// Checks the items that the results mention against those that were planned.
import { option } from '../base/option-names.js';
import { count, listSome } from '../base/text.js';
import type { Plan, PlannedItem } from '../model/plan.js';
import type { Result, Sighting } from '../model/results.js';
import { shardsIn, type Flaw } from './flaw.js';

type Sightings = ReadonlyMap<string, readonly Sighting<Result>[]>;

/** `shardwise run` left tests to an `only` part, on a shard that ran a plain list of files instead. */
export function skippedParts(plan: Plan, results: readonly Result[], sightings: Sightings): Flaw[] {
  const exact = new Set(results.filter((result) => result.exact).map((result) => result.shard));
  const plain = new Set(results.filter((result) => !result.exact).map((result) => result.shard));
  const trimmed = new Set(
    plan.shards.flatMap(({ shard, items }) =>
      exact.has(shard) ? items.filter((item) => item.except).map(({ id }) => id) : [],
    ),
  );
  const shards = plan.shards.filter(
    ({ shard, items }) =>
      plain.has(shard) &&
      !exact.has(shard) &&
      items.some(
        ({ id, only }) => only && trimmed.has(id) && !sightings.get(id)?.some((seen) => seen.result.shard === shard),
      ),
  );
  if (shards.length === 0) return [];
  const message =
    `Parts of split items did not run on ${shardsIn(shards.map(({ shard }) => shard))}. ` +
    `Use shardwise run on every shard or on none, or turn ${option('split-heavy')} off.`;
  return [{ kind: 'skipped-part', message }];
}

export function unreported(items: readonly PlannedItem[], sightings: Sightings, results: readonly Result[]): Flaw[] {
  const canStop = results.some(({ exitCode }) => exitCode);
  const ids = [...new Set(items.map((item) => item.id))].filter((id) => !sightings.has(id));
  if (ids.length === 0) return [];
  const message =
    `No report mentions ${count(ids.length, 'planned item')}: ${listSome(ids)}. ` +
    (canStop ? 'They did not run if the runner stopped at its first failure. Otherwise check' : 'Check') +
    ` that they ran, and that ${option('reports')} matches the files that the runner writes.`;
  return [{ kind: 'unreported-item', message }];
}

/** `shardwise run` lets one shard have nothing to do, which hides a filter that matches no test on any. */
export function nothingRan(results: readonly Result[]): Flaw[] {
  const items = results.flatMap((result) => result.items);
  const isIdle = items.length > 0 && items.every(({ outcome }) => outcome === 'skipped');
  if (!isIdle || !results.every(({ exact }) => exact)) return [];
  return [{ kind: 'nothing-ran', message: "No test ran on any shard. Check the command's filters." }];
}

function ranTwice({ id, except }: PlannedItem, sightings: Sightings): boolean {
  const runs = (sightings.get(id) ?? []).filter(({ item }) => item.outcome !== 'skipped');
  if (!except) return new Set(runs.map(({ result }) => result.shard)).size > 1;
  // A split item belongs on several shards, but each of its named tests on one.
  const named = new Set(except);
  const shardOf = new Map<string, number>();
  for (const {
    result: { shard },
    item,
  } of runs) {
    for (const { name, outcome } of item.tests) {
      if (outcome === 'skipped' || !named.has(name)) continue;
      if ((shardOf.get(name) ?? shard) !== shard) return true;
      shardOf.set(name, shard);
    }
  }
  return false;
}

export function doubleRuns(items: readonly PlannedItem[], sightings: Sightings, wayOut: string): Flaw[] {
  const ids = items.filter((item) => !item.always && !item.only && ranTwice(item, sightings)).map((item) => item.id);
  if (ids.length === 0) return [];
  const message = `${count(ids.length, 'item')} ran on more than one shard: ${listSome(ids)}. ` + wayOut;
  return [{ kind: 'double-run', message }];
}
