// What one shard is to run, in the terms of its runner.
import { isExclusion, matchesAny } from '../base/globs.js';
import { alwaysItems, busyShards, knownIds, plannedIds } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { hashShard } from '../plan/algorithms/hash.js';
import type { Adapter, Task } from './adapter.js';
import type { RunnerWish } from './choose-runner.js';
import { ADAPTERS } from './index.js';
import type { RunnerName } from './names.js';
import { remainderOf, type Remainder } from './rerun.js';
import type { ShardRequest } from './run-shard.js';
import { tasksOf, unsplit, type Units } from './tasks.js';

export interface Share {
  /** Absolute, with links resolved. */
  readonly root: string;
  /** Absent if the items are appended to a command of which nothing is known. */
  readonly runner?: RunnerName;
  /** Tasks in running order. The first list is the shard's own. Under a queue, each batch follows, by its number. */
  readonly lists: readonly (readonly Task[])[];
  /** The lists that this shard holds so far. */
  readonly held: () => readonly number[];
  /** Those of all shards, and those that the plan leaves out on purpose. */
  readonly allIds: readonly string[];
  /** Whether no shard runs this id, by the user's wish. */
  readonly isLeftOut: (id: string) => boolean;
  /** Set if the plan is open: the list for an id that the plan lacks, unless it goes to another shard. */
  readonly listFor?: (id: string) => number | undefined;
  /** The command is only watched. It runs all that it finds, in its own order. */
  readonly watching?: boolean;
  /** Set if what an earlier attempt passed is left out. */
  readonly remainder?: Remainder;
}

export function listedIn({ origin }: Plan): RunnerWish['listedIn'] {
  if (origin && origin.listedBy !== 'user') return undefined;
  return origin?.tests?.length ? 'globs' : 'file';
}

function listsOf({ plan, shard, feed }: ShardRequest, units: Units): Task[][] {
  if (!feed || !plan.batches) return [tasksOf(plan, shard, units)];
  const shards = plan.batches.map((batch, at) => ({ ...batch, shard: at + 1 }));
  return [
    alwaysItems(plan).map(({ id }) => ({ id })),
    ...shards.map((batch) => tasksOf({ ...plan, shards }, batch, units)),
  ];
}

/** Every shard sees the same files, and so works out the same place for each. The audit checks that they did. */
function placeByName({ plan, shard, feed }: ShardRequest): Share['listFor'] {
  const busy = busyShards(plan);
  // Of a queue, the first batches take them, so that the later ones can make up for their unknown times.
  if (feed) return (id) => hashShard(id, Math.min(busy.length, plan.batches?.length ?? 1));
  return (id) => (busy[hashShard(id, busy.length) - 1]?.shard === shard.shard ? 0 : undefined);
}

export function shareOf(request: ShardRequest, root: string, runner: RunnerName | undefined): Share {
  const { plan, watching, feed, earlier, log } = request;
  const adapter: Adapter | undefined = runner && ADAPTERS[runner];
  const lists = listsOf(
    request,
    (id, tests) => adapter?.units?.(id, tests, root) ?? (adapter ? [] : tests.map((test) => [test])),
  );
  const [planned, leftOut] = [new Set(plannedIds(plan)), new Set(plan.origin?.leftOut)];
  const isOpen = plan.origin?.open === true && runner !== undefined;
  const isExcluded = matchesAny(
    isOpen ? (plan.origin.tests ?? []).filter(isExclusion).map((glob) => glob.slice(1)) : [],
  );
  return {
    root,
    runner,
    lists: runner ? lists : lists.map((tasks) => unsplit(tasks, 'No runner adapter applies', log)),
    held: () => [0, ...(feed?.held ?? [])],
    allIds: knownIds(plan),
    isLeftOut: (id) =>
      !watching && !planned.has(id) && (listedIn(plan) !== undefined || leftOut.has(id) || isExcluded(id)),
    listFor: watching ? () => 0 : isOpen ? placeByName(request) : undefined,
    watching,
    remainder: earlier && remainderOf(plan, earlier, adapter, root),
  };
}
