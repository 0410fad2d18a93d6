// Tidies what the runners of one shard reported.
import { sumOf } from '../../base/numbers.js';
import { listSome } from '../../base/text.js';
import { hasFailed, UNRUN, type ItemResult } from '../../model/results.js';
import type { Task } from '../adapter.js';
import type { PluginEvent } from '../plugin/protocol.js';

export function crashedResult(id: string, exitCode: number): ItemResult {
  const message = `The runner exited with code ${exitCode} and reported nothing for this item.`;
  return { id, seconds: 0, outcome: 'crashed', tests: [], message };
}

/** Tells the audit that an item was looked at and had nothing to run. */
export function idleResult(id: string): ItemResult {
  return { id, seconds: 0, outcome: 'skipped', tests: [] };
}

export function unreportedTasks<T extends Task>(items: readonly ItemResult[], tasks: readonly T[]): T[] {
  const reported = new Set(items.map((item) => item.id));
  return tasks.filter(({ id }) => !reported.has(id));
}

/** Adds those of the tasks that were not reported, as having had nothing to run. */
export function withIdle(items: readonly ItemResult[], tasks: readonly Task[]): ItemResult[] {
  return [...items, ...unreportedTasks(items, tasks).map(({ id }) => idleResult(id))];
}

/**
 * After a failure that no reported item accounts for, the other items did not run. Nothing shows that it was their
 * fault: it may be that of a global set-up or of the build.
 */
export function withCrashes(items: readonly ItemResult[], tasks: readonly Task[], exitCode: number): ItemResult[] {
  if (exitCode === 0 || items.some(hasFailed)) return [...items];
  return [...items, ...unreportedTasks(items, tasks).map(({ id }) => ({ id, seconds: 0, tests: [], ...UNRUN }))];
}

/** The failure that left items unrun, since a failed test of another invocation does not account for it. */
export function silentFailure(items: readonly ItemResult[], exitCode: number): PluginEvent[] {
  const ids = items.filter(({ unrun }) => unrun).map(({ id }) => id);
  const message = `The runner exited with code ${exitCode} and reported nothing of ${listSome(ids)}. The job's log should say why.`;
  return ids.length > 0 ? [{ type: 'outside', message }] : [];
}

/** Some runners report the tests of other parts as skipped. */
export function withoutOtherParts(items: readonly ItemResult[], tasks: ReadonlyMap<string, Task>): ItemResult[] {
  return items.map((item) => {
    const { only, except } = tasks.get(item.id) ?? {};
    if (!only && !except) return item;
    const names = new Set(only ?? except);
    return {
      ...item,
      tests: item.tests.filter((test) => test.outcome !== 'skipped' || names.has(test.name) === (only !== undefined)),
    };
  });
}

/**
 * For a shard that was stopped after `seconds`. If no plugin told which item was running, the time that no item
 * accounts for is shared among those that did not finish, so that the next plan moves them apart.
 */
export function withTimeCutShort(items: readonly ItemResult[], tasks: readonly Task[], seconds: number): ItemResult[] {
  if (items.some(({ unfinished }) => unfinished)) return [...items];
  const finished = items.filter(({ outcome }) => outcome !== 'crashed');
  const begun = unreportedTasks(finished, items);
  const open = begun.length > 0 ? begun : unreportedTasks(finished, tasks);
  const each = Math.max(0, seconds - sumOf(finished, (item) => item.seconds)) / open.length;
  const message = 'The shard was stopped before this item finished.';
  return [
    ...finished,
    ...open.map(({ id }): ItemResult => ({
      id,
      seconds: each,
      outcome: 'crashed',
      tests: [],
      message,
      unfinished: true,
    })),
  ];
}
