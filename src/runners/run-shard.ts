// Runs exactly one shard's tests with the user's command.
import { mkdirSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileOf } from '../base/ids.js';
import { kindOf } from '../base/paths.js';
import { count, printable, shellQuote } from '../base/text.js';
import { busyShards, knownIds } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { hashText } from '../plan/algorithms/hash.js';
import type { Invocation, Task } from './adapter.js';
import { appendItems } from './adapters/generic/index.js';
import { refuseLostItems } from './adapters/generic/lost-items.js';
import { chooseRunner } from './choose-runner.js';
import { display } from './command/find-runner.js';
import { readCommand, textOfReading, type UserCommand } from './command/read-command.js';
import { readSource } from './files.js';
import { logHints } from './hints.js';
import { ADAPTERS } from './index.js';
import { ReportKeeper } from './keep-reports.js';
import type { RunnerName } from './names.js';
import { answering } from './plugin/channel.js';
import { readJournals } from './plugin/events.js';
import { homeIn } from './plugin/install.js';
import { withScratch } from './process/scratch.js';
import { stream, type Terminal } from './process/spawn.js';
import { logLeftOut } from './rerun.js';
import { runCaught } from './run-batch.js';
import { Session, type ShardOutcome } from './session.js';
import { listedIn, shareOf, type ShareRequest } from './share.js';
import { namedTests } from './tasks.js';
import { prepareEnvironment, wayIn } from './way-in.js';

export interface ShardRequest extends ShareRequest {
  readonly command: UserCommand;
  /** Inferred from the command if absent. */
  readonly runner?: RunnerName;
  readonly root: string;
  /** The CLI's script, which is started again as the relay. */
  readonly cli: string;
  readonly terminal?: Terminal;
  /** A later attempt may leave out by name what passes in this one. */
  readonly mayRerun?: boolean;
  /** Globs of the reports that the command writes. */
  readonly reports?: readonly string[];
  /** Takes the commands in place of starting them. */
  readonly dryRun?: (line: string) => void;
}

/** An id such as `test_a.py::TestX` or `a_spec.rb:12` is written in the runner's own syntax, and goes to it as it is. */
function isSelector(root: string, id: string): boolean {
  return fileOf(id) !== id && !kindOf(path.resolve(root, id)) && kindOf(path.resolve(root, fileOf(id))) === 'file';
}

export async function runShard(request: ShardRequest): Promise<ShardOutcome> {
  const { command, plan, shard, watching = false, terminal = 'inherit', dryRun, feed, log } = request;
  const root = realpathSync(request.root);
  const reading = await readCommand(command, root);
  const chosen = chooseRunner(command, reading, root, { named: request.runner, listedIn: listedIn(plan) }, log);
  const hasSelectors = knownIds(plan).some((id) => isSelector(root, id));
  const runner = hasSelectors ? undefined : chosen;
  const share = shareOf(request, root, runner);
  const busy = busyShards(plan).map((one) => one.shard);
  if (!watching && !busy.includes(shard.shard)) return { exitCode: 0, interrupted: false, items: [], runner };
  const mayRun = share.lists.flat();
  if (!watching && mayRun.length === 0 && !share.listFor && !feed)
    return { exitCode: 0, interrupted: false, items: [], runner };
  const held = share.lists.map((tasks, at) => (share.held().includes(at) ? tasks : []));
  if (share.remainder) logLeftOut(held, share.remainder, log);
  if (!runner && !watching) refuseLostItems(command, reading, share);

  return withScratch(async (scratch) => {
    const home = homeIn(scratch);
    mkdirSync(home, { recursive: true });
    const userListed = listedIn(plan) !== undefined && !watching;
    const pathsOf = (ids: readonly string[]): string[] => ids.map((id) => path.resolve(root, id));
    const relay = [process.execPath, request.cli, 'relay', home];
    const way = { command, reading, runner, root, home, relay, listed: listedIn(plan) ? pathsOf(share.allIds) : [] };
    const { words, direct, toAdd } = wayIn(way);
    const own = new Set(mayRun.map(({ id }) => id));
    const others = watching ? [] : pathsOf(share.allIds.filter((id) => !own.has(id)));
    const setup = {
      listing: false,
      root,
      allIds: share.allIds,
      own: pathsOf([...own]),
      others,
      split: pathsOf([...namedTests(plan).keys()]),
      toAdd,
      userListed,
      watching,
      open: share.listFor !== undefined,
      queue: feed !== undefined && runner !== undefined,
      first: watching || (!feed && busy[0] === shard.shard),
    };
    const marked = prepareEnvironment(way, setup);
    const env = { ...(hasSelectors ? {} : marked), ...sameHashesFor(plan, request.mayRerun === true) };

    const keeper = new ReportKeeper(root, scratch);
    const events = path.join(home, 'events');
    const outputs = [...(request.reports ?? []), ...((runner && ADAPTERS[runner].outputs) ?? [])];
    const host: Session = new Session(share, request, {
      journals: () => readJournals(events),
      mayBeFailing: () =>
        readdirSync(events).some((name) => /"(failed|error)"/.test(readSource(path.join(events, name)))),
      beforeRestart: () => keeper.keep([...outputs, ...host.selection.outputs]),
    });
    const { selection } = host;
    const ending = await answering(home, host, async () => {
      if (!direct) {
        dryRun?.(`${describeCommand(command, words)} # runs ${selection.due.map(describeTask).join(' ')}`);
        return dryRun ? { exitCode: 0, interrupted: false } : stream({ words, env }, root, terminal);
      }
      const survey = (runner && ADAPTERS[runner].survey) ?? appendItems;
      const show =
        dryRun &&
        ((invocation: Invocation): void => {
          dryRun(printable(display(invocation.words)));
        });
      return runCaught({
        ...setup,
        runner: runner ?? 'generic',
        survey,
        command: runner ? direct : { ...direct, env },
        cwd: root,
        home,
        host,
        terminal,
        dryRun: show,
      });
    });
    const keptReports = keeper.restore();
    const outcome = await host.conclude(ending, textOfReading(reading));
    if (dryRun) return { ...ending, items: [], failure: ending.exitCode === 0 ? undefined : outcome.failure };
    if (!ending.interrupted && !outcome.failure && !watching)
      await logHints(selection, outcome.items, ending.exitCode, reading, userListed, log);
    return { ...outcome, keptReports };
  });
}

/** Python orders a set by a seed of each process's own, and the parts of a file, like the attempts, must agree on which test is which. */
function sameHashesFor(plan: Plan, mayRerun: boolean): Record<string, string> {
  const isFixed = /^\d+$/.test(process.env.PYTHONHASHSEED ?? '');
  return isFixed || (namedTests(plan).size === 0 && !mayRerun) ? {} : { PYTHONHASHSEED: String(hashText(plan.id)) };
}

function describeCommand(command: UserCommand, words: readonly string[]): string {
  return printable('text' in command ? command.text : display(words));
}

function describeTask({ id, only, except }: Task): string {
  const name = printable(shellQuote(id));
  if (only) return `${name} (${count(only.length, 'test')})`;
  return except ? `${name} (all but ${count(except.length, 'test')})` : name;
}
