// Runs the tasks of a runner that is given another command line. It plays the part of a plugin for that runner.
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { Failure, UsageError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { listSome } from '../base/text.js';
import type { Adapter, Command, Invocation, Launch, Task } from './adapter.js';
import { allArgs } from './command/args.js';
import type { Host } from './plugin/channel.js';
import { eventsOf, openJournal } from './plugin/events.js';
import type { FileTask, PluginEvent, Reply, Setup } from './plugin/protocol.js';
import { unreportedTasks, withCrashes } from './process/results.js';
import { stream, type Ending, type Terminal } from './process/spawn.js';

/** A runner's start, and the ways to reach Shardwise and the terminal from there. */
export interface Caught extends Pick<Setup, 'allIds' | 'toAdd' | 'open' | 'watching'> {
  /** The runner's name, or `generic`. */
  readonly runner: string;
  readonly survey: NonNullable<Adapter['survey']>;
  readonly command: Command;
  readonly cwd: string;
  readonly home: string;
  readonly host: Host;
  readonly terminal: Terminal;
  /** Takes each invocation in place of starting it. */
  readonly dryRun?: (invocation: Invocation) => void;
}

type Note = (...events: PluginEvent[]) => void;

function noReport({ words }: Invocation, silent: readonly Task[]): Failure {
  return new Failure(
    `${words[0] ?? ''} exited with code 0, but reported nothing of ${listSome(silent.map(({ id }) => id))}, so those tests may not have run. ` +
      'Look for a test that ends the process, a task that was skipped or cached, or reports that are switched off.',
  );
}

/** Runs every invocation, also after a failure. The exit code is that of the first to fail. */
async function runBatch(launch: Launch, { runner, cwd, terminal, dryRun }: Caught, note: Note): Promise<Ending> {
  for (const { id } of launch.flatMap(({ tasks, results }) => (results ? tasks : [])))
    note({ type: 'due', file: path.resolve(cwd, id) });
  let firstFailure = 0;
  for (const invocation of launch) {
    dryRun?.(invocation);
    if (dryRun) continue;
    invocation.setUp?.();
    const { interrupted, exitCode: own } = await stream(invocation, cwd, terminal, invocation.output);
    const exitCode = !interrupted && invocation.wasIdle?.(own) ? 0 : own;
    firstFailure ||= exitCode;
    const items = await invocation.results?.(exitCode);
    if (!items && runner !== 'generic') note({ type: 'unread' });
    for (const item of items ? withCrashes(items, interrupted ? [] : invocation.tasks, exitCode) : []) {
      for (const event of eventsOf(item, path.resolve(cwd, item.id))) note(event);
    }
    if (interrupted) return { exitCode, interrupted };
    const silent = unreportedTasks(items ?? [], invocation.tasks);
    if (items && exitCode === 0 && silent.length > 0) throw noReport(invocation, silent);
  }
  return { exitCode: firstFailure, interrupted: false };
}

/** Starts the runner for batch after batch. `launchOf` gives no invocation for a batch that has nothing for it. */
async function runQueue(
  batches: NonNullable<Reply['batches']>,
  launchOf: (tasks: readonly FileTask[]) => Promise<Launch>,
  caught: Caught,
  note: Note,
): Promise<Ending> {
  let [firstFailure, failedStarts, restarts] = [0, 0, false];
  for (let after = 0; ; after++) {
    const reply = await caught.host.nextBatch({ after, restarts, failedStarts });
    if (reply.batches.length === 0) return { exitCode: firstFailure, interrupted: false };
    const launch = await launchOf(reply.batches.flatMap((batch) => batches[batch] ?? []));
    restarts = launch.length > 0;
    const ending = await runBatch(launch, caught, note);
    if (ending.interrupted) return ending;
    firstFailure ||= ending.exitCode;
    failedStarts = ending.exitCode === 0 ? 0 : failedStarts + 1;
  }
}

async function surveyAndRun(caught: Caught, note: Note, log: Log): Promise<Ending> {
  const { runner, command, cwd, home } = caught;
  let invocations = 0;
  const scratch = mkdtempSync(path.join(home, '..', '..', 'start-'));
  const survey = await caught.survey({
    ...caught,
    userListed: caught.toAdd.length > 0,
    root: cwd,
    scratch,
    log,
    nextNumber: () => invocations++,
  });
  const untouched = (): Promise<Ending> => stream({ words: [...command.head, ...command.args] }, cwd, caught.terminal);
  if (!survey) return untouched();
  const ids = new Map(survey.found.map((id) => [path.resolve(cwd, id), id]));
  const reply = await caught.host.announce({
    runner,
    cwd,
    args: allArgs(command),
    files: runner === 'generic' ? [] : [...ids.keys()],
  });
  if (reply.exit !== undefined) return { exitCode: reply.exit, interrupted: false };
  if (reply.free) return untouched();

  note({ type: 'announced', files: [] });
  const leftOut = new Set(reply.leftOut.map((file) => ids.get(file) ?? file));
  const launchOf = async (all: readonly FileTask[]): Promise<Launch> => {
    const having = (passed: true | undefined): Task[] =>
      all
        .filter((task) => task.passed === passed)
        .map(({ file, only, except }) => ({ id: ids.get(file) ?? file, only, except }));
    return (
      (caught.watching ? survey.launchAsItIs?.() : undefined) ?? survey.launch(having(undefined), leftOut, having(true))
    );
  };
  try {
    const ending = reply.batches
      ? await runQueue(reply.batches, launchOf, caught, note)
      : await runBatch(await launchOf(reply.tasks), caught, note);
    if (!ending.interrupted) note({ type: 'done' });
    return ending;
  } finally {
    survey.finish?.();
  }
}

/** All that it has to say goes into a journal, so that it is the same in the relay and in Shardwise's own process. */
export async function runCaught(caught: Caught): Promise<Ending> {
  const note = openJournal(caught.home);
  const say = (type: 'info' | 'warning') => (message: string) => {
    note({ type, message });
  };
  try {
    return await surveyAndRun(caught, note, { info: say('info'), warn: say('warning') });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const isUsage = error instanceof UsageError;
    note({ type: isUsage ? 'refusal' : 'failure', message: error.message });
    return { exitCode: isUsage ? 2 : 1, interrupted: false };
  }
}
