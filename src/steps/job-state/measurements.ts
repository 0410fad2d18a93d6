// What `shardwise run` and `shardwise record` measure inside the action waits in the handover for the post step.
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { digest } from '../../base/keys.js';
import type { Log } from '../../base/log.js';
import { DirectoryStore } from '../../store/directory/index.js';
import { readResult } from '../../store/formats.js';
import { writeAtomically } from '../../store/json-file.js';
import { joinItems } from '../../timings/join-items.js';
import { record, resultOf, type Measurement } from '../record.js';
import type { Handover } from './handover.js';

/** All that `shardwise run` and `shardwise record` measured in this job, if either was used. */
export async function collectMeasurement({ folder }: Handover): Promise<Measurement | undefined> {
  const names = (await readdir(folder)).filter((name) => /^measured-\w+\.json$/.test(name));
  const all = await Promise.all(names.map((name) => readResult(path.join(folder, name))));
  all.sort((a, b) => a.finishedAt - b.finishedAt);
  const [first] = all;
  if (!first) return undefined;
  // `record` has no exit code. After `run`, it reads reports of the tests that `run` has measured already.
  const ran = new Set(all.flatMap(({ exitCode, items }) => (exitCode === undefined ? [] : items.map(({ id }) => id))));
  const measured = all.flatMap(({ exitCode, items }) =>
    items.filter(({ id }) => exitCode !== undefined || !ran.has(id)),
  );
  const views = [...new Set(all.flatMap(({ view }) => view ?? []))].sort().join() || undefined;
  return {
    items: [...joinItems(measured).values()],
    exact: all.some(({ exact }) => exact),
    startedAt: first.startedAt,
    finishedAt: (all.at(-1) ?? first).finishedAt,
    view: all.some(({ exitCode, view }) => exitCode !== undefined && view === undefined)
      ? undefined
      : views && digest(views),
    errors: all.some(({ errors }) => errors) ? all.flatMap(({ errors = [] }) => errors) : undefined,
    stopped: all.find(({ stopped }) => stopped)?.stopped,
    exitCode: (all.find(({ exitCode }) => exitCode) ?? first).exitCode,
  };
}

/** The same command again is a retry, and replaces its measurement. Another command adds to it. */
export async function leaveMeasurement(
  handover: Handover,
  command: readonly string[],
  measurement: Measurement,
  log: Log,
): Promise<void> {
  const { folder, assignment, job, storeFolder } = handover;
  const file = path.join(folder, `measured-${digest(JSON.stringify(command))}.json`);
  await writeAtomically(file, JSON.stringify(resultOf(assignment, measurement, job)));
  // Users move a folder store in a step of their own, for which the post step would come too late.
  if (storeFolder === undefined) return;
  const store = new DirectoryStore(storeFolder, log);
  await record(assignment, (await collectMeasurement(handover)) ?? measurement, { store, job, log });
}
