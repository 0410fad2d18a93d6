// `shardwise relay HOME RUNNER COMMAND…`. A runner that takes no plugin is caught where it starts, however deep in the
// user's command, and this process runs in its place, with its true arguments, folder and environment.
import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { nameOptionsAsFlags } from '../base/option-names.js';
import { idOf, isWithin } from '../base/paths.js';
import type { Adapter } from './adapter.js';
import { appendItems } from './adapters/generic/index.js';
import { commandFor } from './command/find-runner.js';
import { ADAPTERS } from './index.js';
import { RUNNER_NAMES } from './names.js';
import { hostAt } from './plugin/channel.js';
import { removeMarks } from './plugin/marks.js';
import type { Setup } from './plugin/protocol.js';
import { runCaught } from './run-batch.js';

/** The items in a folder, as a runner that starts there names them. */
function idsFrom(folder: string, { root, allIds }: Setup, { packageId = idOf }: Adapter): string[] {
  return allIds
    .map((id) => path.resolve(root, id))
    .filter((item) => isWithin(folder, item))
    .map((item) => packageId(folder, item));
}

export async function relay([home = '', runner = '', ...words]: readonly string[]): Promise<number> {
  const setup = JSON.parse(readFileSync(path.join(home, 'setup.json'), 'utf8')) as Setup;
  nameOptionsAsFlags(setup.asFlags);
  const name = RUNNER_NAMES.find((known) => known === runner);
  const adapter: Adapter | undefined = name && ADAPTERS[name];
  // Behind an unknown command, a known runner may still turn up.
  if (adapter) removeMarks(setup.marks);
  if (process.env.SHARDWISE_NODE_OPTIONS !== undefined) process.env.NODE_OPTIONS = process.env.SHARDWISE_NODE_OPTIONS;
  delete process.env.SHARDWISE_NODE_OPTIONS;
  const cwd = realpathSync('.');
  const { exitCode } = await runCaught({
    ...setup,
    runner,
    survey: adapter?.survey ?? appendItems,
    command: commandFor(words, adapter?.recognises ?? (() => false), cwd),
    cwd,
    home,
    allIds: cwd === setup.root || !adapter ? setup.allIds : idsFrom(cwd, setup, adapter),
    host: hostAt(home),
    terminal: 'inherit',
  });
  return exitCode;
}
