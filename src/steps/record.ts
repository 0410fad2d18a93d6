import { nonce } from '../base/keys.js';
import type { Log } from '../base/log.js';
import { count } from '../base/text.js';
import { contentOf } from '../discover/content.js';
import { plannedIds } from '../model/plan-queries.js';
import type { Shard } from '../model/plan.js';
import type { ItemResult, Job, Result } from '../model/results.js';
import type { Assignment } from './assignment.js';
import type { Context } from './context.js';
import { readReportGlobs } from './read-reports.js';

export type ShardAssignment = Assignment & { readonly shard: Shard };

/** What was measured, without whose measurement it is. */
export type Measurement = Pick<
  Result,
  | 'items'
  | 'exact'
  | 'startedAt'
  | 'finishedAt'
  | 'exitCode'
  | 'view'
  | 'stopped'
  | 'queue'
  | 'partial'
  | 'terms'
  | 'setting'
  | 'starts'
>;

/** Stores a job's measurement, in place of the one that it was given before. */
export type Keep = (measurement: Measurement, log: Log) => Promise<void>;

/** Reports are matched against the whole plan, so that the audit can see an item that ran on the wrong shard too. */
export async function readShardReports(
  { plan, shard, root }: ShardAssignment,
  reports: readonly string[],
  log: Log,
  since = 0,
): Promise<ItemResult[]> {
  // An empty shard should have no report, so finding none is not worth a warning.
  const quiet = shard.items.length === 0 ? { ...log, warn: () => undefined } : log;
  return readReportGlobs('reports', reports, { ids: plannedIds(plan), root }, quiet, since);
}

export function resultOf(
  { suite, plan, shard, root }: ShardAssignment,
  measurement: Measurement,
  { run, attempt, leg }: Job,
): Result {
  const items = measurement.items.map((item) =>
    item.outcome === 'skipped' ? { ...item, content: item.content ?? contentOf(root, item.id) } : item,
  );
  return {
    version: 1,
    id: nonce(),
    suite,
    planId: plan.id,
    shard: shard.shard,
    run,
    attempt,
    leg,
    ...measurement,
    items,
  };
}

/** Stores one shard's result. One with no items still tells the merge that the shard followed the plan. */
export async function record(
  assignment: ShardAssignment,
  measurement: Measurement,
  { store, job, log }: Omit<Context, 'workspace'>,
): Promise<void> {
  await store.addResult(resultOf(assignment, measurement, job), assignment.plan);
  log.info(`Recorded ${count(measurement.items.length, 'item')} for shard ${assignment.shard.shard}.`);
}
