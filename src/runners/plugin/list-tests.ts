// Asks a runner which files it would run. Its plugin notes them and ends the process before any test starts.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { option } from '../../base/option-names.js';
import { idOf, kindOf } from '../../base/paths.js';
import type { DiscoverContext, Discovery, Plugin } from '../adapter.js';
import { allArgs } from '../command/args.js';
import { globIds, readSource, sortedSet } from '../files.js';
import { withScratch } from '../process/scratch.js';
import { ask } from '../process/spawn.js';
import { readJournals } from './events.js';
import { homeIn, installPlugins } from './install.js';
import { withMarks } from './marks.js';

export interface Listed {
  readonly tests: string[];
  /** Files that the runner loads, but that seem to hold no tests of their own. */
  readonly optional: string[];
}

/** The ids, or why the runner did not tell. */
export async function askRunner(
  { root: given, command, userListed }: DiscoverContext,
  plugin: Plugin,
  words: readonly string[],
): Promise<Listed | string> {
  const root = realpathSync(given);
  return withScratch(async (scratch) => {
    const home = homeIn(scratch);
    const nothing = {
      own: [],
      others: [],
      split: [],
      toAdd: [],
      relay: [],
      open: false,
      watching: false,
      first: false,
      queue: false,
    };
    const marks = installPlugins(home, [plugin], {
      ...nothing,
      root,
      allIds: userListed ?? [],
      userListed: userListed !== undefined,
      listing: true,
    });
    const answer = await ask({ words, env: { ...command?.env, ...withMarks(marks, command?.env) } }, root);
    const announced = readJournals(path.join(home, 'events'))
      .flat()
      .filter((event) => event.type === 'announced');
    if (announced.length === 0) return answer?.problem ?? 'it did not start';
    const idsOf = (files: readonly string[]): string[] => sortedSet(files.map((file) => idOf(root, file)));
    return {
      tests: idsOf(announced.flatMap(({ files }) => files)),
      optional: idsOf(announced.flatMap(({ optional = [] }) => optional)),
    };
  });
}

/** A runner from npm. */
export interface Lister {
  readonly title: string;
  /** Where the runner's program may be under node_modules. */
  readonly programs: readonly string[];
  readonly plugin: Plugin;
  readonly patterns: (root: string) => readonly string[];
  /** Globs of its configuration files, and the settings in them that replace the default patterns. */
  readonly configs: readonly string[];
  readonly patternSettings: RegExp;
  /** The arguments for listing, given the user's. */
  readonly args?: (own: readonly string[]) => readonly string[];
}

/** Only an installed program is started, and never through npx, which would download a missing one. */
function installed(folder: string, programs: readonly string[]): string | undefined {
  const found = programs.map((program) => path.join(folder, 'node_modules', program)).find(kindOf);
  return found ?? (path.dirname(folder) === folder ? undefined : installed(path.dirname(folder), programs));
}

/** Nothing if the runner is not installed or cannot tell. */
export async function listFiles(context: DiscoverContext, lister: Lister): Promise<Listed | undefined> {
  const program = installed(realpathSync(context.root), lister.programs);
  if (program === undefined) return undefined;
  const own = allArgs(context.command);
  const listed = await askRunner(context, lister.plugin, [process.execPath, program, ...(lister.args?.(own) ?? own)]);
  if (typeof listed !== 'string') return listed;
  if (!context.userListed)
    context.log.warn(`${lister.title} could not list its tests (${listed}), so its default patterns are used.`);
  return undefined;
}

/** The default patterns stand in for the runner, which is worth a warning if its configuration has patterns of its own. */
export async function guessFiles(context: DiscoverContext, lister: Lister): Promise<Discovery> {
  const { root, glob, log } = context;
  const isConfigured = (file: string): boolean => lister.patternSettings.test(readSource(path.join(root, file)));
  const config = (await globIds(root, lister.configs)).find(isConfigured);
  if (config !== undefined && installed(root, lister.programs) === undefined) {
    log.warn(
      `${lister.title} is not installed, so its default patterns are used, although ${config} seems to have others. ` +
        `If they miss a test, test-args skips it. Set ${option('tests')}, or install before this step.`,
    );
  }
  return { ids: await glob(lister.patterns(root)), listedBy: 'defaults' };
}

/** The user's list, else the runner's own, else its default patterns. */
export async function discoverFiles(context: DiscoverContext, lister: Lister): Promise<Discovery> {
  if (context.userListed) return { ids: [...context.userListed], listedBy: 'user' };
  const listed = await listFiles(context, lister);
  return listed ? { ids: listed.tests, listedBy: 'runner' } : guessFiles(context, lister);
}
