// One seeded random workflow with `queue`, `rerun: failed` or both, and the invariants that it must keep.
import { Backend } from '../support/backend.js';
import { randomOf } from '../support/random.js';
import { Clock } from './clock.js';
import { TESTS } from './command-job.js';
import { faultsOf, itemsOf, SIZES } from './scenario.js';
import { WorkflowRun } from './workflow-run.js';

const MOST_LAG_MS = 20_000;

/** What is wrong with one leg of a run whose `jobs` are all green. */
function checkLeg({ workflow, history }, jobs, leg) {
  const all = history
    .filter((job) => job.leg === leg)
    .flatMap(({ ran, attempt, why }) => ran.map((one) => ({ ...one, attempt, isRecorded: !why })));
  const latest = jobs.filter((job) => job.leg === leg);
  // What a partial attempt left out counts from the attempts before it.
  const counted = latest.some(({ isPartial }) => isPartial) ? all : latest.flatMap(({ ran }) => ran);
  const hasPassed = (some, test, after = 0) =>
    some.some((one) => one.test === test && one.passed && !(one.attempt <= after));
  const tests = workflow.suites[0].items.flatMap((id) => TESTS.map((name) => `${id} ${name}`));
  return [
    ...tests.filter((test) => !hasPassed(counted, test)).map((test) => `leg ${leg} skipped ${test}`),
    ...all
      .filter(({ test, passed, attempt, isRecorded }) => !passed && isRecorded && !hasPassed(all, test, attempt))
      .map(({ test }) => `leg ${leg} lost the failure of ${test}`),
  ];
}

function check(run, jobs, when) {
  if (!jobs.every(({ green }) => green)) return [];
  const legs = Array.from({ length: run.workflow.legs }, (_, leg) => leg);
  return legs.flatMap((leg) => checkLeg(run, jobs, leg)).map((fault) => `${when}: all is green, but ${fault}`);
}

function workflowOf(random, faults) {
  const queue = random.chance(0.75);
  const legs = random.pick([1, 1, 2]);
  // Two legs are `named` by the leg input, are told apart only by their place in the `matrix`, or are two `calls` of one reusable workflow.
  const apart = legs === 1 ? 'named' : random.pick(['named', 'named', 'matrix', 'calls']);
  // docs/rerun.md asks for leg in that last case. The merge notices its lack only while no job dies.
  const rerun = (apart !== 'calls' || !faults) && (!queue || random.chance(0.5)) ? 'failed' : 'shard';
  const size = random.pick(SIZES);
  const suiteAt = (commit) => ({ name: 'default', list: `${size}-${commit}`, items: itemsOf(size, commit) });
  const inputs = {
    queue,
    rerun,
    runner: 'mocha',
    'split-heavy': random.pick(['off', 'auto']),
    'always-run': random.pick(['', '', 't0']),
  };
  return {
    shards: random.between(1, 4),
    legs,
    apart,
    algorithm: 'duration',
    bails: random.chance(0.3),
    inputs,
    suiteAt,
  };
}

/** Resolves to `{ violations, green, attempts, failures, repeats, partial }`. */
export async function runCommandScenario(seed, workspace, { seats = true, faults = true } = {}) {
  const random = randomOf(`command ${seed}`);
  const [backend, clock] = [Object.assign(new Backend(), { idsFall: random.chance(0.5) }), new Clock()];
  const calm = { seed, backend, clock, workspace, sharePlans: true, seats, killRate: 0, failRate: 0 };
  const { suiteAt, ...shape } = workflowOf(random, faults);
  if (random.chance(0.6))
    await new WorkflowRun('earlier', calm, { ...shape, legs: 1, suites: [suiteAt('earlier')] }).start();

  const failRate = random.pick([0, 0.05, 0.2]);
  const run = new WorkflowRun(
    'ours',
    { ...calm, failRate, killRate: faults ? random.pick([0, 0, 0.15]) : 0 },
    { ...shape, suites: [suiteAt('ours')] },
  );
  if (faults) {
    backend.fault = backend.blobFault = faultsOf(random, clock);
    const lag = random.pick([0, 0, 2000, MOST_LAG_MS]);
    backend.lag = (name) => {
      // If legs look alike and both win a seat, their results are all that can tell: docs/queue.md states this limit.
      if (shape.apart !== 'named' && name.includes('.result.')) return undefined;
      const listedAt = clock.now + random.between(0, lag);
      return () => clock.now >= listedAt;
    };
  }
  await run.start();
  const jobs = () => [...run.jobs.values()];
  // With sound services, the shards must get it right with no merge to catch them.
  const violations = faults
    ? []
    : check(
        run,
        jobs().filter(({ isMerge }) => !isMerge),
        'before the merge',
      );
  const failures = [];
  for (;;) {
    violations.push(...check(run, jobs(), `attempt ${run.attempt}`));
    failures.push(...jobs().flatMap(({ why }) => why ?? []));
    if (run.attempt === 5 || (run.green && random.chance(0.7))) break;
    await clock.job('a user looks', ({ sleep }) => sleep(MOST_LAG_MS));
    // No merge can tell that a call of a reusable workflow is missing, once its artifacts are.
    const isLost = faults && shape.apart !== 'calls' && random.chance(0.2);
    await run.rerun(
      random.pick(['failed', 'failed', 'failed', 'one', 'all']),
      isLost ? random.pick(['invisible', 'expired', 'gone']) : 'visible',
      random,
    );
  }
  const first = run.history
    .filter(({ attempt, leg }) => attempt === 1 && leg === 0)
    .flatMap(({ ran = [] }) => ran.map(({ test }) => test));
  const once = first.filter((test) => !test.startsWith(`${shape.inputs['always-run']} `));
  const [repeats, partial] = [once.length - new Set(once).size, run.history.some(({ isPartial }) => isPartial)];
  return { violations, green: run.green, attempts: run.attempt, failures, repeats, partial, apart: shape.apart };
}
