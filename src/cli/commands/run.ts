import { UsageError } from '../../base/errors.js';
import { silentLog } from '../../base/log.js';
import { printable } from '../../base/text.js';
import type { Job, Result } from '../../model/results.js';
import type { RawOptions } from '../../options/parse.js';
import { Claims } from '../../steps/claims.js';
import type { Handover } from '../../steps/job-state/handover.js';
import { earlierFor, keeperFor } from '../../steps/job-state/measurements.js';
import { endingWithTheStep } from '../../steps/job-state/running.js';
import { afterRetry, joinMeasurements, settingOf } from '../../steps/job-state/setting.js';
import { record, type Keep, type Measurement, type ShardAssignment } from '../../steps/record.js';
import { lastResult, resultToBuildOn } from '../../steps/rerun.js';
import { notFinished, run, type RunRequest } from '../../steps/run.js';
import { shardOf } from '../../steps/split/compare-plan.js';
import { split } from '../../steps/split/index.js';
import { logAssignment } from '../../steps/split/log.js';
import { openContext, SCRIPT } from '../host.js';
import { findHandover, shardOptions } from '../resolve-shard.js';
import { log, printError, printLines } from '../terminal.js';
import type { Arguments } from './subcommand.js';

interface Prepared extends Pick<RunRequest, 'reports' | 'claims' | 'earlier' | 'mayRerun'> {
  readonly assignment: ShardAssignment;
  /** The folder that the action's split step left, if the plan is from there. */
  readonly folder?: string;
  readonly keep: Keep;
}

async function fromHandover(handover: Handover, words: readonly string[]): Promise<Prepared> {
  const { assignment, reports, folder, rerun } = handover;
  if (assignment.plan.batches) {
    throw new UsageError(
      'The split step has a queue, from which only its own command can claim. Give this command a step of its own, with its own name.',
    );
  }
  const earlier = await earlierFor(handover, { words }, log);
  return { assignment, reports, folder, earlier, mayRerun: rerun === 'failed', keep: await keeperFor(handover, words) };
}

/** In one job of a CI system, a second run is a retry, or has another setting and adds to the first. */
function inSameJob(last: Result | undefined, later: Measurement, job: Job): Measurement {
  if (job.run === '' || last?.attempt !== job.attempt) return later;
  if (last.setting === later.setting) return afterRetry(last, later);
  return (job.countsAttempts ? joinMeasurements([last, later]) : undefined) ?? later;
}

async function prepare(raw: RawOptions, words: readonly string[], dryRun: boolean): Promise<Prepared> {
  const handover = await findHandover(raw);
  if (handover) return fromHandover(handover, words);
  const options = shardOptions(raw);
  const context = openContext(options);
  const planned = await split(options, context, { command: { words }, dryRun });
  const assignment = { ...planned, shard: shardOf(planned.plan, options.shard) };
  logAssignment(assignment, log);
  if (dryRun && assignment.plan.batches)
    log.info("A dry run claims nothing, so it shows this shard's share of the fixed plan.");
  const mayRerun = options.rerun === 'failed';
  const found = mayRerun || context.job.run !== '' ? await lastResult(assignment, context) : undefined;
  const last = found?.planId === assignment.plan.id ? found : undefined;
  const setting = settingOf(words);
  return {
    assignment,
    reports: options.reports,
    mayRerun,
    earlier: mayRerun ? resultToBuildOn(found, assignment, { words }, context) : undefined,
    claims: dryRun ? undefined : await Claims.open(assignment, context),
    keep: (measurement, to) =>
      record(assignment, inSameJob(last, { ...measurement, setting }, context.job), { ...context, log: to }),
  };
}

/** Returns the command's exit code, unless Shardwise has to fail the shard itself. */
export async function runCommand({ options: raw, rest: words, switched: isDry }: Arguments): Promise<number> {
  const prepared = await prepare(raw, words, isDry);
  const work = (): Promise<number> => runAndKeep(prepared, words, isDry);
  return prepared.folder === undefined ? work() : endingWithTheStep(prepared.folder, work);
}

async function runAndKeep(
  { assignment, keep, ...request }: Prepared,
  words: readonly string[],
  isDry: boolean,
): Promise<number> {
  const dryRun = (line: string): void => {
    printLines([line]);
  };
  // If this process is killed, the merge must not take the shard for one that had nothing to report.
  if (!isDry) await keep(notFinished(), silentLog);
  const { measurement, failure } = await run(
    assignment,
    { ...request, command: { words }, cli: SCRIPT, dryRun: isDry ? dryRun : undefined },
    log,
  );
  if (failure) printError(`error: ${printable(failure.message)}`);
  if (!isDry) await keep(measurement, log);
  return measurement.exitCode;
}
