// Runs exactly one shard's tests with the user's command.
import { mkdirSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { Failure } from '../base/errors.js';
import { fileOf } from '../base/ids.js';
import { groupBy } from '../base/lists.js';
import type { Log } from '../base/log.js';
import { tidy } from '../base/numbers.js';
import { option } from '../base/option-names.js';
import { kindOf } from '../base/paths.js';
import { count, printable, shellQuote } from '../base/text.js';
import { busyShards, knownIds } from '../model/plan-queries.js';
import type { Plan, Shard } from '../model/plan.js';
import type { Claimed, Result } from '../model/results.js';
import { hashText } from '../plan/algorithms/hash.js';
import type { Invocation, Task } from './adapter.js';
import { appendItems } from './adapters/generic/index.js';
import { refuseLostItems } from './adapters/generic/lost-items.js';
import { chooseRunner } from './choose-runner.js';
import { display } from './command/find-runner.js';
import { readCommand, textOfReading, type UserCommand } from './command/read-command.js';
import { Dealer, type Feed, type Watch } from './dealer.js';
import { evidenceOf, type Evidence } from './evidence.js';
import { readSource } from './files.js';
import { logHints } from './hints.js';
import { ADAPTERS } from './index.js';
import { ReportKeeper } from './keep-reports.js';
import type { RunnerName } from './names.js';
import { answering, type Host } from './plugin/channel.js';
import { itemsIn, readJournals } from './plugin/events.js';
import { homeIn } from './plugin/install.js';
import { withScratch } from './process/scratch.js';
import { stream, type Ending, type Terminal } from './process/spawn.js';
import { logLeftOut } from './rerun.js';
import { runCaught } from './run-batch.js';
import { Selection } from './selection.js';
import { listedIn, shareOf } from './share.js';
import { namedTests, withoutRepeatedSkips } from './tasks.js';
import { withUnrun } from './unrun.js';
import { prepareEnvironment, wayIn } from './way-in.js';

export interface ShardRequest {
  readonly command: UserCommand;
  /** Inferred from the command if absent. */
  readonly runner?: RunnerName;
  readonly root: string;
  readonly plan: Plan;
  readonly shard: Shard;
  /** The CLI's script, which is started again as the relay. */
  readonly cli: string;
  readonly terminal?: Terminal;
  /** Set if the shard runs what it claims from the plan's queue. */
  readonly feed?: Feed;
  /** An earlier attempt, whose passes are left out. */
  readonly earlier?: Result;
  /** A later attempt may leave out by name what passes in this one. */
  readonly mayRerun?: boolean;
  /** Globs of the reports that the command writes. */
  readonly reports?: readonly string[];
  /** Run all that the command finds, whatever the plan says. */
  readonly watching?: boolean;
  /** Takes the commands in place of starting them. */
  readonly dryRun?: (line: string) => void;
  readonly log: Log;
}

export interface ShardOutcome extends Evidence, Ending {
  /** The runner whose adapter chose the tests. Without one they were appended, and split items ran whole. */
  readonly runner?: RunnerName;
  /** All that it was to run. */
  readonly tasks?: readonly Task[];
  /** See `Result`. */
  readonly starts?: readonly string[];
  readonly queue?: Pick<Claimed, 'waited' | 'starts'>;
  /** The reports of earlier batches, under their new names. */
  readonly keptReports?: readonly string[];
}

/** An id such as `test_a.py::TestX` or `a_spec.rb:12` is written in the runner's own syntax, and goes to it as it is. */
function isSelector(root: string, id: string): boolean {
  return fileOf(id) !== id && !kindOf(path.resolve(root, id)) && kindOf(path.resolve(root, fileOf(id))) === 'file';
}

/** A command that passed must have left nothing in the queue that its runner would run. */
async function finishQueue(dealer: Dealer, selection: Selection, feed: Feed): Promise<Failure | undefined> {
  if (dealer.ending) return undefined;
  if (selection.hasMoreToFind) {
    return new Failure(
      `The command passed, but its runner ended before the queue did. Look for a script that hides an exit code or a plugin that runs the tests its own way, or turn ${option('queue')} off.`,
    );
  }
  // The merge wants a result for each batch, also for one in which the runner found nothing.
  while (await feed.claim());
  return undefined;
}

function dealerFor(
  request: ShardRequest,
  selection: Selection,
  home: string,
  keeper: ReportKeeper,
): Dealer | undefined {
  const { feed, reports = [], log } = request;
  const { runner, lists } = selection.share;
  const outputs = [...reports, ...((runner && ADAPTERS[runner].outputs) ?? [])];
  const folder = path.join(home, 'events');
  const watch: Watch = {
    mayBeFailing: () =>
      readdirSync(folder).some((name) => /"(failed|error)"/.test(readSource(path.join(folder, name)))),
    items: () => itemsIn(readJournals(folder).flat(), selection.idOf, Date.now()),
    idsIn: (batch) => lists[batch]?.map(({ id }) => id) ?? [],
    beforeRestart: () => keeper.keep([...outputs, ...selection.outputs]),
  };
  return feed && new Dealer(feed, watch, log);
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
  if (request.earlier && share.remainder)
    logLeftOut(
      request.earlier,
      share.lists.map((tasks, at) => (share.held().includes(at) ? tasks : [])),
      share.remainder,
      log,
    );
  if (!runner && !watching) refuseLostItems(command, reading, share);

  return withScratch(async (scratch) => {
    const home = homeIn(scratch);
    mkdirSync(home, { recursive: true });
    const userListed = listedIn(plan) !== undefined && !watching;
    const pathsOf = (ids: readonly string[]): string[] => ids.map((id) => path.resolve(root, id));
    const relay = [process.execPath, request.cli, 'relay', home];
    const way = { command, reading, runner, root, home, relay, listed: listedIn(plan) ? pathsOf(share.allIds) : [] };
    const { words, direct, toAdd } = wayIn(way);
    const selection = new Selection(share, log);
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
      queue: feed !== undefined,
      first: watching || (!feed && busy[0] === shard.shard),
    };
    const marked = prepareEnvironment(way, setup);
    const env = { ...(hasSelectors ? {} : marked), ...sameHashesFor(plan, request.mayRerun === true) };

    const keeper = new ReportKeeper(root, scratch);
    const dealer = dealerFor(request, selection, home, keeper);
    const host: Host = {
      announce: selection.answer,
      nextBatch: (asked) => dealer?.deal(asked) ?? Promise.resolve({ batches: [] }),
    };
    const from = Date.now();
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
    const { exitCode } = ending;
    const keptReports = keeper.restore();
    const isClean = exitCode === 0 && !selection.failure && (selection.folders.size > 0 || !runner);
    const leftOver = isClean && dealer && feed ? await finishQueue(dealer, selection, feed) : undefined;
    const journals = readJournals(path.join(home, 'events'));
    const evidence = evidenceOf(
      {
        selection,
        journals,
        exitCode,
        commandText: textOfReading(reading),
        named: namedTests(plan),
        cutShort: ending.interrupted ? { from, to: Date.now() } : undefined,
      },
      log,
    );
    if (dryRun) return { ...ending, items: [], failure: exitCode === 0 ? undefined : evidence.failure };
    if (!ending.interrupted && !evidence.failure && !watching)
      await logHints(selection, evidence.items, exitCode, reading, userListed, log);
    const failure = evidence.failure ?? leftOver;
    const events = journals.flat();
    const due = groupBy(selection.due, ({ id }) => id);
    const items = withoutRepeatedSkips(evidence.items, (id) => (due.get(id)?.length ?? 0) > 1);
    const isRed = exitCode !== 0 || failure !== undefined;
    const isBlameless = events.some((event) => event.type === 'error' && selection.idOf(event.file) === undefined);
    return {
      ...ending,
      ...evidence,
      failure,
      runner,
      keptReports,
      items: isRed ? withUnrun(items, events, selection.idOf, (id) => due.get(id)?.length ?? 0) : items,
      tasks: [...selection.tasks.values()],
      starts: isRed && !isBlameless ? [...selection.starts.values()] : undefined,
      queue: dealer && { waited: tidy(dealer.waited), starts: dealer.starts },
    };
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
