import { realpathSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { asArgument } from '../../../base/text.js';
import type { ItemResult } from '../../../model/results.js';
import type { Adapter, Command, Invocation, RunnerStart, Survey, Task } from '../../adapter.js';
import { allArgs, hasOption, mapOption, numbered, separate, valuesOf } from '../../command/args.js';
import { readSource, sortedSet } from '../../files.js';
import { reportedItems } from '../../process/reported.js';
import { withIdle } from '../../process/results.js';
import { ask } from '../../process/spawn.js';
import { isPartial, unsplit } from '../../tasks.js';
import { configuredReport, narrowedConfig, readConfig } from './config.js';
import { withDependencies } from './depends.js';
import { FILES } from './embedded.js';
import { filesByItem, guessedFiles, phpMarks, REPORT_OPTIONS, TAKES_VALUE } from './files.js';
import { filtersOf, methodUnits } from './parts.js';

/** The copy of the configuration takes the place of these. */
const REPLACED = ['-c', '--configuration', '--testsuite', '--exclude-testsuite'];
const SELECTING = ['--filter', '--exclude-filter', '--group', '--exclude-group', '--covers', '--uses'];
const RUNS_NO_TESTS =
  /^(-h$|--(help|version|(atleast|check)-version|list-|(generate|migrate)-configuration|warm-coverage-cache))/;

interface Call {
  readonly tasks: readonly Task[];
  readonly filter?: string;
}

async function listTests({ head, args, env }: Command, file: string, root: string): Promise<string | undefined> {
  const setUp = ['-c', '--configuration', '--bootstrap'].flatMap((name) =>
    valuesOf(args, name).flatMap((value) => [name, value]),
  );
  const answer = await ask({ words: [...head, ...setUp, '--list-tests', file], env }, root);
  return answer?.ok ? answer.stdout : undefined;
}

/** A filter holds for all files of an invocation, so each part has its own. */
async function callsOf(start: RunnerStart, command: Command, tasks: readonly Task[]): Promise<Call[]> {
  const whole = tasks.filter((task) => !isPartial(task));
  const calls: Call[] = whole.length > 0 ? [{ tasks: whole }] : [];
  for (const task of tasks.filter(isPartial)) {
    const file = path.resolve(start.root, task.id);
    const fixed = [...command.head, ...command.args, file, start.scratch];
    const filters = await filtersOf(task, readSource(file), fixed, () => listTests(command, file, start.root));
    calls.push(...filters.map((filter) => ({ tasks: [task], filter })));
  }
  return calls;
}

function reportedIn(start: RunnerStart, report: string): { items: ItemResult[]; ranNothing: boolean } {
  // A fatal error, or a test that ends the process, leaves an empty file.
  const text = readSource(report);
  const ranNothing = /^(?![^]*<testcase)[^]*<testsuites/.test(text);
  return { items: text === '' || ranNothing ? [] : reportedItems(start, [report]), ranNothing };
}

function invocationOf(
  start: RunnerStart,
  call: Call,
  number: number,
  paths: { config: string; report: string },
): Invocation {
  const { command } = start;
  const { options } = separate(command.args, TAKES_VALUE);
  const kept = mapOption(options, [...REPLACED, '--log-junit'], () => undefined).filter(
    (arg) => arg !== '--no-configuration',
  );
  const args = [
    ...mapOption(kept, REPORT_OPTIONS, (file) => numbered(file, number)),
    ...['--configuration', paths.config, '--log-junit', paths.report],
    ...(call.filter === undefined ? [] : ['--filter', call.filter]),
  ];
  return {
    words: [...command.head, ...args],
    tasks: call.tasks,
    // That is a failure under failOnEmptyTestSuite, but here the selected tests are on other shards, or gone.
    wasIdle: (exitCode) =>
      exitCode === 1 && hasOption(args, ...SELECTING) && reportedIn(start, paths.report).ranNothing,
    results(exitCode) {
      const { items, ranNothing } = reportedIn(start, paths.report);
      return exitCode === 0 && (ranNothing || items.length > 0) ? withIdle(items, call.tasks) : items;
    },
  };
}

async function survey(given: RunnerStart): Promise<Survey | undefined> {
  const { command, root, scratch } = given;
  if (command.args.some((arg) => RUNS_NO_TESTS.test(arg))) return undefined;
  const config = readConfig(root, command.args);
  const files = await filesByItem(given);
  const start = { ...given, allIds: [...new Set([...given.allIds, ...files.keys()])] };
  // PHPUnit writes one JUnit report, so where the user asks for it we read theirs.
  const usersReport = valuesOf(command.args, '--log-junit').at(-1) ?? (config && configuredReport(config));
  const ownReport = path.join(scratch, 'junit.xml');
  const copies: string[] = [];

  const prepared = (call: Call): Invocation => {
    const number = start.nextNumber();
    // The copy stands beside the original, so that its relative paths hold.
    const copy = path.join(config?.folder ?? scratch, `.shardwise-${path.basename(scratch)}-${number}.xml`);
    const report = path.resolve(root, numbered(usersReport ?? ownReport, number));
    const setUp = (): void => {
      copies.push(copy);
      writeFileSync(
        copy,
        narrowedConfig(
          config,
          call.tasks.flatMap(({ id }) => files.get(id) ?? []),
          number,
        ),
      );
      // A report that an earlier run left must not be taken for this one's.
      if (readSource(report) !== '') rmSync(report);
    };
    return { ...invocationOf(start, call, number, { config: copy, report }), setUp };
  };
  return {
    found: [...files.keys()],
    async launch(planned, leftOut, passed) {
      const tied = withDependencies(start, planned, files, leftOut, passed);
      const tasks = hasOption(command.args, '--filter')
        ? unsplit(tied, 'The command has its own --filter', start.log)
        : tied;
      return (await callsOf(start, command, tasks)).map(prepared);
    },
    launchAsItIs() {
      const words = [
        ...command.head,
        '--log-junit',
        ownReport,
        ...mapOption(command.args, ['--log-junit'], () => undefined),
      ];
      return [{ words, tasks: [], results: () => reportedIn(start, ownReport).items }];
    },
    finish() {
      for (const copy of copies) rmSync(copy, { force: true });
    },
  };
}

const recognises: Adapter['recognises'] = (program) => /^(simple-)?phpunit(-[\d.]+)?$/.test(program);

export const phpunit: Adapter = {
  title: 'PHPUnit',
  signs: /\bphpunit\b/,
  recognises,

  async discover({ root, userListed, command, glob }) {
    if (userListed) return { ids: [...userListed], listedBy: 'user' };
    const known = guessedFiles(realpathSync(root), allArgs(command));
    return { ids: known ? sortedSet(known.keys()) : await glob(['**/*Test.php', '!vendor/**']), listedBy: 'defaults' };
  },

  testArgs: (ids) => ids.map(asArgument),

  units: (id, tests, root) => methodUnits(readSource(path.resolve(root, id)), tests),

  plugin: { name: 'phpunit', files: FILES, marks: phpMarks },
  survey,
};
