import { maxOf, sumOf } from '../../base/numbers.js';
import { compare } from '../../base/text.js';
import type { Division, Piece, Unit } from '../piece.js';
import type { TimedItem } from '../workload.js';
import { bundled, type TestSet } from './bundles.js';

/** Groups an item's known tests into the smallest sets that its runner can run apart. */
export type Units = (id: string, tests: readonly string[]) => readonly (readonly string[])[];

/** The runner's sets, less any that a filter could not select exactly: empty, unknown or overlapping ones. */
function selectable(id: string, tests: ReadonlyMap<string, number>, unitsOf: Units | undefined): string[][] {
  const names = [...tests.keys()].sort(compare);
  const sets = (unitsOf?.(id, names) ?? names.map((name) => [name])).map((set) => [...new Set(set)]);
  const uses = new Map<string, number>();
  for (const name of sets.flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return sets.filter((set) => set.length > 0 && set.every((name) => tests.has(name) && uses.get(name) === 1));
}

/**
 * How an item divides into parts by its tests' times. A cut names its tests as `only`, and `chooseRemainders` later turns
 * one into the remainder. The cut that holds the tests which no filter can select must be that one, and says so
 * with an empty `except`.
 */
export function divisionOf(timed: TimedItem, unitsOf: Units | undefined): Division | undefined {
  const tests = timed.timing?.tests;
  if (!tests || tests.size < 2) return undefined;
  const secondsOf = (name: string): number => tests.get(name) ?? 0;
  const all = [...tests.keys()].sort(compare);
  const total = sumOf(all, secondsOf);
  if (total === 0) return undefined;
  const fixed = Math.max(0, timed.work - total);
  // Tests that run side by side add up to more than their item. Each then costs its share, but never less than itself.
  const share = Math.min(1, timed.work / total);
  const setOf = (names: readonly string[]): TestSet => ({ names, seconds: sumOf(names, secondsOf) });
  const unitOf = ({ names, seconds }: TestSet): Unit => {
    const weight = share * seconds;
    return { weight, seconds: Math.max(weight, Math.min(timed.work, maxOf(names, secondsOf))), size: 0 };
  };

  const sets = selectable(timed.item.id, tests, unitsOf);
  const bundles = bundled(sets.map(setOf));
  const namesOf = new Map<Unit, readonly string[]>(bundles.map((set) => [unitOf(set), set.names]));
  const named = new Set(sets.flat());
  const others = all.filter((name) => !named.has(name));
  const rest = unitOf(setOf(others));
  if (rest.weight > 0) namesOf.set(rest, others);
  const units = [...namesOf.keys()].sort((a, b) => b.weight - a.weight);
  if (units.length < 2) return undefined;

  // The bound is about what the runner cannot divide, and a bundle is only our choice.
  const slowest = [...sets, others]
    .map((names) => ({ names, ...unitOf(setOf(names)) }))
    .reduce((a, b) => ((b.seconds - a.seconds || b.weight - a.weight) > 0 ? b : a));
  const test = slowest.names.reduce((a, b) => (secondsOf(b) > secondsOf(a) ? b : a), slowest.names[0] ?? '');
  const cut = (chosen: readonly Unit[]): Piece => {
    const work =
      fixed +
      Math.max(
        sumOf(chosen, (unit) => unit.weight),
        maxOf(chosen, (unit) => unit.seconds),
      );
    const only = chosen.flatMap((unit) => (unit === rest ? [] : (namesOf.get(unit) ?? [])));
    const part: TimedItem = { ...timed, work, only, except: chosen.includes(rest) ? [] : undefined };
    return { items: [part], rank: timed.rank, weight: work };
  };
  const least = { kind: 'test', id: `${timed.item.id}::${test}`, seconds: fixed + slowest.seconds } as const;
  return { fixed, units, least, cut };
}
