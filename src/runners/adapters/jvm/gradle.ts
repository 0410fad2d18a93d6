import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Failure, UsageError } from '../../../base/errors.js';
import { groupBy } from '../../../base/lists.js';
import { option } from '../../../base/option-names.js';
import { listSome } from '../../../base/text.js';
import type { ItemResult } from '../../../model/results.js';
import type { Adapter, Invocation, RunnerStart, Task } from '../../adapter.js';
import { allArgs, hasOption, separate } from '../../command/args.js';
import { readSource, sortedSet } from '../../files.js';
import { itemsIn, readJournal } from '../../plugin/events.js';
import type { PluginEvent } from '../../plugin/protocol.js';
import { withIdle } from '../../process/results.js';
import { classesOf, discoverSources, selectorsOf, sourcesOf } from './classes.js';
import { FILES } from './embedded.js';
import { ownersOf, unplanned, type Owners } from './owners.js';

const SCRIPT = 'shardwise.gradle';
const TAKES_VALUE = /^(-[xpI]|--exclude-task|--project-dir|--init-script)$/;

/** The folders under `src` that the tasks suggest. It is only a guess: the init script sees what really runs. */
function testSets(args: readonly string[]): string[] {
  const tasks = separate(args, TAKES_VALUE).paths.map((task) => task.replace(/.*:/, ''));
  const named = tasks.filter((task) => /^\w+Test$/.test(task));
  return ['test', ...named, ...(tasks.some((task) => /^(check|build)$/.test(task)) ? ['!(android)Test'] : [])];
}

function linesIn({ scratch }: RunnerStart, name: string): string[] {
  return readSource(path.join(scratch, name)).split('\n').filter(Boolean);
}

/** Throws unless the build shows that each class without a result had nothing to run. */
function checkBuild(start: RunnerStart, owners: Owners, tasks: readonly Task[], events: readonly PluginEvent[]): void {
  const foreign = linesIn(start, 'foreign.txt');
  if (foreign.length > 0) {
    throw new UsageError(
      `Every shard would repeat ${listSome(foreign)}, since only tasks of the type Test can be sharded. Leave each out with -x, and run it in a job of its own.`,
    );
  }
  const ran = sortedSet(events.flatMap((event) => (event.type === 'test' ? [event.file] : [])));
  const strays = ran.filter((name) => owners.of(name) === undefined);
  if (strays.length > 0)
    throw unplanned(strays, `Set ${option('tests')} to globs for the sources of every test set that the command runs.`);
  const countOf = (type: PluginEvent['type']): number => events.filter((event) => event.type === type).length;
  if (countOf('announced') > countOf('done')) {
    throw new Failure(
      'Gradle passed, but a test process ended early, so tests may not have run. Look for a test that calls System.exit.',
    );
  }
  const seen = linesIn(start, 'seen.txt').map((line) => line.split('\t'));
  if (seen.length === 0) {
    throw new Failure(
      "Gradle passed, but no Test task looked at any class, so nothing shows that this shard's tests ran. " +
        'Name a test task, as in ./gradlew test, and look for -x, --dry-run or a task that is disabled.',
    );
  }
  const classes = new Set(seen.map(([, name]) => name));
  const unseen = tasks.filter(({ id }) => !classesOf(start.root, id).some((name) => classes.has(name)));
  if (unseen.length > 0) {
    const message = `Not run, because no Test task of this command takes them: ${listSome(unseen.map(({ id }) => id))}.`;
    (start.userListed ? start.log.warn : start.log.info)(message);
  }
  const bare = [...groupBy(seen, ([task]) => task)].flatMap(([task = '', own]) =>
    own.some(([, name = '']) => owners.of(name) !== undefined) ? [] : [task],
  );
  if (start.userListed && bare.length > 0)
    start.log.warn(
      `No shard runs ${listSome(bare)}, since the plan has no class of it. Add its sources to ${option('tests')}.`,
    );
}

/** With no tasks, the build runs as it is and is only watched. */
function invocationOf(start: RunnerStart, owners: Owners, tasks?: readonly Task[]): Invocation {
  const { command, scratch, userListed } = start;
  // A class that the plan lacks runs, so that it is noticed, unless the user's list left it out.
  const roles = tasks
    ? [
        ...owners.own(tasks).map((name) => `+${name}`),
        ...owners.others(tasks).map((name) => `-${name}`),
        userListed ? '-*' : '+*',
      ]
    : [];
  // Under a queue, an earlier batch has left its own.
  for (const name of ['journal.jsonl', 'seen.txt']) rmSync(path.join(scratch, name), { force: true });
  writeFileSync(path.join(scratch, 'classes.txt'), roles.join('\n'));
  writeFileSync(path.join(scratch, SCRIPT), FILES[SCRIPT]);
  return {
    words: [...command.head, '--init-script', path.join(scratch, SCRIPT), ...command.args],
    tasks: tasks ?? [],
    results(exitCode): ItemResult[] {
      const events = readJournal(path.join(scratch, 'journal.jsonl'));
      const items = itemsIn(events, owners.of);
      if (exitCode !== 0 || !tasks) return items;
      checkBuild(start, owners, tasks, events);
      return withIdle(items, tasks);
    },
  };
}

export const gradle: Adapter = {
  title: 'Gradle',
  outputs: ['**/build/test-results/**/*.xml', '**/build/reports/tests/**', '**/build/jacoco/*.exec'],
  skipsAfterFailure: true,
  recognises: (program) => /^gradlew?$/.test(program),

  discover: (context) => discoverSources(context, testSets(allArgs(context.command)).flatMap(sourcesOf)),

  // Gradle also runs static nested classes, which the filter for their outer class does not match.
  testArgs: (ids, { root }) =>
    ids.flatMap((id) => selectorsOf(root, id, /^[ \t]+[\w ]*\bclass\s+\w/m)).flatMap((name) => ['--tests', name]),

  survey(start) {
    // A shard may well match nothing, so a filter that matches nothing anywhere could not be noticed.
    if (hasOption(allArgs(start.command), '--tests')) {
      throw new UsageError(
        `The command has --tests, and Shardwise chooses the classes itself. Choose them with ${option('tests')} where the plan is made.`,
      );
    }
    return Promise.resolve({
      found: start.allIds,
      launch: (tasks, leftOut) => (tasks.length > 0 ? [invocationOf(start, ownersOf(start, leftOut), tasks)] : []),
      launchAsItIs: () => [invocationOf(start, ownersOf(start, new Set()))],
    });
  },
};
