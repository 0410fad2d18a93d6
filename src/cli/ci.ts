import { UsageError } from '../base/errors.js';
import { MAX_SHARDS } from '../model/plan.js';
import type { Job } from '../model/results.js';

interface System {
  readonly name: string;
  readonly index: string;
  readonly total: string;
  /** The index of the first shard. */
  readonly base: 0 | 1;
  /** The jobs of a matrix get the same variables, but each must run all tests: they differ in system or version. */
  readonly isMatrix?: (env: NodeJS.ProcessEnv) => boolean;
}

/** Variables that a test tool or the user sets come before those of the CI system around them. */
const SYSTEMS: readonly System[] = [
  { name: 'Bazel', index: 'TEST_SHARD_INDEX', total: 'TEST_TOTAL_SHARDS', base: 0 },
  { name: 'the environment', index: 'TEST_SHARD', total: 'TEST_SHARD_COUNT', base: 0 },
  { name: 'the environment', index: 'SHARD_INDEX', total: 'SHARD_TOTAL', base: 0 },
  { name: 'CircleCI', index: 'CIRCLE_NODE_INDEX', total: 'CIRCLE_NODE_TOTAL', base: 0 },
  { name: 'Buildkite', index: 'BUILDKITE_PARALLEL_JOB', total: 'BUILDKITE_PARALLEL_JOB_COUNT', base: 0 },
  {
    name: 'Azure Pipelines',
    index: 'SYSTEM_JOBPOSITIONINPHASE',
    total: 'SYSTEM_TOTALJOBSINPHASE',
    base: 1,
    isMatrix: (env) => env.SYSTEM_PARALLELEXECUTIONTYPE?.toLowerCase() === 'multiconfiguration',
  },
  {
    name: 'GitLab',
    index: 'CI_NODE_INDEX',
    total: 'CI_NODE_TOTAL',
    base: 1,
    isMatrix: (env) => /: \[.*\]$/.test(env.CI_JOB_NAME ?? ''),
  },
];

/** Each stays the same when a failed job is run again. */
const RUN_IDS = [
  'GITHUB_RUN_ID',
  'CI_PIPELINE_ID',
  'CIRCLE_WORKFLOW_WORKSPACE_ID',
  'BUILDKITE_BUILD_ID',
  'BUILD_BUILDID',
];
const ATTEMPTS = [
  { name: 'GITHUB_RUN_ATTEMPT', base: 1 },
  { name: 'SYSTEM_JOBATTEMPT', base: 1 },
  { name: 'BUILDKITE_RETRY_COUNT', base: 0 },
  { name: 'CI_JOB_RETRY_COUNT', base: 0 },
];

export interface Detected {
  readonly shard: number;
  readonly shards: number;
  /** Which variables said so, for the log. */
  readonly source: string;
}

function wholeNumber(text: string | undefined): number {
  return /^\d{1,9}$/.test(text?.trim() ?? '') ? Number(text) : NaN;
}

/** This job's place among parallel jobs, if the environment gives one. */
export function detectShard(env: NodeJS.ProcessEnv): Detected | undefined {
  // A total of 0 is how some systems mark a job that is not parallel.
  const system = SYSTEMS.find(
    ({ index, total, isMatrix }) => env[index] && env[total] && env[total] !== '0' && !isMatrix?.(env),
  );
  if (!system) return undefined;
  const { name, index, total, base } = system;
  const values = `${index}=${env[index] ?? ''}, ${total}=${env[total] ?? ''}`;
  const shard = wholeNumber(env[index]) + 1 - base;
  const shards = wholeNumber(env[total]);
  if (!(shard >= 1 && shard <= shards && shards <= MAX_SHARDS)) {
    throw new UsageError(
      `${values} name no shard: the index counts from ${base}, and the total is at most ${MAX_SHARDS}. Correct them, or give --shard.`,
    );
  }
  return { shard, shards, source: `${name} (${values}, counted from ${base})` };
}

export function detectRun(env: NodeJS.ProcessEnv): Omit<Job, 'leg'> {
  const attempts = ATTEMPTS.map(({ name, base }) => wholeNumber(env[name]) + 1 - base);
  return {
    run:
      RUN_IDS.map((name) => env[name])
        .find(Boolean)
        ?.slice(0, 200) ?? '',
    attempt: attempts.find((attempt) => attempt >= 1) ?? 1,
    countsAttempts: attempts.some((attempt) => attempt >= 1),
  };
}
