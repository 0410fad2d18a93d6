import path from 'node:path';
import { parseItemList, readText } from '../../base/decode.js';
import { messageOf, UsageError } from '../../base/errors.js';
import { isExclusion, matchesAny } from '../../base/globs.js';
import { checkId } from '../../base/ids.js';
import { silentLog, type Log } from '../../base/log.js';
import { option } from '../../base/option-names.js';
import { listSome } from '../../base/text.js';
import { COMMON_PATTERNS, findTests } from '../../discover/files.js';
import { lookAlikes } from '../../discover/look-alikes.js';
import { withOwners } from '../../discover/owners/index.js';
import type { Item, Origin } from '../../model/plan.js';
import type { Options } from '../../options/parse.js';
import { refuse } from '../../options/values.js';
import type { Discovery } from '../../runners/adapter.js';
import type { CommandReading } from '../../runners/command/read-command.js';
import { loadRunners } from '../assignment.js';
import { existingFile } from '../context.js';

export interface Checkout {
  readonly root: string;
  readonly workspace: string;
  readonly log: Log;
  /** What could be read of the test command, if that is known. */
  readonly reading?: CommandReading;
}

export interface FoundItems extends Pick<Origin, 'listedBy' | 'leftOut' | 'open'> {
  readonly items: readonly Item[];
}

async function readItemsFile(file: string, { root, workspace }: Checkout): Promise<string[]> {
  const found = existingFile('items-file', file, root, workspace);
  try {
    return parseItemList(await readText(found));
  } catch (error) {
    return refuse('items-file', file, `It cannot be read: ${messageOf(error)}. Give a text file with one id a line.`);
  }
}

/** One misspelt glob among several would drop its tests without a sign. */
function warnOfIdleGlobs(globs: readonly string[], files: readonly string[], log: Log): void {
  if (globs.length < 2 || files.length === 0) return;
  const idle = globs.filter((glob) => !path.isAbsolute(glob) && !files.some(matchesAny([glob], { folders: false })));
  if (idle.length > 0)
    log.warn(
      `In ${option('tests')}, nothing matches ${listSome(idle)}. Correct or remove it; for a folder, write folder/**/*.`,
    );
}

/** The ids that the user chose, if they did. */
async function userListedIds({ tests, itemsFile }: Options, checkout: Checkout): Promise<string[] | undefined> {
  if (itemsFile !== undefined) return readItemsFile(itemsFile, checkout);
  const globs = tests.filter((glob) => !isExclusion(glob));
  if (globs.length === 0) return undefined;
  const files = await findTests(checkout.root, tests, checkout.log);
  warnOfIdleGlobs(globs, files, checkout.log);
  return files;
}

function refuseLookAlikes(files: readonly string[], { tests }: Options): void {
  const isExcluded = matchesAny(tests.map((glob) => glob.slice(1)));
  const doubtful = files.filter((file) => !isExcluded(file));
  if (doubtful.length === 0) return;
  throw new UsageError(
    `The common patterns for test files miss ${listSome(doubtful)}, which may hold tests that the command runs. ` +
      `Set ${option('tests')} to globs of all test files, or exclude these there with a leading "!".`,
  );
}

/** Whether the runner will have the last word on the items, unless the user has listed them. */
function mayBeOpen({ runner, ownerOptions: { owners, ownership } }: Options, { reading }: Checkout): boolean {
  return reading !== undefined && runner !== undefined && owners.length === 0 && ownership === 'any';
}

/** The ids that the user, the runner or the common patterns give, sorted and distinct, before any is left out. */
export async function discoverIds(
  options: Options,
  checkout: Checkout,
): Promise<{ ids: string[]; listedBy: Origin['listedBy'] }> {
  const { root, log, reading } = checkout;
  const userListed = await userListedIds(options, checkout);
  let found: Discovery = { ids: userListed ?? [], listedBy: userListed ? 'user' : 'defaults' };
  if (options.runner) {
    const { ADAPTERS, listItems } = await loadRunners();
    found = await listItems(ADAPTERS[options.runner], {
      root,
      userListed,
      reading,
      log,
      isOpen: mayBeOpen(options, checkout),
    });
  } else if (!userListed) {
    found.ids = await findTests(root, COMMON_PATTERNS, log);
    if (reading) refuseLookAlikes(await lookAlikes(root, found.ids, silentLog), options);
  }
  const { ids, listedBy } = found;
  // The default order is by code unit too, and much faster than with a function.
  return { ids: ids.toSorted().filter((id, at, all) => id !== all[at + 1]), listedBy };
}

export function withoutExcluded(found: readonly string[], { tests }: Options): readonly string[] {
  const exclusions = tests.filter(isExclusion).map((glob) => glob.slice(1));
  const isExcluded = matchesAny(exclusions);
  const ids = exclusions.length > 0 ? found.filter((id) => !isExcluded(id)) : found;
  ids.forEach(checkId);
  return ids;
}

function whyNoItems({ tests, itemsFile, runner, workingDirectory, ownerOptions }: Options, found: number): string {
  if (found > 0) {
    const { owners, ownership } = ownerOptions;
    return `${option('owners')} is ${JSON.stringify(owners.join(', '))} and ${option('ownership')} is ${ownership}, which select none of the ${found} items. Correct them`;
  }
  if (itemsFile !== undefined)
    return `${option('items-file')} is ${JSON.stringify(itemsFile)}, which lists no item. Fill it`;
  const where = `in ${JSON.stringify(workingDirectory)}`;
  if (tests.length > 0) {
    return `${option('tests')} is ${JSON.stringify(tests.join(', '))}, which matches no file ${where}. Check the globs and the checkout`;
  }
  return `${option('tests')} is not set, and ${runner ?? 'the common patterns'} found no test file ${where}. ${runner ? "Check the checkout and the runner's paths and filters, or" : 'Check out the repository and'} set ${option('tests')}`;
}

/** Whether the command does more than start one program, and so may build or generate tests. */
export function doesMore({ reading }: Checkout): boolean {
  return reading !== undefined && (reading.steps.length > 1 || reading.files !== '');
}

/** The items that this suite runs. */
export async function discoverItems(options: Options, checkout: Checkout): Promise<FoundItems> {
  const { root, workspace, log } = checkout;
  const { ids: found, listedBy } = await discoverIds(options, checkout);
  const ids = withoutExcluded(found, options);
  const { ownerOptions, settings } = options;
  const required =
    ownerOptions.owners.length > 0 ||
    ownerOptions.ownership !== 'any' ||
    ownerOptions.requireOwner ||
    (ownerOptions.codeowners ?? ownerOptions.defaultOwner) !== undefined ||
    [settings.algorithm, settings.groupBy].includes('owner');
  const items = ids.length === 0 ? [] : await withOwners(ids, { root, workspace, required }, ownerOptions, log);
  const isOpen = mayBeOpen(options, checkout) && listedBy !== 'user';
  // Behind a script or a build, an empty list may only mean that planning could not see the tests.
  const mayBeHidden = found.length === 0 && doesMore(checkout);
  const open = isOpen && (items.length > 0 || (mayBeHidden && options.ifNoTests === 'error')) ? true : undefined;
  if (items.length === 0 && !open) {
    const why = whyNoItems(options, ids.length);
    if (options.ifNoTests === 'error') throw new UsageError(`${why}, or set ${option('if-no-tests')} to warn.`);
    if (options.ifNoTests === 'warn') log.warn(`${why}.`);
  }
  if (items.length === found.length) return { items, listedBy, open };
  const kept = new Set(items.map((item) => item.id));
  return { items, listedBy, open, leftOut: found.filter((id) => !kept.has(id)) };
}
