// Checks a queue's batches against the results. Claims say nothing here: only a result shows that a batch ran.
import { groupBy } from '../base/lists.js';
import { option } from '../base/option-names.js';
import { listSome } from '../base/text.js';
import type { Plan } from '../model/plan.js';
import type { Result } from '../model/results.js';
import { shardsIn, type Flaw } from './flaw.js';

/** The results of each leg's queue. */
export function queuesOf(results: readonly Result[]): [leg: string, results: Result[]][] {
  return [...groupBy(results, ({ queue }) => queue?.leg)].flatMap(([leg, own]) =>
    leg === undefined ? [] : [[leg, own]],
  );
}

export function missingBatches({ batches = [] }: Plan, results: readonly Result[]): Flaw[] {
  const queues = queuesOf(results);
  return queues.flatMap(([leg, own]) => {
    const covered = new Set(own.flatMap(({ queue }) => queue?.batches ?? []));
    const lost = batches.flatMap(({ items }, at) => (covered.has(at + 1) ? [] : { batch: at + 1, items }));
    if (lost.length === 0) return [];
    const ids = [...new Set(lost.flatMap(({ items }) => items.map(({ id }) => id)))];
    const numbers = lost.map(({ batch }) => batch);
    const whose = queues.length > 1 ? ` on the leg ${JSON.stringify(leg)}` : '';
    const message =
      `No result covers ${lost.length === 1 ? 'batch' : 'batches'} ${listSome(numbers, 12)} of the queue${whose}, ` +
      `so tests may not have run${ids.length > 0 ? `: ${listSome(ids)}` : ''}. Re-run the jobs that failed, or all jobs if none did.`;
    return { kind: 'missing-batch', message };
  });
}

/** Every attempt counts, since a job that passed on half of a queue is never run again. */
export function sharedSeats(all: readonly Result[]): Flaw[] {
  const seats = groupBy(all, ({ queue, shard, attempt }) => queue && JSON.stringify([queue.leg, shard, attempt]));
  seats.delete(undefined);
  const shared = [...seats.values()].filter((own) => new Set(own.map(({ id }) => id)).size > 1).flat();
  if (shared.length === 0) return [];
  const message =
    `Two jobs ran as ${shardsIn(shared.map(({ shard }) => shard))} of one queue, so each leg may have run only some of the tests. ` +
    `Set ${option('leg')} to what tells them apart, or give each its own ${option('name')}.`;
  return [{ kind: 'shared-seat', message }];
}

export function absentShards(shards: readonly number[]): Flaw[] {
  if (shards.length === 0) return [];
  const message = `The other shards ran the whole queue, but ${shardsIn(shards)} never reported. Check that the matrix has a job for every shard.`;
  return [{ kind: 'absent-shard', message }];
}
