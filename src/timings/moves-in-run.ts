import { isPart, knownIds } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { sightingsOf, type Imported, type Result } from '../model/results.js';
import type { Timings } from '../model/timings.js';
import { near } from './blend.js';
import { findMoves } from './moves.js';

/** Another merge may have changed a timing by this factor since the plan took it. */
const DRIFT = 1.25;

/**
 * The moves that a run shows. The merge has no checkout, so it cannot see that an old file is gone. The planner could,
 * and its plan tells: it gave the new item the old one's time, where it would otherwise have estimated it.
 */
export function movesInRun(timings: Timings, plan: Plan, results: readonly (Result | Imported)[]): Map<string, string> {
  const { entries, skipped } = timings;
  const planned = new Map(plan.shards.flatMap(({ items }) => items.map((item) => [item.id, item] as const)));
  const sightings = sightingsOf(results);
  const present = new Set([...knownIds(plan), ...sightings.keys()]);
  const added = [...planned.values()].filter(({ id, source }) => source === 'measured' && !entries.has(id));
  const namesIn = new Map(
    added.map(({ id }) => [id, sightings.get(id)?.flatMap(({ item }) => item.tests.map(({ name }) => name)) ?? []]),
  );
  return findMoves(timings, {
    lost: [...entries.keys()].filter((id) => !present.has(id)),
    added: added.map(({ id }) => id),
    mayBe: (from, to) => {
      const [entry, item, names = []] = [entries.get(from), planned.get(to), namesIn.get(to)];
      if (!entry || !item) return false;
      const tookItsTime = isPart(item) || skipped?.has(from) === true || near(item.seconds, entry.seconds, DRIFT);
      // With no test in common it is another file of that name, and starts afresh.
      return tookItsTime && (!entry.tests || names.length === 0 || names.some((name) => entry.tests?.has(name)));
    },
    textOf: (id) => namesIn.get(id)?.join('\n') ?? '',
  });
}
