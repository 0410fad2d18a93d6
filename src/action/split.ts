import path from 'node:path';
import * as core from '@actions/core';
import { silentLog } from '../base/log.js';
import { printable } from '../base/text.js';
import type { Options } from '../options/parse.js';
import { OPTION_SPECS } from '../options/table.js';
import { splitSummary } from '../render/markdown/split.js';
import { planTable } from '../render/terminal/split.js';
import { withhold } from '../runners/process/environment.js';
import { Claims } from '../steps/claims.js';
import { handoverVariable, readHandover, writeHandover, type Handover } from '../steps/job-state/handover.js';
import { collectMeasurement, earlierFor, keeperFor } from '../steps/job-state/measurements.js';
import { stopLeftOverRuns } from '../steps/job-state/running.js';
import { readShardReports, record } from '../steps/record.js';
import { lastResult, listedIds, listMeasurement, resultToBuildOn } from '../steps/rerun.js';
import { split } from '../steps/split/index.js';
import { logAssignment } from '../steps/split/log.js';
import { log, openContext, recordingOf, TEMP, writeSummary } from './host.js';
import { CLI, writeLaunchers } from './launchers.js';
import { splitOutputs } from './split-outputs.js';

export async function splitStep(options: Options): Promise<void> {
  const recording = recordingOf(options);
  const command = options.command === undefined ? undefined : { text: options.command };
  withhold(isForTheAction);
  const context = await openContext(recording);
  const assignment = await split(options, context, { command });
  const { suite, plan, shard, announce } = assignment;
  const last = shard && options.rerun === 'failed' ? await lastResult({ ...assignment, shard }, context) : undefined;
  const folder = await writeHandover(TEMP, assignment, recording, last);
  // A job that took the list last time will do so again. Any other decides once it has its command.
  const isList = shard && !command && last && last.exitCode === undefined;
  const earlier = isList ? resultToBuildOn(last, { ...assignment, shard }, undefined, context) : undefined;
  const ids = shard && !plan.batches ? await listedIds({ ...assignment, shard }, earlier, log) : [];
  // All that can fail comes first: a step that fails sets no output.
  const outputs = await splitOutputs(assignment, ids, folder, command ? silentLog : log);
  await writeLaunchers(path.join(folder, 'bin'));
  for (const line of planTable(plan)) log.info(line);
  logAssignment(assignment, log);
  if (announce) await writeSummary(splitSummary(plan));
  // A job that does not get its seat must leave no result, which would pass for that of the job that has it.
  const claims = shard && (await Claims.open({ ...assignment, shard }, context));

  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  core.addPath(path.join(folder, 'bin'));
  if (shard) {
    core.saveState('handover', folder);
    for (const variable of [handoverVariable(), handoverVariable(suite)]) core.exportVariable(variable, folder);
  }

  if (command && shard) await runHere(command, await readHandover(folder), claims);
}

/** GitHub gives these to an action, and not to a `run:` step. */
function isForTheAction(name: string): boolean {
  const isInput = OPTION_SPECS.some(([input]) => name === `INPUT_${input.toUpperCase()}`);
  return isInput || /^(ACTIONS_(RUNTIME_|RESULTS_URL|CACHE_)|GITHUB_ACTION_(REPOSITORY|REF)$)/.test(name);
}

/** As with `shardwise run`, the post step uploads what is measured: a cancelled step has only seconds left. */
async function runHere(command: { text: string }, handover: Handover, claims: Claims | undefined): Promise<void> {
  const { notFinished, run } = await import('../steps/run.js');
  const { assignment, reports } = handover;
  const [earlier, keep] = [await earlierFor(handover, command, log), await keeperFor(handover, [command.text])];
  await keep(notFinished(), silentLog);
  const request = {
    command,
    reports,
    cli: CLI,
    needsEvidence: true,
    claims,
    earlier,
    mayRerun: handover.rerun === 'failed',
  };
  const { measurement, failure } = await run(assignment, request, log);
  await keep(measurement, log);
  if (measurement.exitCode !== 0)
    core.error(printable(failure?.message ?? `The command exited with code ${measurement.exitCode}.`));
  process.exitCode = measurement.exitCode;
}

/**
 * The post step. It runs after the tests, whether they passed, failed or were cancelled. It reads no input, because
 * inside nested composite actions the runner may work them out wrongly for a post step.
 */
export async function recordStep(): Promise<void> {
  const folder = core.getState('handover');
  if (folder === '') return;
  await stopLeftOverRuns(folder);
  const handover = await readHandover(folder);
  const { assignment, reports, startedAt } = handover;
  const measurement =
    (await collectMeasurement(handover)) ??
    listMeasurement(
      { exact: false, startedAt, finishedAt: Date.now(), items: await readShardReports(assignment, reports, log) },
      assignment.root,
      await earlierFor(handover, undefined, silentLog),
    );
  await record(assignment, measurement, await openContext(handover));
}
