// A shard passes only if each of its items was run, or was seen and left out by the runner's own filter.
import path from 'node:path';
import { Failure, UsageError } from '../base/errors.js';
import { digest } from '../base/keys.js';
import { groupBy } from '../base/lists.js';
import type { Log } from '../base/log.js';
import { option } from '../base/option-names.js';
import { isWithin } from '../base/paths.js';
import { count, listSome } from '../base/text.js';
import { hasFailed, type ItemResult, type RunnerError } from '../model/results.js';
import type { Adapter } from './adapter.js';
import { firstFile, MANIFESTS, sortedSet } from './files.js';
import { ADAPTERS } from './index.js';
import { errorsIn, itemsIn, leftTestsUnrun, messagesIn } from './plugin/events.js';
import type { PluginEvent } from './plugin/protocol.js';
import { idleResult, withCrashes, withoutOtherParts, withTimeCutShort } from './process/results.js';
import { secondRunner } from './refusals.js';
import { Selection } from './selection.js';

export interface Evidence {
  /** In running order. */
  readonly items: ItemResult[];
  /** See `Result` for these two. */
  readonly errors?: readonly RunnerError[];
  readonly view?: string;
  /** No runner reported to us, at least on some items, so only the user's reports can show that they ran. */
  readonly unchecked?: boolean;
  /** Why the shard cannot be said to have run its tests. */
  readonly failure?: Failure;
}

/** What the plugins of one command wrote, and how it ended. */
export interface Observed {
  readonly selection: Selection;
  readonly journals: readonly (readonly PluginEvent[])[];
  readonly exitCode: number;
  /** All that could be read of the command. */
  readonly commandText: string;
  /** When the command began and was stopped by a signal, if it was. */
  readonly cutShort?: { readonly from: number; readonly to: number };
  /** For each split item, the names in all of its `only` parts. */
  readonly named: ReadonlyMap<string, ReadonlySet<string>>;
}

function cameToItsEnd(journal: readonly PluginEvent[]): boolean {
  return journal.findLast(({ type }) => type === 'announced' || type === 'done')?.type !== 'announced';
}

/** The project that a runner in `folder` tests. One that starts in `tests/` has passed by the rest of its project too. */
function projectOf(folder: string, root: string): string {
  const isTop = folder === root || !isWithin(root, folder) || firstFile(folder, MANIFESTS) !== undefined;
  return isTop ? folder : projectOf(path.dirname(folder), root);
}

function neverStarted({ title, plugin }: Adapter, { exitCode, commandText }: Observed): Failure {
  if (plugin?.barrier?.pattern.test(commandText))
    return new Failure(`${title} never announced itself. ${plugin.barrier.wayOut}`);
  if (exitCode !== 0)
    return new Failure(
      `The command exited with code ${exitCode} before ${title} announced itself. Its output should say why.`,
    );
  return new Failure(
    `The command passed, but ${title} never announced itself, so nothing shows that this shard's tests ran. ` +
      `Check ${option('runner')}, switch off any task runner's cache, and let the command pass its environment on. ` +
      'For a runner in a container, use test-args.',
  );
}

function otherRunner(events: readonly PluginEvent[], { share, folders }: Selection): UsageError | undefined {
  const name = events.find((event) => event.type === 'other')?.name;
  if (name === undefined || share.runner === undefined) return undefined;
  const { title } = ADAPTERS[share.runner];
  if (folders.size > 0) return secondRunner(title, name);
  return new UsageError(
    `The command started ${name}, not ${title}, and Shardwise cannot choose its tests. Use a command that takes test files as its last arguments, without ${option('runner')}.`,
  );
}

/** What is wrong with a command that exited with 0. `silent` are the tasks of which no runner reported. */
function doubtAbout(
  { selection, journals }: Observed,
  silent: readonly string[],
  anyFailed: boolean,
): Failure | undefined {
  const { share, found, folders } = selection;
  const unseen = silent.filter((id) => !found.has(id));
  if (!journals.every(cameToItsEnd) || (anyFailed && (unseen.length < silent.length || leftTestsUnrun(journals)))) {
    return new Failure(
      'The command passed, but the runner did not come to its end, so tests may not have run. ' +
        'Look for a test that ends the process, an option that only lists tests, or a script that hides an exit code.',
    );
  }
  if (found.size === 0 && !selection.mayRunNothing) {
    return new Failure(
      `This command would run none of the plan's items (${listSome(share.allIds, 3)}). ` +
        `Check ${option('working-directory')}, ${option('tests')} and the runner's configuration.`,
    );
  }
  const projects = [...folders].map((folder) => projectOf(folder, share.root));
  // Of appended items, those of another kind may have gone to another program.
  const kinds = new Set([...found].map((id) => path.extname(id)));
  const unreached = unseen.filter((id) =>
    share.runner
      ? !projects.some((project) => isWithin(project, path.resolve(share.root, id)))
      : kinds.has(path.extname(id)),
  );
  if (unreached.length === 0) return undefined;
  const wayOut = share.runner
    ? `If a task runner replayed an earlier run, switch off its cache. If the command does not test them, set ${option('working-directory')} or exclude them in ${option('tests')}.`
    : `Set ${option('runner')}, so that the items need not pass through the command's arguments.`;
  return new Failure(
    `No runner started for ${count(unreached.length, 'item')} of this shard: ${listSome(unreached)}. ${wayOut}`,
  );
}

/** How a part saw the tests that parts name. See `ItemResult`. */
function viewOfPart(events: readonly PluginEvent[], named: ReadonlySet<string>): ItemResult['view'] {
  const tests = events.flatMap((event) =>
    event.type === 'names' ? event.names.map((name, at) => ({ name, value: event.values?.[at] ?? '' })) : [],
  );
  const digestOf = (texts: readonly string[]): string => digest(JSON.stringify(sortedSet(texts)));
  const own = tests.filter(({ name }) => named.has(name));
  return {
    names: digestOf(own.map(({ name }) => name)),
    values: digestOf(tests.map(({ value }) => value)),
    pairs: digestOf(own.map(({ name, value }) => `${name}\0${value}`)),
  };
}

export function evidenceOf(observed: Observed, log: Log): Evidence {
  const { selection, journals, exitCode } = observed;
  const errors = errorsIn(journals.flat(), selection.share.root, selection.idOf);
  const evidence = weigh(observed, errors.length > 0, log);
  return errors.length > 0 && (exitCode !== 0 || evidence.failure) ? { ...evidence, errors } : evidence;
}

function weigh(observed: Observed, hasErrors: boolean, log: Log): Evidence {
  const { selection, journals, exitCode, named, cutShort } = observed;
  const { share, tasks, found } = selection;
  const events = journals.flat();
  for (const message of messagesIn(events, 'info')) log.info(message);
  for (const message of messagesIn(events, 'warning')) log.warn(message);
  const lists = groupBy(events, (event) => (event.type === 'names' ? selection.idOf(event.file) : undefined));
  const items = withoutOtherParts(itemsIn(events, selection.idOf, cutShort?.to), tasks);
  const withViews = (all: readonly ItemResult[]): ItemResult[] =>
    all.map((item) => {
      const [list, names] = [lists.get(item.id), named.get(item.id)];
      return list && names ? { ...item, view: viewOfPart(list, names) } : item;
    });

  if (cutShort) return { items: withTimeCutShort(items, [...tasks.values()], (cutShort.to - cutShort.from) / 1000) };
  const [refusal] = messagesIn(events, 'refusal').map((message) => new UsageError(message));
  const failure =
    selection.failure ??
    refusal ??
    otherRunner(events, selection) ??
    messagesIn(events, 'failure').map((message) => new Failure(message))[0];
  if (failure) return { items, failure };
  if (selection.folders.size === 0)
    return {
      items,
      unchecked: !share.runner,
      failure: share.runner && neverStarted(ADAPTERS[share.runner], observed),
    };

  if (events.some(({ type }) => type === 'unread')) return { items, unchecked: true };

  const reported = new Set(items.map(({ id }) => id));
  const silent = [...tasks.keys()].filter((id) => !reported.has(id));
  if (exitCode !== 0) {
    // After a failure the runner may have stopped early, and then silence does not mean that an item had nothing to run.
    const blamed = journals.every(cameToItsEnd) ? [] : silent.filter((id) => found.has(id)).map((id) => ({ id }));
    return { items: withViews(withCrashes(items, blamed, exitCode)) };
  }
  const doubt = doubtAbout(observed, silent, hasErrors || items.some(hasFailed));
  if (doubt) return { items, failure: doubt };
  const idle = silent.filter((id) => found.has(id)).map(idleResult);
  if (!share.runner) return { items: [...items, ...idle], unchecked: idle.length < silent.length };
  const ignored = silent.filter((id) => !found.has(id)).map((id): ItemResult => ({ ...idleResult(id), ignored: true }));
  return { items: withViews([...items, ...idle, ...ignored]), view: digest(JSON.stringify(sortedSet(found))) };
}
