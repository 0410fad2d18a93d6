import { appendFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../../base/errors.js';
import type { Log } from '../../../base/log.js';
import { option } from '../../../base/option-names.js';
import { kindOf } from '../../../base/paths.js';
import type { Adapter, Invocation, RunnerStart, Task } from '../../adapter.js';
import { hasOption, mapOption, valuesOf } from '../../command/args.js';
import { batches } from '../../command/limits.js';
import { programOf, readSource, sortedSet } from '../../files.js';
import { reportedItems } from '../../process/reported.js';
import { crashedResult } from '../../process/results.js';
import { isPartial, unsplit } from '../../tasks.js';
import { groupNames } from '../../units.js';
import { parseGoCommand, spellings, type GoCommand } from './command.js';
import { goOutput, verdictLog } from './output.js';
import { declaredTests, isInNestedModule, listPackages, packageArgument, packageId, TEST_NAME } from './packages.js';
import { singleTestIn, triesOf } from './tries.js';

const OFFLINE = { GOPROXY: 'off', GOTOOLCHAIN: 'local' };
const COVER_PROFILE = spellings('coverprofile');

/** The packages of one invocation, and the tests to run if not all. */
interface Call {
  readonly tasks: readonly Task[];
  readonly names?: readonly string[];
}

/** The packages that the command would test unsharded, and the folder of each. */
async function findPackages(
  start: RunnerStart,
  command: GoCommand,
): Promise<{ found: string[]; folders: Map<string, string> }> {
  const { root, allIds } = start;
  const program = command.head.find((word) => programOf(word) === 'go');
  // With no package, Go tests the one in its folder. But a plan that was made without the command has all of them.
  const patterns = command.packages.length === 0 && start.open ? ['.'] : command.packages;
  const { packages, faults } = await listPackages(root, patterns, command.flags, { go: program });
  const [fault] = faults;
  if (fault && command.packages.length > 0) {
    throw new UsageError(
      `The command names "${fault.pattern}", which Go cannot test (${fault.reason}). Correct the path or remove it.`,
    );
  }
  const planned = new Map(allIds.map((id) => [packageArgument(root, id), id]));
  const folders = new Map([...planned].map(([argument, id]) => [id, path.resolve(root, argument)]));
  if (!packages) return { found: [...allIds], folders };
  const known = packages.flatMap(({ id, importPath, hasTests }) => {
    const own = planned.get(id) ?? planned.get(importPath);
    folders.set(own ?? id, path.resolve(root, id));
    return own ?? (hasTests ? id : []);
  });
  // What `./...` cannot reach is left to Go, which runs it or says why not.
  const isBeyond = (id: string): boolean => isInNestedModule(root, id) || kindOf(folders.get(id) ?? '') !== 'directory';
  return {
    found: [...known, ...(start.userListed && command.packages.length === 0 ? allIds.filter(isBeyond) : [])],
    folders,
  };
}

/** Go takes one `-run`. If the user's names a single test, as gotestsum's second try does, its part runs it. */
function underUsersFilter(tasks: readonly Task[], { flags }: GoCommand, log: Log): readonly Task[] {
  const all = [...flags, ...(process.env.GOFLAGS ?? '').split(' ')];
  if (!hasOption(all, ...spellings('run', 'bench', 'fuzz'))) return tasks;
  const name = singleTestIn(flags);
  if (name === undefined) return unsplit(tasks, 'The command has its own -run, -bench or -fuzz', log);
  return tasks.filter(({ only, except }) => only?.includes(name) ?? !except?.includes(name)).map(({ id }) => ({ id }));
}

/** `-run` holds for all packages of an invocation, so each part has its own. */
function callsOf(
  start: RunnerStart,
  tasks: readonly Task[],
  folders: Map<string, string>,
  fixed: readonly string[],
): Call[] {
  const whole = batches(
    tasks.filter((task) => !isPartial(task)),
    ({ id }) => [`./${id}`],
    fixed,
  );
  const parts = tasks.filter(isPartial).flatMap((task) => {
    const folder = folders.get(task.id) ?? '';
    // Without the source there is no complement, so no shard may take a part away.
    if (kindOf(folder) !== 'directory')
      return unsplit([task], 'Its source was not found', start.log).map((all) => ({ tasks: [all] }));
    const others = new Set(task.except);
    const names = task.only ?? declaredTests(folder).filter((name) => !others.has(name));
    const groups = batches(names, (name) => [name], [...fixed, task.id]);
    return (groups.length > 0 ? groups : [[]]).map((group) => ({ tasks: [task], names: group }));
  });
  return [...whole.map((group) => ({ tasks: group })), ...parts];
}

function invocationOf(start: RunnerStart, { head, flags }: GoCommand, call: Call, index: number): Invocation {
  const report = path.join(start.scratch, `${index}.jsonl`);
  const selection = [
    ...call.tasks.map(({ id }) => packageArgument(start.root, id)),
    ...(call.names ? [`-run=^(${call.names.join('|')})$`] : []),
    ...mapOption(flags, COVER_PROFILE, (file) => (index === 0 ? file : path.join(start.scratch, `${index}.cover`))),
  ];
  const results: Invocation['results'] = (exitCode) => {
    const items = reportedItems(start, [report]);
    // Go goes on after a failure, so a package that it does not report has failed to build.
    const lost = exitCode === 0 ? [] : call.tasks.filter(({ id }) => !items.some((item) => item.id === id));
    return [...items, ...lost.map(({ id }) => crashedResult(id, exitCode))];
  };
  const verbosity = hasOption(flags, ...spellings('json'))
    ? 'json'
    : hasOption(flags, ...spellings('v', 'bench'))
      ? 'verbose'
      : 'quiet';
  const verdicts = verdictLog();
  return {
    tasks: call.tasks,
    notes: () => triesOf(start, flags, call.tasks, verdicts.byPackage()),
    results,
    words: [...head, ...(verbosity === 'json' ? [] : ['-json']), ...selection],
    output: (write) => goOutput(report, verbosity, write, verdicts.hear),
  };
}

/** Go's tools add up the lines of a profile that repeat, so the profiles of several invocations can be joined. */
function joinProfiles(start: RunnerStart, { flags }: GoCommand, invocations: number): void {
  const profile = valuesOf(flags, ...COVER_PROFILE).at(-1);
  if (profile === undefined) return;
  const target = path.resolve(start.root, valuesOf(flags, ...spellings('outputdir')).at(-1) ?? '.', profile);
  for (let index = 1; index < invocations; index++) {
    const text = readSource(path.join(start.scratch, `${index}.cover`));
    if (text) appendFileSync(target, readSource(target) ? text.replace(/^mode: .*\n/, '') : text);
  }
}

const recognises: Adapter['recognises'] = (program, args) =>
  program === 'gotestsum' || (program === 'go' && args[0] === 'test');

export const go: Adapter = {
  title: 'Go',
  signs: /\b(go|GO\)) test\b|\bgotestsum\b|^go \d/m,
  recognises,

  async discover({ root, userListed, command, glob }) {
    const folderOf = (file: string): string => packageId(root, path.dirname(file));
    if (userListed)
      return { ids: sortedSet(userListed.map((id) => (id.endsWith('.go') ? folderOf(id) : id))), listedBy: 'user' };
    const { packages, flags } = command ? parseGoCommand(command) : { packages: ['./...'], flags: [] };
    const { packages: listed } = await listPackages(realpathSync(root), packages.length > 0 ? packages : ['.'], flags, {
      env: { ...command?.env, ...OFFLINE },
    });
    if (listed) {
      return {
        ids: sortedSet(listed.filter((one) => one.hasTests || one.hasTaggedTests).map(({ id }) => id)),
        listedBy: 'runner',
      };
    }
    const files = await glob(['**/*_test.go', '!**/{testdata,vendor,_*}/**', '!**/_*']);
    const isWorkspace = kindOf(path.join(root, 'go.work')) !== undefined;
    return {
      ids: sortedSet(files.map(folderOf)).filter((id) => isWorkspace || !isInNestedModule(root, id)),
      listedBy: 'defaults',
    };
  },

  testArgs: (ids, { root }) => ids.map((id) => packageArgument(root, id)),

  units: (_id, tests) => groupNames(tests, (name) => (TEST_NAME.test(name) ? name : undefined)),

  packageId,
  plugin: { name: 'go', files: {}, catches: { program: 'go', subcommand: 'test' } },

  async survey(start) {
    const command = parseGoCommand(start.command);
    if (hasOption(command.flags, ...spellings('c', 'list', 'h', 'help'))) return undefined;
    if (hasOption(command.flags, '-C')) {
      throw new UsageError(`The command has -C, which hides its packages. Use ${option('working-directory')} instead.`);
    }
    const { found, folders } = await findPackages(start, command);
    // The reports are matched against packages that the plan lacks, too.
    const known = { ...start, allIds: [...new Set([...start.allIds, ...found])] };
    let invocations = 0;
    return {
      found,
      launch: (tasks) =>
        callsOf(start, underUsersFilter(tasks, command, start.log), folders, [
          ...command.head,
          ...command.flags,
          start.scratch,
        ]).map((call) => invocationOf(known, command, call, invocations++)),
      finish: () => {
        joinProfiles(start, command, invocations);
      },
    };
  },
};
