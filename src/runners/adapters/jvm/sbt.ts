import path from 'node:path';
import { UsageError } from '../../../base/errors.js';
import { option } from '../../../base/option-names.js';
import type { Adapter, Invocation, RunnerStart, Task } from '../../adapter.js';
import { batches } from '../../command/limits.js';
import { globIds, readSource, sortedSet } from '../../files.js';
import { reportedItems } from '../../process/reported.js';
import { withIdle } from '../../process/results.js';
import { classesOf, discoverSources, isPlainlyNoTest } from './classes.js';
import { ownersOf, refuseOthers } from './owners.js';
import { watchReports } from './reports.js';

/** The `test` task, with any project, configuration or `+` before it, alone or among commands joined by `;`. */
const TEST_TASK = /(?<=^|[\s;+/:])test(?=\s*(;|$))/g;
/** The same, with its configuration: `IntegrationTest/test`, or in the older syntax `it:test`. */
const SCOPED_TEST_TASK = /(?:(?<=^|[\s;+/])(?:([A-Z]\w*)\s*\/\s*|([\w-]+):)|(?<=^|[\s;+/:]))test(?=\s*(?:;|$))/g;
/** Settings and plugins that put tests outside `src/test`. */
const MOVES_SOURCES =
  /\bTest\s*\/\s*(?:\w*[sS]ourceDirector(?:y|ies)|(?:scala|java)Source|sourceGenerators|(?:unmanagedS|s)ources)\b|\b(?:\w*[sS]ourceDirector(?:y|ies)|(?:scala|java)Source|sourceGenerators)\s+in\s+Test\b|\bPlay(?:Scala|Java|Service|MinimalJava)\b/;

function testOnly(classes: readonly string[]): string {
  return ['testOnly', ...classes].join(' ');
}

/** sbt cannot be asked for its tests, and `testOnly` says nothing of the ones that it was not given. */
async function refuseUnknownSets({ root, allIds, userListed }: RunnerStart, tasks: readonly string[]): Promise<void> {
  const sets = sortedSet(
    tasks
      .flatMap((task) => [...task.matchAll(SCOPED_TEST_TASK)])
      .map(([, name, older]) => (name ?? older ?? 'Test').replace(/^test$/, 'Test')),
  );
  const other = sets.find((set) => set !== 'Test');
  const listsOthers = userListed && allIds.some((id) => !/(^|\/)src\/test\//.test(id));
  if (other !== undefined && (sets.length > 1 || !listsOthers)) {
    throw new UsageError(
      `The command tests the configuration ${other}, whose classes the plan may lack. Give it a command of its own, with its own ${option('name')} ` +
        `and with ${option('tests')} set to its sources. If ${other} is a project, write ${other}/Test/test.`,
    );
  }
  if (userListed) return;
  for (const id of await globIds(root, ['**/*.sbt', 'project/*.scala', '!**/{target,src}/**'])) {
    const setting = MOVES_SOURCES.exec(readSource(path.join(root, id)).replace(/^\s*\/\/.*/gm, ''))?.[0];
    if (setting === undefined) continue;
    throw new UsageError(
      `${id} has ${setting}, so there may be tests outside src/test, which the plan lacks. Set ${option('tests')} to globs for all test sources where the plan is made.`,
    );
  }
}

export const sbt: Adapter = {
  title: 'sbt',
  outputs: ['**/test-reports/*.xml'],
  skipsAfterFailure: true,
  recognises: (program) => /^sbt[nx]?$/.test(program),

  discover: (context) => discoverSources(context),

  // One word, because sbt reads each argument as a command.
  testArgs: (ids, { root }) => (ids.length === 0 ? [] : [testOnly(ids.flatMap((id) => classesOf(root, id)))]),

  async survey(start) {
    const { root, command } = start;
    const { head, args, scriptArgs } = command;
    const isTask = (arg: string): boolean => !arg.startsWith('-') && arg.match(TEST_TASK) !== null;
    const own =
      [...scriptArgs, ...args].find((arg) => /\btest(Only|Quick|Full)\b|(^|;)\s*all\s[^;]*\btest\b/.test(arg)) ??
      scriptArgs.find(isTask);
    if (own !== undefined) {
      throw new UsageError(
        `The command has "${own}", and Shardwise needs testOnly for itself. Write it as in: sbt test`,
      );
    }
    const commands = args.some(isTask) ? args : [...args, 'test'];
    await refuseUnknownSets(start, commands.filter(isTask));
    const wordsFor = (classes: readonly string[]): string[] => [
      ...head,
      ...commands.map((arg) => (isTask(arg) ? arg.replace(TEST_TASK, () => testOnly(classes)) : arg)),
    ];
    const freshReports = await watchReports(root, ['**/test-reports/*.xml']);
    const invocationOf = (tasks: readonly Task[], classes: readonly string[]): Invocation => ({
      words: wordsFor(classes),
      tasks,
      async results(exitCode) {
        const items = reportedItems(start, await freshReports());
        if (exitCode !== 0) return items;
        refuseOthers(root, items, classes, 'Look for an alias or a task that runs tests, and name test in its place.');
        // A source file may turn out to hold no test. With no report at all, that has to be plain from its text.
        return withIdle(items, items.length > 0 ? tasks : tasks.filter(({ id }) => isPlainlyNoTest(root, id)));
      },
    });
    return {
      found: start.allIds,
      launch(tasks, leftOut) {
        const { own: classesFor } = ownersOf(start, leftOut);
        // With no class, testOnly runs everything.
        const busy = tasks.filter((task) => classesFor([task]).length > 0);
        const twice = (task: Task): string[] => classesFor([task]).flatMap((name) => [name, name]);
        return batches(busy, twice, wordsFor([])).map((batch) => invocationOf(batch, classesFor(batch)));
      },
      launchAsItIs: () => [
        { words: [...head, ...commands], tasks: [], results: async () => reportedItems(start, await freshReports()) },
      ],
    };
  },
};
