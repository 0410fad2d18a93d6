import { groupBy } from '../base/lists.js';
import { option } from '../base/option-names.js';
import { listSome } from '../base/text.js';
import type { Audit, Finding } from '../model/merged-run.js';
import { busyShards, itemsDue } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { sightingsOf, type Result } from '../model/results.js';
import { jobOf, latestResults, standingResults } from './attempts.js';
import { doubleRuns, nothingRan, skippedParts, unreported } from './audit-items.js';
import { absentShards, missingBatches, queuesOf, sharedSeats } from './audit-queue.js';
import { differentTests } from './audit-views.js';
import { shardsIn, type Flaw } from './flaw.js';

export type Verify = 'strict' | 'on' | 'off';

export interface AuditedRun {
  readonly plan?: Plan;
  readonly results: readonly Result[];
  /** True if a re-run made the plan afresh, and some jobs of the matrix were not part of that re-run. */
  readonly partlyRerun?: boolean;
  /** True in a re-run that sees nothing of earlier attempts, whose plan and results may have expired. */
  readonly mayHaveExpired?: boolean;
}

/** These mean that tests may not have run, so they fail the merge unless `verify` is off. */
const GRAVE: readonly Finding['kind'][] = [
  'no-plan',
  'different-plans',
  'missing-shard',
  'different-tests',
  'skipped-part',
  'missing-batch',
  'shared-seat',
];

function differentPlans(plan: Plan, results: readonly Result[]): Flaw[] {
  if (results.every((result) => result.planId === plan.id)) return [];
  const followers = [...new Set(results.map((result) => result.planId))].map((id) => {
    const shards = results.filter((result) => result.planId === id).map((result) => result.shard);
    return `${shardsIn(shards)} followed ${id.slice(0, 12)}`;
  });
  const message =
    `The shards ran on different plans (the run's is ${plan.id.slice(0, 12)}; ${listSome(followers)}), so tests may have ` +
    'been skipped. Re-run all jobs, and give every shard the same items, options and timings.';
  return [{ kind: 'different-plans', message }];
}

function missing(shards: readonly number[]): Flaw[] {
  if (shards.length === 0) return [];
  const message =
    `Planned ${shardsIn(shards)} never reported, so some tests may not have run. ` +
    'If a job failed before its tests, its log says why. Otherwise re-run all jobs, and check that the matrix has a job for every shard.';
  return [{ kind: 'missing-shard', message }];
}

function unfinished(results: readonly Result[]): Flaw[] {
  return [...groupBy(results, ({ stopped }) => stopped)].flatMap(([why, stopped]) =>
    why === undefined
      ? []
      : {
          kind: 'missing-shard',
          message: `Not all tests ran on ${shardsIn(stopped.map(({ shard }) => shard))}. ${why}`,
        },
  );
}

/** Where one shard ran on two systems and another on one, the second system has not run all tests. */
function unevenLegs(plan: Plan, results: readonly Result[]): Flaw[] {
  const legsOf = (shard: number): number =>
    new Set(results.filter((result) => result.shard === shard).map(({ leg }) => leg)).size;
  const reported = busyShards(plan)
    .map(({ shard }) => ({ shard, legs: legsOf(shard) }))
    .filter(({ legs }) => legs > 0);
  const most = Math.max(0, ...reported.map(({ legs }) => legs));
  const short = reported.filter(({ legs }) => legs < most).map(({ shard }) => shard);
  if (short.length === 0) return [];
  const message =
    `Some shards were reported by ${most} jobs, but ${shardsIn(short)} by fewer, so not every system or version ran all tests. ` +
    `Check that each has a job for every shard, or give the odd one its own ${option('name')}.`;
  return [{ kind: 'uneven-legs', message }];
}

/** With a second matrix axis, every shard can have reported although no leg ran them all on one plan. */
function partialRerun(): Flaw {
  const message =
    'This attempt had to make a new plan, but some jobs of the matrix did not report on it, so tests may have been skipped. ' +
    'Re-run all jobs, or start a new run.';
  return { kind: 'different-plans', message };
}

/** A job that left out what another had passed may have taken that one's passes for its own. */
function borrowedPasses(results: readonly Result[]): Flaw[] {
  const twins = [...groupBy(results, jobOf).values()].filter(
    (own) => own.length > 1 && own.some(({ partial }) => partial),
  );
  if (twins.length === 0) return [];
  const message =
    `Two jobs ran as ${shardsIn(twins.flat().map(({ shard }) => shard))} of one leg, so one may have left out tests that only the other had passed. ` +
    `Set ${option('leg')} to what tells them apart, or give each its own ${option('name')}.`;
  return [{ kind: 'shared-seat', message }];
}

/** What is wrong with the shards of a fixed plan. `silent` never reported. */
function fixedProblems(plan: Plan, results: readonly Result[], silent: readonly number[]): Flaw[][] {
  const stopped = new Set(results.flatMap(({ shard, stopped: why }) => (why === undefined ? [] : shard)));
  const reported = new Set(results.map((result) => result.shard));
  const items = plan.shards.flatMap(({ shard, items: own }) => (reported.has(shard) && !stopped.has(shard) ? own : []));
  const sightings = sightingsOf(results);
  const wayOut = "Check that the command runs only its shard's items, and that an empty shard does not start it.";
  return [
    missing(silent),
    [
      ...unevenLegs(plan, results),
      ...skippedParts(plan, results, sightings),
      ...unreported(items, sightings, results),
      ...nothingRan(results),
      ...doubleRuns(items, sightings, wayOut),
    ],
  ];
}

/** The same for a queue, in which each leg has divided the batches in its own way. */
function queueProblems(plan: Plan, results: readonly Result[], silent: readonly number[]): Flaw[][] {
  const gaps = missingBatches(plan, results);
  const wayOut = "A batch runs twice if its claim was in doubt, or if the shards do not share the store's folder.";
  const inLegs = queuesOf(results).flatMap(([, own]) => {
    const due = own.flatMap((result) => (result.stopped === undefined ? itemsDue(plan, result) : []));
    const [items, sightings] = [[...new Set(due)], sightingsOf(own)];
    return [...unreported(items, sightings, own), ...doubleRuns(items, sightings, wayOut)];
  });
  return [gaps.length > 0 ? [...missing(silent), ...gaps] : absentShards(silent), [...inLegs, ...nothingRan(results)]];
}

function verdict(problems: readonly Flaw[], missingShards: readonly number[], verify: Verify): Audit {
  const findings = problems.map((problem): Finding => {
    const fails = verify === 'strict' || (verify === 'on' && GRAVE.includes(problem.kind));
    return { ...problem, level: fails ? 'error' : 'warning' };
  });
  return { complete: findings.length === 0, findings, missingShards };
}

function withoutPlan(mayHaveRun: boolean, verify: Verify): Audit {
  if (!mayHaveRun) {
    const message = 'This run has no plan and no results, so there is nothing to merge. Were its test jobs skipped?';
    return verdict([{ kind: 'no-plan', message }], [], 'off');
  }
  // Passing here would let a re-run turn a failed audit green.
  const message =
    "The run's plan is gone or unreadable, so the run cannot be checked. Re-run all jobs. " +
    'If the test jobs were skipped on purpose, skip the merge job too.';
  return verdict([{ kind: 'no-plan', message }], [], verify);
}

/** Checks a run's results against its plan. Only the latest attempt of each shard and leg counts. */
export function audit(run: AuditedRun, verify: Verify = 'on'): Audit {
  const { plan } = run;
  const results = latestResults(run.results);
  if (!plan) return withoutPlan(results.length > 0 || run.mayHaveExpired === true, verify);
  const reported = new Set(results.map((result) => result.shard));
  const silent = busyShards(plan).flatMap(({ shard }) => (reported.has(shard) ? [] : [shard]));
  const isQueue = plan.batches !== undefined && results.some(({ queue }) => queue);
  const [ofShards = [], ofItems = []] = (isQueue ? queueProblems : fixedProblems)(plan, results, silent);
  const stopped = new Set(results.flatMap(({ shard, stopped: why }) => (why === undefined ? [] : shard)));
  const missingShards = [...(ofShards.some(({ kind }) => kind === 'missing-shard') ? silent : []), ...stopped].sort(
    (a, b) => a - b,
  );
  const problems = [
    ...differentPlans(plan, standingResults(run.results)),
    ...ofShards,
    ...unfinished(results),
    ...sharedSeats(run.results),
    ...borrowedPasses(results),
    ...differentTests(plan, results),
    ...(run.partlyRerun && missingShards.length === 0 ? [partialRerun()] : []),
    ...ofItems,
  ];
  return verdict(problems, missingShards, verify);
}
