import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../base/errors.js';
import { isExclusion } from '../../base/globs.js';
import type { Log } from '../../base/log.js';
import { namesFlags, option } from '../../base/option-names.js';
import type { Plan } from '../../model/plan.js';
import { NO_TIMINGS } from '../../model/timings.js';
import { DEFAULT_SUITE, type Options } from '../../options/parse.js';
import type { UserCommand } from '../../runners/command/read-command.js';
import type { SharedPlan } from '../../store/store.js';
import { assignmentOf, canPlan, loadRunners, type Assignment } from '../assignment.js';
import { existingRoot, type Context } from '../context.js';
import { countDifference, failOnDifference, itemDifference, settingsDifference } from './compare-plan.js';
import { followFile, followRun } from './existing-plan.js';
import { discoverItems, doesMore, type Checkout } from './items.js';
import { isLearnt, withLearntItems } from './learnt-items.js';
import { newPlan } from './new-plan.js';

/** Finds or makes the run's plan, and this job's place in it. */
export async function split(
  given: Options,
  context: Context,
  { command, dryRun = false }: { command?: UserCommand; dryRun?: boolean } = {},
): Promise<Assignment & SharedPlan> {
  const { workspace, log } = context;
  // A store remembers which shards have started, and the merge then expects them.
  const starting = dryRun ? undefined : given.shard;
  const suite = given.name ?? DEFAULT_SUITE;
  const takesList = command === undefined && starting !== undefined;
  if (takesList && given.settings.queue) throw needsCommand();
  const root = existingRoot(workspace, given.workingDirectory);
  // A job that follows a plan takes its runner and its folder from there.
  const isPlanning = command !== undefined && given.planFile === undefined && canPlan(given);
  const { reading, runner } = isPlanning
    ? await seeCommand(command, root, given, log)
    : { ...given, reading: undefined };
  const [options, checkout] = [
    { ...given, runner },
    { root, workspace, log, reading },
  ];
  let shared: SharedPlan;
  if (options.planFile !== undefined)
    shared = await followFile(suite, options.planFile, options, context, checkout, starting);
  else if (canPlan(options)) shared = await planOrCheck(suite, options, context, checkout, starting);
  else shared = await followRun(suite, options, context, checkout);
  if (takesList && (shared.plan.batches ?? shared.plan.settings?.queue)) throw needsCommand();
  if (given.settings.queue && !shared.plan.batches && !shared.plan.settings?.queue)
    log.warn(
      `${option('queue')} is true here, but the plan that this job follows has none. Set it where the plan is made.`,
    );
  return { ...shared, ...assignmentOf(shared.plan, options, workspace) };
}

export function needsCommand(): UsageError {
  const wayOut = namesFlags() ? 'Start the tests with shardwise run' : 'Give this step the test command in command';
  return new UsageError(
    `${option('queue')} is true for this plan, so a shard has no list of files: it claims them as it goes. ${wayOut}, or turn ${option('queue')} off.`,
  );
}

async function seeCommand(
  command: UserCommand,
  root: string,
  options: Options,
  log: Log,
): Promise<Pick<Checkout, 'reading'> & Pick<Options, 'runner'>> {
  const { readCommand, chooseRunner } = await loadRunners();
  const reading = await readCommand(command, root);
  const listedIn = options.itemsFile !== undefined ? 'file' : options.tests.every(isExclusion) ? undefined : 'globs';
  return { reading, runner: chooseRunner(command, reading, root, { named: options.runner, listedIn }, log) };
}

async function planOrCheck(
  suite: string,
  options: Options,
  { store, job }: Context,
  checkout: Checkout,
  starting: number | undefined,
): Promise<SharedPlan> {
  const discovery = await discoverItems(options, checkout);
  let shared = await store.findPlan(suite);
  if (!shared) {
    const stored = await store.readTimings(suite);
    const timings = stored?.timings ?? NO_TIMINGS;
    const plan = await newPlan(
      await withLearntItems(discovery, timings, options, checkout),
      timings,
      options,
      checkout,
    );
    // Where shards take turns in one checkout, the first one's build may change what the others find. Any open plan
    // is exact, so they join the one that has begun.
    const begun =
      plan.origin?.open && starting !== undefined && doesMore(checkout)
        ? await store.begunPlan?.(suite, starting)
        : undefined;
    const termsOf = ({ settings, origin }: Plan): unknown =>
      JSON.parse(JSON.stringify([settings, { ...origin, listedBy: '', leftOut: [] }]));
    const isAlike = (other: Plan): boolean => isDeepStrictEqual(termsOf(other), termsOf(plan));
    // A merge may have changed the timings since the run began, and a new plan could move a failing test away.
    const isAgain = starting !== undefined && (job.attempt > 1 || (options.rerun === 'failed' && !job.countsAttempts));
    const fits = (other: Plan): boolean =>
      isAlike(other) &&
      itemDifference(other, discovery.items, (id) => isLearnt(id, other.origin, checkout.root)).length === 0;
    const resumed = isAgain ? await store.resume?.(suite, job.run, fits) : undefined;
    const offered = resumed ?? (begun && isAlike(begun) ? begun : plan);
    shared = await store.publishPlan(suite, offered, stored, starting);
    if (shared.plan === offered) return shared;
  }
  const { plan } = shared;
  failOnDifference([
    ...countDifference(plan, options.settings.shards),
    ...settingsDifference(plan, options),
    ...itemDifference(plan, discovery.items, (id) => isLearnt(id, plan.origin, checkout.root)),
  ]);
  return shared;
}
