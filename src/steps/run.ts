import { layOver, neverPassed } from '../analysis/attempts.js';
import { Failure, UsageError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { option } from '../base/option-names.js';
import { listSome } from '../base/text.js';
import { isPart } from '../model/plan-queries.js';
import { hasFailed, type ItemResult, type Result } from '../model/results.js';
import type { Task } from '../runners/adapter.js';
import type { RunnerName } from '../runners/names.js';
import { unreportedTasks } from '../runners/process/results.js';
import { runShard, type ShardRequest } from '../runners/run-shard.js';
import type { ShardOutcome } from '../runners/session.js';
import { isPartial } from '../runners/tasks.js';
import { Claims } from './claims.js';
import { readShardReports, type Measurement, type ShardAssignment } from './record.js';
import { passTermsOf } from './rerun.js';

export interface RunRequest extends Pick<
  ShardRequest,
  'command' | 'cli' | 'terminal' | 'watching' | 'dryRun' | 'earlier' | 'mayRerun'
> {
  readonly claims?: Claims;
  readonly reports: readonly string[];
  /** Fail if neither a runner nor a fresh report shows that the items ran. */
  readonly needsEvidence?: boolean;
}

export interface Ran {
  readonly measurement: Measurement & { exitCode: number };
  /** What Shardwise has to say against the run, beside the command's own exit code. */
  readonly failure?: Failure;
}

const WAS_STOPPED = 'The step was cancelled or timed out before its tests had finished.';

/** What is recorded before the command starts, and stands if nothing replaces it. */
export function notFinished(): Measurement {
  return { items: [], exact: false, startedAt: Date.now(), finishedAt: Date.now(), exitCode: 1, stopped: WAS_STOPPED };
}

function warnOfBlindParts({ plan, shard }: ShardAssignment, runner: RunnerName | undefined, log: Log): void {
  if (runner === undefined || !plan.settings || plan.origin?.runner === runner || !shard.items.some(isPart)) return;
  log.warn(
    `The plan split items without knowing that ${runner} runs them, so tests that rely on each other may be apart. ` +
      `Set runner to ${runner} where the plan is made.`,
  );
}

/** For a command in which no runner reported to us, only `reports` can show what ran. */
function withoutEvidence(
  silent: readonly string[],
  exitCode: number,
  { reports, needsEvidence }: RunRequest,
  log: Log,
): Failure | undefined {
  if (silent.length === 0) return undefined;
  const fact = `The command was given the items as arguments, but nothing shows that ${listSome(silent, 3)} ran.`;
  const wayOut =
    reports.length > 0
      ? `Check ${option('reports')}, or set ${option('runner')}.`
      : `Set ${option('runner')}, or ${option('reports')} to the file that the command writes.`;
  if (exitCode !== 0 || needsEvidence) return new Failure(`${fact} ${wayOut}`);
  log.warn(`${fact} ${wayOut}`);
  return undefined;
}

async function outcomeOf(assignment: ShardAssignment, request: RunRequest, log: Log): Promise<ShardOutcome> {
  const nothing = { exitCode: 0, interrupted: false, items: [] };
  if (request.claims?.held.length === 0) return { ...nothing, runner: assignment.runner };
  try {
    return await runShard({ ...assignment, ...request, feed: request.claims, log });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ...nothing, failure: error };
  }
}

/** A partial attempt must not turn green because the test that had failed was not run, or was skipped. */
function failureLost(
  earlier: Result | undefined,
  items: readonly ItemResult[],
  tasks: readonly Task[],
): Failure | undefined {
  const lost = earlier ? neverPassed(earlier, items, new Set(tasks.filter(isPartial).map(({ id }) => id))) : [];
  if (lost.length === 0) return undefined;
  return new Failure(
    `The command passed, but did not run what had failed before: ${listSome(lost)}. Run this shard again, and it will run whole.`,
  );
}

/** Runs one shard with the user's command, and measures it. */
export async function run(assignment: ShardAssignment, request: RunRequest, log: Log): Promise<Ran> {
  const startedAt = Date.now();
  return settle(assignment, request, await outcomeOf(assignment, request, log), startedAt, log);
}

/** Turns what a command has just done into the shard's measurement. */
export async function settle(
  assignment: ShardAssignment,
  request: RunRequest,
  outcome: ShardOutcome,
  startedAt: number,
  log: Log,
): Promise<Ran> {
  const { claims, earlier } = request;
  const finishedAt = Date.now();
  // A cancelled step has only seconds left, and a claim that is not listed still holds.
  const leaving = claims?.leave();
  if (!outcome.interrupted) await leaving;
  const { runner, interrupted, errors, view, tasks = [] } = outcome;
  warnOfBlindParts(assignment, runner, log);
  const unchecked = outcome.unchecked === true && !request.dryRun;
  const read = unchecked
    ? await readShardReports(
        assignment,
        [...request.reports, ...(outcome.keptReports ?? [])],
        log,
        request.needsEvidence ? startedAt : 0,
      )
    : [];
  const items = [...outcome.items, ...unreportedTasks(outcome.items, read)];
  const reported = new Set(items.map(({ id }) => id));
  const silent =
    unchecked && !request.watching && !interrupted && !items.some(hasFailed)
      ? tasks.flatMap(({ id, only }) => (only ? [] : id)).filter((id) => !reported.has(id))
      : [];
  const doubt = withoutEvidence(silent, outcome.exitCode, request, log);
  const lost = outcome.exitCode === 0 && !request.dryRun ? failureLost(earlier, items, tasks) : undefined;
  const failure = interrupted ? undefined : (outcome.failure ?? doubt ?? lost);
  const exitCode = failure instanceof UsageError ? 2 : outcome.exitCode || (failure ? 1 : 0);
  // An unknown command that failed may well have run its tests, and the job is red either way.
  const stopped = interrupted ? WAS_STOPPED : doubt && outcome.exitCode !== 0 ? undefined : failure?.message;
  return {
    measurement: {
      items: earlier ? layOver(earlier, items, new Set(tasks.map(({ id }) => id))) : items,
      exact: runner !== undefined,
      startedAt,
      finishedAt,
      exitCode,
      errors,
      view,
      stopped,
      queue: claims && { leg: claims.seat.leg, batches: claims.held, waited: 0, starts: 1, ...outcome.queue },
      partial: earlier && true,
      terms: passTermsOf(request.command, assignment.root),
      starts: lost ? undefined : outcome.starts,
    },
    failure,
  };
}
