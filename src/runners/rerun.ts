// What is left of a shard's tasks once an earlier attempt's passes are taken away. In doubt, a test runs.
import { globMatcher } from '../base/ids.js';
import { groupBy } from '../base/lists.js';
import type { Log } from '../base/log.js';
import { count, listSome } from '../base/text.js';
import { alwaysItems, itemsDue } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { hasFailed, type ItemResult, type Result } from '../model/results.js';
import { groupKeyOf } from '../plan/groups.js';
import { joinItems } from '../timings/join-items.js';
import type { Adapter, Task } from './adapter.js';

export interface Remainder {
  /** The starts of the runner that the earlier attempt got to. Any other has passed nothing. */
  readonly starts: ReadonlySet<string>;
  /** What is left of a task of this batch, which is 0 outside a queue. */
  readonly of: (task: Task, batch: number) => Task | undefined;
}

/** Whether nothing of an item is left to run. */
function isDone(item: ItemResult | undefined, trustsSkips: boolean): boolean {
  if (!item || hasFailed(item) || item.cut || item.unrun || item.unfinished) return false;
  return trustsSkips || (item.outcome !== 'skipped' && item.tests.every(({ outcome }) => outcome !== 'skipped'));
}

/** The names that a filter can leave out: those of the units in which every test passed. */
function passedNames(item: ItemResult, units: (tests: readonly string[]) => readonly (readonly string[])[]): string[] {
  const stoppedInATest = item.outcome === 'crashed' && item.unrun !== undefined;
  // What failed outside its tests, such as a hook, may need any of them in order to fail again.
  const failedOutside =
    item.message !== undefined || (hasFailed(item) && !item.tests.some(({ outcome }) => outcome === 'failed'));
  if (item.cut || (failedOutside && !stoppedInATest)) return [];
  const open = new Set([
    ...(item.unrun ?? []),
    ...item.tests.flatMap(({ name, outcome }) => (outcome === 'passed' ? [] : name)),
  ]);
  const names = [...new Set([...item.tests.map(({ name }) => name), ...open])];
  return units(names)
    .filter((unit) => !unit.some((name) => open.has(name)))
    .flat();
}

/** The items whose group has something left to run. With `group-setup`, a group's items do not need each other. */
function inOpenGroups(plan: Plan, earlier: Result, isOpen: (id: string) => boolean): Set<string> {
  const { groupBy: key, groupSetup } = plan.settings ?? {};
  const groups = groupBy(itemsDue(plan, earlier), groupKeyOf(groupSetup === undefined ? key : undefined));
  groups.delete(undefined);
  const open = [...groups.values()].filter((items) => items.some(({ id }) => isOpen(id)));
  return new Set(open.flat().map(({ id }) => id));
}

/** Without an `adapter`, only whole items are left out. */
export function remainderOf(plan: Plan, earlier: Result, adapter: Adapter | undefined, root: string): Remainder {
  const items = joinItems(earlier.items);
  const trustsSkips = adapter !== undefined && !adapter.skipsAfterFailure;
  const isOpen = (id: string): boolean => !isDone(items.get(id), trustsSkips);
  const together = inOpenGroups(plan, earlier, isOpen);
  const always = new Set(alwaysItems(plan).map(({ id }) => id));
  const staysWhole = globMatcher(plan.settings?.keepWhole ?? []);
  return {
    starts: new Set(earlier.starts),
    of(task, batch) {
      const { id, only, except = [] } = task;
      const item = items.get(id);
      const isNew = batch > 0 && !earlier.queue?.batches.includes(batch);
      if (!item || isNew || always.has(id) || together.has(id)) return task;
      if (!isOpen(id)) return undefined;
      const passed = new Set(
        staysWhole(id) ? [] : passedNames(item, (names) => adapter?.units?.(id, names, root) ?? []),
      );
      if (passed.size === 0) return task;
      // Naming what passed, and not what failed, lets a test run whose name has changed since.
      if (!only) return { id, except: [...new Set([...except, ...passed])] };
      const rest = only.filter((name) => !passed.has(name));
      return rest.length > 0 ? { id, only: rest } : undefined;
    },
  };
}

/** Says what is left out of these lists of tasks, and which attempt passed it. */
export function logLeftOut(earlier: Result, lists: readonly (readonly Task[])[], remainder: Remainder, log: Log): void {
  const items = joinItems(earlier.items);
  const spared = lists.flatMap((tasks, batch) =>
    tasks.flatMap((task) => {
      const [item, rest] = [items.get(task.id), remainder.of(task, batch)];
      if (!item || rest === task) return [];
      const attempt = item.passedIn ?? earlier.attempt;
      if (!rest) return { attempt, text: task.id };
      const named = new Set(rest.only ?? rest.except);
      const passed = item.tests.filter(({ name }) => named.has(name) === !rest.only);
      return [...groupBy(passed, ({ passedIn = attempt }) => passedIn)].map(([own, tests]) => ({
        attempt: own,
        text: `${count(tests.length, 'test')} of ${task.id}`,
      }));
    }),
  );
  for (const [attempt, own] of groupBy(spared, (one) => one.attempt)) {
    const who = earlier.run === '' ? 'an earlier run' : `attempt ${attempt}`;
    log.info(
      `Left out, because ${who} passed them: ${listSome(
        own.map(({ text }) => text),
        50,
      )}.`,
    );
  }
}
