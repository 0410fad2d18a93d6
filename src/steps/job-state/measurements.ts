// What `shardwise run` and `shardwise record` measure inside the action waits in the handover for the post step.
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { Log } from '../../base/log.js';
import { kindOf } from '../../base/paths.js';
import type { Result } from '../../model/results.js';
import type { UserCommand } from '../../runners/command/read-command.js';
import { DirectoryStore } from '../../store/directory/index.js';
import { readResult } from '../../store/formats.js';
import { writeAtomically } from '../../store/json-file.js';
import { record, resultOf, type Keep, type Measurement } from '../record.js';
import { resultToBuildOn } from '../rerun.js';
import type { Handover } from './handover.js';
import { afterRetry, joinMeasurements, settingOf } from './setting.js';

async function measurementsIn(folder: string): Promise<Result[]> {
  const names = (await readdir(folder)).filter((name) => /^measured-\w+\.json$/.test(name));
  return Promise.all(names.map((name) => readResult(path.join(folder, name))));
}

/** All that `shardwise run` and `shardwise record` measured in this job, if either was used. */
export async function collectMeasurement({ folder }: Handover): Promise<Measurement | undefined> {
  return joinMeasurements(await measurementsIn(folder));
}

/** The earlier result whose passes a command may leave out. Only a job's first command can be the one that it tells of. */
export async function earlierFor(
  handover: Handover,
  command: UserCommand | undefined,
  log: Log,
): Promise<Result | undefined> {
  const { rerun, last, assignment, job, folder } = handover;
  if (rerun !== 'failed' || (command && (await measurementsIn(folder)).length > 0)) return undefined;
  return resultToBuildOn(last, assignment, command, { job, log });
}

/** The same command with the same environment is a retry, and replaces its measurement. Any other adds to it. */
export async function keeperFor(handover: Handover, command: readonly string[]): Promise<Keep> {
  const { folder, assignment, job, storeFolder } = handover;
  const file = path.join(folder, `measured-${settingOf(command)}.json`);
  const tried = kindOf(file) && (await readResult(file));
  return async (measurement, log) => {
    await writeAtomically(file, JSON.stringify(resultOf(assignment, afterRetry(tried, measurement), job)));
    // Users move a folder store in a step of their own, for which the post step would come too late.
    if (storeFolder === undefined) return;
    const store = new DirectoryStore(storeFolder, log);
    await record(assignment, (await collectMeasurement(handover)) ?? measurement, { store, job, log });
  };
}
