// `rerun: failed`: which earlier result a shard may build on.
import { spawnSync } from 'node:child_process';
import { latestResults, layOver } from '../analysis/attempts.js';
import { messageOf } from '../base/errors.js';
import { digest } from '../base/keys.js';
import type { Log } from '../base/log.js';
import { option } from '../base/option-names.js';
import { wholeIds } from '../model/plan-queries.js';
import { hasFailed, hasPassed, type Job, type Result } from '../model/results.js';
import type { Options } from '../options/parse.js';
import type { UserCommand } from '../runners/command/read-command.js';
import type { Context } from './context.js';
import type { Measurement, ShardAssignment } from './record.js';

const commits = new Map<string, string | null>();

/** A digest of what a pass depends on, as far as it can be told on any machine: the command and the commit. */
export function passTermsOf(command: UserCommand | undefined, root: string): string {
  if (!commits.has(root))
    commits.set(root, spawnSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).stdout);
  return digest(JSON.stringify([command, commits.get(root) ?? '']));
}

/** The latest result that this job has left in this run, if it can be told from any other job's. */
export async function lastResult(
  { suite, shard }: ShardAssignment,
  { store, job, log }: Context,
): Promise<Result | undefined> {
  const all = await store.resultsOf(suite, shard.shard).catch((error: unknown) => {
    log.warn(`The results of earlier attempts cannot be read: ${messageOf(error)}.`);
    return [];
  });
  const [last, twin] = latestResults(all.filter(({ run, leg }) => run === job.run && leg === job.leg));
  if (!twin) return last;
  log.info(
    `Two jobs have left results as this shard, and neither is taken for this job's. Set ${option('leg')} to what tells them apart.`,
  );
  return undefined;
}

function whyWhole(
  earlier: Result,
  { plan, root }: ShardAssignment,
  command: UserCommand | undefined,
  job: Job,
): string | undefined {
  if (job.countsAttempts && earlier.attempt >= job.attempt) return 'it has already run in this attempt';
  if (earlier.planId !== plan.id) return 'its last attempt followed another plan';
  if (hasPassed(earlier)) return 'its last attempt passed, and so there is no failure to go back to';
  if (!earlier.items.some(hasFailed)) return 'no test failed in its last attempt';
  if (earlier.terms !== passTermsOf(command, root)) return 'its last attempt had another command or commit';
  return command && !earlier.starts ? 'its last attempt also failed outside any item' : undefined;
}

/** `last`, if its passes can be left out. Otherwise the log says why not. Without a `command`, the job takes a list of files. */
export function resultToBuildOn(
  last: Result | undefined,
  assignment: ShardAssignment,
  command: UserCommand | undefined,
  { job, log }: Pick<Context, 'job' | 'log'>,
): Result | undefined {
  if (!last && job.countsAttempts && job.attempt === 1) return undefined;
  const why = last ? whyWhole(last, assignment, command, job) : 'no earlier attempt left a result for it';
  if (why !== undefined) log.info(`The whole shard runs, because ${why}.`);
  return why === undefined ? last : undefined;
}

export async function earlierForList(
  assignment: ShardAssignment,
  { rerun }: Options,
  context: Context,
): Promise<Result | undefined> {
  return rerun === 'failed'
    ? resultToBuildOn(await lastResult(assignment, context), assignment, undefined, context)
    : undefined;
}

/** The ids for a job that starts the runner itself. */
export async function listedIds(
  { plan, shard, root }: ShardAssignment,
  earlier: Result | undefined,
  log: Log,
): Promise<string[]> {
  const ids = wholeIds(shard);
  if (!earlier) return ids;
  const { remainderOf, logLeftOut } = await import('../runners/rerun.js');
  const remainder = remainderOf(plan, earlier, undefined, root);
  logLeftOut([ids.map((id) => ({ id }))], remainder, log);
  return ids.filter((id) => remainder.of({ id }, 0));
}

/** What such a job has measured, together with what it left out. */
export function listMeasurement(measurement: Measurement, root: string, earlier: Result | undefined): Measurement {
  const items = earlier ? layOver(earlier, measurement.items) : measurement.items;
  return {
    ...measurement,
    items,
    partial: earlier && true,
    terms: items.some(hasFailed) ? passTermsOf(undefined, root) : undefined,
  };
}
