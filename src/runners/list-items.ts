// Lists a runner's tests for the plan, in each folder and with each command line that the user's command seems to use.
import path from 'node:path';
import { idOf } from '../base/paths.js';
import { findTests } from '../discover/files.js';
import type { Adapter, DiscoverContext, Discovery } from './adapter.js';
import { startsOf } from './choose-runner.js';
import type { CommandReading } from './command/read-command.js';

export interface ListRequest extends Omit<DiscoverContext, 'command' | 'glob'> {
  readonly reading?: CommandReading;
}

export async function listItems(adapter: Adapter, { reading, ...context }: ListRequest): Promise<Discovery> {
  const { root, log, userListed } = context;
  const starts = reading ? startsOf(adapter, reading) : [];
  // A command line with variables in it, or from one of a file's many branches, says no more than its folder.
  const places = starts.map(({ folder, command, sure }) => ({
    folder,
    command: sure && !command.args.join().includes('$') ? command : undefined,
  }));
  const distinct = [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
  const inRoot = distinct.find(({ folder }) => folder === root) ?? { folder: root, command: undefined };
  const found: Discovery[] = [];
  for (const { folder, command } of userListed || distinct.length === 0 ? [inRoot] : distinct) {
    // Where the runner will have the last word, a list that could not be had is no cause for alarm.
    const quiet = context.isOpen ? { ...log, warn: log.info } : log;
    const { ids, listedBy } = await adapter.discover({
      ...context,
      root: folder,
      command,
      log: quiet,
      glob: (patterns) => findTests(folder, patterns, log),
    });
    found.push({
      listedBy,
      ids: folder === root ? ids : ids.map((id) => (adapter.packageId ?? idOf)(root, path.resolve(folder, id))),
    });
  }
  const isGuess = found.some(({ listedBy }) => listedBy === 'defaults');
  return { ids: found.flatMap(({ ids }) => ids), listedBy: isGuess ? 'defaults' : (found[0]?.listedBy ?? 'defaults') };
}
