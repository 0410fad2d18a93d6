// Runs a command alone and then shard by shard, on this machine, and compares what ran.
import { closeSync, openSync } from 'node:fs';
import path from 'node:path';
import { compareRuns, type Difference } from '../analysis/compare-runs.js';
import { Failure } from '../base/errors.js';
import { silentLog, type Log } from '../base/log.js';
import { sumOf } from '../base/numbers.js';
import { option } from '../base/option-names.js';
import { count, formatSeconds } from '../base/text.js';
import { busyShards, isPart } from '../model/plan-queries.js';
import type { ItemResult } from '../model/results.js';
import type { Options } from '../options/parse.js';
import type { RunnerName } from '../runners/names.js';
import { foldRun } from '../timings/fold.js';
import type { Assignment } from './assignment.js';
import { Claims } from './claims.js';
import type { Context } from './context.js';
import { merge } from './merge/index.js';
import { record, resultOf, type ShardAssignment } from './record.js';
import { run, type Ran, type RunRequest } from './run.js';
import { shardOf } from './split/compare-plan.js';
import { split } from './split/index.js';

export interface CheckRequest extends Pick<RunRequest, 'command' | 'cli'> {
  /** An empty folder, for the output of each run. */
  readonly logs: string;
}

export interface Checked {
  readonly runner?: RunnerName;
  readonly tests: number;
  readonly differences: readonly Difference[];
  /** What else would make a sharded run end otherwise than the command alone. */
  readonly problems: readonly string[];
  /** The items that ran in parts. */
  readonly split: ReadonlySet<string>;
}

function testsIn(items: readonly ItemResult[]): number {
  return sumOf(items, ({ tests }) => tests.filter(({ outcome }) => outcome !== 'skipped').length);
}

/** `context` must have a store of its own, which ends up holding the timings of both runs. */
export async function check(options: Options, { logs, ...request }: CheckRequest, context: Context): Promise<Checked> {
  const { log } = context;
  const runOne = async (title: string, assignment: ShardAssignment, watching = false): Promise<Ran> => {
    const file = path.join(logs, `${title.replace(/\W+/g, '-')}.log`);
    log.info(`Running ${title}. The output goes to ${file}.`);
    const terminal = openSync(file, 'w');
    const claims = watching ? undefined : await Claims.open(assignment, { ...context, log: silentLog }, true);
    const ran = await run(
      assignment,
      { ...request, reports: options.reports, needsEvidence: true, terminal, watching, claims },
      log,
    ).finally(() => {
      closeSync(terminal);
    });
    const { items, exitCode, startedAt = 0, finishedAt, stopped } = ran.measurement;
    if (stopped !== undefined && !ran.failure) throw new Failure('Stopped by a signal.');
    log.info(
      `  ${count(testsIn(items), 'test')} in ${formatSeconds((finishedAt - startedAt) / 1000)}, exit code ${exitCode}.`,
    );
    return ran;
  };

  const plan = (to: Log): Promise<Assignment> => split(options, { ...context, log: to }, request);
  const cold = await plan(log);
  const alone = await runOne('the command alone', { ...cold, shard: shardOf(cold.plan, 1) }, true);
  if (alone.failure) throw alone.failure;
  if (!alone.measurement.items.some((item) => item.outcome === 'passed' || testsIn([item]) > 0)) {
    const wayOut =
      cold.runner === undefined && alone.measurement.exitCode === 0
        ? `Set ${option('runner')} or ${option('reports')}.`
        : 'Its output should say why.';
    throw new Failure(`The command ran no test, so there is nothing to compare. ${wayOut}`);
  }
  // The shards are planned from these times, as they would be from the second run on, so that parts are tried too.
  const timed = {
    ...resultOf({ ...cold, shard: shardOf(cold.plan, 1) }, alone.measurement, context.job),
    shard: undefined,
  };
  await context.store.updateTimings(
    { suite: cold.suite, results: [] },
    (timings) => foldRun(timings, { results: [timed], complete: false, now: Date.now() }),
    true,
  );

  const warm = await plan(silentLog);
  const shards: Ran[] = [];
  for (const shard of busyShards(warm.plan)) {
    const ran = await runOne(`shard ${shard.shard} of ${warm.plan.shards.length}`, { ...warm, shard });
    await record({ ...warm, shard }, ran.measurement, { ...context, log: silentLog });
    shards.push(ran);
  }
  const findings = (await merge({ ...options, reports: [] }, context)).flatMap(({ audit }) => audit.findings);
  const planned = warm.plan.shards.flatMap(({ items }) => items);
  const leftOut = new Set(warm.plan.origin?.leftOut);
  const [wasRed, isRed] = [[alone], shards].map((all) => all.some(({ measurement }) => measurement.exitCode !== 0));
  return {
    runner: warm.runner,
    tests: testsIn(alone.measurement.items),
    differences: compareRuns(
      alone.measurement.items.filter(({ id }) => !leftOut.has(id)),
      shards.flatMap(({ measurement }) => measurement.items),
      new Set(planned.filter(({ always }) => always).map(({ id }) => id)),
    ),
    problems: [
      ...findings.filter(({ level }) => level === 'error').map(({ message }) => message),
      ...(wasRed === isRed
        ? []
        : [`Alone the command ${wasRed ? 'fails' : 'passes'}, but ${isRed ? 'a shard fails' : 'every shard passes'}.`]),
    ],
    split: new Set(planned.filter(isPart).map(({ id }) => id)),
  };
}
