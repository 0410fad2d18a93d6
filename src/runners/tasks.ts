// Turns a shard's planned items into tasks whose parts are exact complements, whatever names the plan holds.
import { groupBy } from '../base/lists.js';
import type { Log } from '../base/log.js';
import { listSome } from '../base/text.js';
import { isPart } from '../model/plan-queries.js';
import type { Plan, PlannedItem, Shard } from '../model/plan.js';
import type { ItemResult } from '../model/results.js';
import type { Task } from './adapter.js';

export type Units = (id: string, tests: readonly string[]) => readonly (readonly string[])[];

export function tasksOf(plan: Plan, shard: Shard, units: Units): Task[] {
  const items = [...shard.items.filter((item) => item.always), ...shard.items.filter((item) => !item.always)];
  const split = new Set(items.filter(isPart).map((item) => item.id));
  const holdsRest = new Set(items.filter((item) => item.only === undefined).map((item) => item.id));
  return [...new Set(items.map((item) => item.id))].flatMap((id): Task[] => {
    if (!split.has(id)) return [{ id }];
    const { here, elsewhere } = claims(plan, shard, id, units);
    if (holdsRest.has(id)) return [elsewhere.length > 0 ? { id, except: elsewhere } : { id }];
    return here.length > 0 ? [{ id, only: here }] : [];
  });
}

/**
 * Who runs the names of an item's `only` parts. Names that the runner cannot tell apart go to the first shard that has
 * one of them, and names that it cannot select go to nobody, which leaves them to the `except` part. Every shard
 * works this out alike, from the whole plan.
 */
function claims(plan: Plan, shard: Shard, id: string, units: Units): { here: string[]; elsewhere: string[] } {
  const firstShard = new Map<string, number>();
  for (const other of plan.shards) {
    const names = other.items.flatMap((item: PlannedItem) => (item.id === id ? (item.only ?? []) : []));
    for (const name of names) if (!firstShard.has(name)) firstShard.set(name, other.shard);
  }
  const isHere = (unit: readonly string[]): boolean =>
    unit.reduce((least, name) => Math.min(least, firstShard.get(name) ?? Infinity), Infinity) === shard.shard;
  const all = units(id, [...firstShard.keys()]);
  return { here: all.filter(isHere).flat(), elsewhere: all.filter((unit) => !isHere(unit)).flat() };
}

/** For a command that cannot run parts: each split item runs whole, on the shard that has its `except` part. */
export function unsplit(tasks: readonly Task[], reason: string, log: Log): Task[] {
  const parts = tasks.filter(isPartial).map((task) => task.id);
  if (parts.length > 0) log.warn(`${reason}, so ${listSome(parts)} will run whole, on one shard.`);
  return tasks.filter((task) => task.only === undefined).map(({ id }) => ({ id }));
}

/** One task for each item, from lists that may each have a part of it. */
export function joinTasks(tasks: readonly Task[]): Map<string, Task> {
  const joined = [...groupBy(tasks, ({ id }) => id)].map(([id, parts]): Task => {
    const named = new Set(parts.flatMap(({ only = [] }) => only));
    const rest = parts.find(({ only }) => !only);
    if (!rest) return { id, only: [...named] };
    return parts.length === 1 ? rest : { id, except: rest.except?.filter((name) => !named.has(name)) };
  });
  return new Map(joined.map((task) => [task.id, task]));
}

export function isPartial(task: Task): boolean {
  return task.only !== undefined || task.except !== undefined;
}

/** For each split item, the names in all of its `only` parts. */
export function namedTests(plan: Plan): Map<string, Set<string>> {
  return new Map(
    plan.shards.flatMap(({ items }) =>
      items.flatMap(({ id, except }) => (except ? [[id, new Set(except)] as const] : [])),
    ),
  );
}

/** Where two parts of an item ran on one shard, some runners have reported each one's tests as skipped by the other. */
export function withoutRepeatedSkips(items: readonly ItemResult[], ranInParts: (id: string) => boolean): ItemResult[] {
  return items.map((item) => {
    if (!ranInParts(item.id)) return item;
    const seen = new Set(item.tests.flatMap(({ name, outcome }) => (outcome === 'skipped' ? [] : name)));
    return {
      ...item,
      tests: item.tests.filter(({ name, outcome }) => outcome !== 'skipped' || (!seen.has(name) && seen.add(name))),
    };
  });
}
