// Each shard runs its share of what it sees, so the shares add up only if all see the same.
import { groupBy } from '../base/lists.js';
import { option } from '../base/option-names.js';
import { listSome } from '../base/text.js';
import { busyShards } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { sharedLeg, sightingsOf, type Result } from '../model/results.js';
import { shardsIn, type Problem } from './problem.js';

interface Seen<View> {
  readonly result: Result;
  readonly view?: View;
}

type Fits<View> = (some: readonly View[], others: readonly View[]) => boolean;

/** Two shards whose views do not fit. A shard has several if its legs differ, and is passed by if one has none. */
function misfits<View>(seen: readonly Seen<View>[], fits: Fits<View>): number[] {
  const shards = [...groupBy(seen, ({ result }) => result.shard)].flatMap(([shard, own]) => {
    const views = own.flatMap(({ view }) => (view === undefined ? [] : [view]));
    return views.length === own.length ? { shard, views } : [];
  });
  for (const a of shards) {
    const b = shards.find(({ views }) => !fits(a.views, views) && !fits(views, a.views));
    if (b) return [a.shard, b.shard];
  }
  return [];
}

/** Within a leg, one shard must have every view of the other. Across legs, which may each have some shards, one will do. */
function disagreeing<View>(seen: readonly Seen<View>[], agree: (a: View, b: View) => boolean): number[] {
  const isAmong = (others: readonly View[]) => (view: View) => others.some((other) => agree(view, other));
  const inLegs = [...groupBy(seen, ({ result }) => sharedLeg(result)).values()].map((own) =>
    misfits(own, (some, others) => some.every(isAmong(others))),
  );
  const fixed = seen.filter(({ result }) => !result.queue);
  return inLegs.find((pair) => pair.length > 0) ?? misfits(fixed, (some, others) => some.some(isAmong(others)));
}

export function differentTests(plan: Plan, results: readonly Result[]): Problem[] {
  const shards = disagreeing(
    results.map((result) => ({ result, view: result.view })),
    (a, b) => a === b,
  );
  // Values that differ from run to run, such as random ones, say nothing about their order.
  const files = [...sightingsOf(results)].filter(([, seen]) => {
    const parts = seen.map(({ result, item }) => ({ result, view: item.view }));
    return (
      disagreeing(parts, (a, b) => a.names === b.names && (a.values !== b.values || a.pairs === b.pairs)).length > 0
    );
  });
  const busy = new Set(plan.origin?.open ? busyShards(plan).map(({ shard }) => shard) : []);
  const blind = results.filter(({ shard, exact, stopped }) => busy.has(shard) && !exact && stopped === undefined);
  const messages = [
    shards.length > 0 &&
      `The runner found different test files on ${shardsIn(shards)}, so some may have run on neither. Give every shard the same command, files and environment.`,
    files.length > 0 &&
      `The parts of ${listSome(files.map(([id]) => id))} saw different lists of tests, so some may not have run. Add it to ${option('keep-whole')}, or give its tests a fixed order and names.`,
    blind.length > 0 &&
      `The plan leaves it to the runner to find files that planning could not see, but ${shardsIn(blind.map(({ shard }) => shard))} ran a list of files, so some may not have run. Give every shard the command, or plan without it.`,
  ];
  return messages.flatMap((message) => (message ? { kind: 'different-tests', message } : []));
}
