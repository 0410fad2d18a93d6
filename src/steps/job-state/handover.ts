// What the split step leaves in the job's temporary folder for `shardwise run` and for its own post step.
import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { Failure, messageOf } from '../../base/errors.js';
import { digest } from '../../base/keys.js';
import { kindOf } from '../../base/paths.js';
import type { Job, Result } from '../../model/results.js';
import type { Options } from '../../options/parse.js';
import { RUNNER_NAMES } from '../../runners/names.js';
import { readPlan, readResult } from '../../store/formats.js';
import type { MatrixJob } from '../../store/github/names.js';
import { readJson } from '../../store/json-file.js';
import type { Assignment } from '../assignment.js';
import type { ShardAssignment } from '../record.js';
import { shardOf } from '../split/compare-plan.js';

export const PLAN_FILE = 'plan.json';
const JOB_FILE = 'job.json';
const LAST_FILE = 'last-result.json';

const jobFile = v.object({
  suite: v.string(),
  shard: v.number(),
  root: v.string(),
  runner: v.optional(v.picklist(RUNNER_NAMES)),
  reports: v.array(v.string()),
  startedAt: v.number(),
  job: v.object({ run: v.string(), attempt: v.number(), leg: v.string(), countsAttempts: v.optional(v.boolean()) }),
  rerun: v.optional(v.picklist(['shard', 'failed'])),
  matrixJob: v.optional(v.object({ id: v.string(), index: v.number(), total: v.number() })),
  storeFolder: v.optional(v.string()),
});

/** How the job's result is to be recorded. */
export interface Recording {
  readonly reports: readonly string[];
  readonly job: Job;
  readonly rerun?: Options['rerun'];
  readonly matrixJob?: MatrixJob;
  /** The absolute folder, unless the store is GitHub. */
  readonly storeFolder?: string;
}

export interface Handover extends Recording {
  readonly folder: string;
  readonly assignment: ShardAssignment;
  readonly startedAt: number;
  /** Under `rerun: failed`, the job's result from its last attempt. */
  readonly last?: Result;
}

/** The variable that holds the folder of the named suite's split step, or else of the latest split step. */
export function handoverVariable(suite?: string): string {
  return suite === undefined ? 'SHARDWISE_JOB' : `SHARDWISE_JOB_${digest(suite).toUpperCase()}`;
}

/** Returns the new folder. */
export async function writeHandover(
  temp: string,
  { suite, plan, shard, root, runner }: Assignment,
  recording: Recording,
  last: Result | undefined,
): Promise<string> {
  await mkdir(temp, { recursive: true });
  const folder = await mkdtemp(path.join(temp, 'split-'));
  await writeFile(path.join(folder, PLAN_FILE), JSON.stringify(plan));
  if (last) await writeFile(path.join(folder, LAST_FILE), JSON.stringify(last));
  if (shard) {
    await writeFile(
      path.join(folder, JOB_FILE),
      JSON.stringify({ suite, shard: shard.shard, root, runner, ...recording, startedAt: Date.now() }),
    );
  }
  return folder;
}

export async function readHandover(folder: string): Promise<Handover> {
  try {
    const { suite, shard, root, runner, ...recording } = v.parse(jobFile, await readJson(path.join(folder, JOB_FILE)));
    const plan = await readPlan(path.join(folder, PLAN_FILE));
    const lastFile = path.join(folder, LAST_FILE);
    const last = kindOf(lastFile) && (await readResult(lastFile));
    return { ...recording, folder, last, assignment: { suite, plan, shard: shardOf(plan, shard), root, runner } };
  } catch (error) {
    throw new Failure(
      `Cannot read what the split step left in ${folder}: ${messageOf(error)}. Keep that folder, and mount it in a container.`,
    );
  }
}
