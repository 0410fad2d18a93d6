// One seeded random workflow with faults, and the invariants that it must keep.
import { parseTimings } from '../../src/model/timings-format.ts';
import { Backend, PASSING_FAULTS } from '../support/backend.js';
import { project } from '../support/project.js';
import { randomOf } from '../support/random.js';
import { Clock } from './clock.js';
import { WorkflowRun } from './workflow-run.js';

export const SIZES = [1, 2, 5, 9];
/** Each commit has an item of its own, so a run that hides another's timings loses an entry. */
const COMMITS = ['earlier', 'ours', 'rival'];
export const itemsOf = (size, commit) => [...Array.from({ length: size }, (_, index) => `t${index}`), `only-${commit}`];

/** A folder with every item list that a scenario can ask for. */
export function scenarioWorkspace() {
  return project(
    Object.fromEntries(
      SIZES.flatMap((size) => COMMITS.map((commit) => [`${size}-${commit}`, itemsOf(size, commit).join('\n')])),
    ),
  );
}

export function faultsOf(random, clock) {
  const rate = random.pick([0, 0.02, 0.1, 0.3]);
  const bothWin = random.chance(0.3);
  const outages = Array.from({ length: random.pick([0, 0, 1, 2]) }, () => {
    const from = clock.now + random.between(0, 120_000);
    const [methods, fault] = random.pick([
      [/Cache/, 500],
      [/GetCache/, 500],
      [/GetCache/, 403],
      [/Artifact/, 500],
      [/Artifact/, 'intermediary'],
      [/FinalizeArtifact/, 'reset'],
      [/CreateArtifact/, 'quota'],
    ]);
    return { from, until: from + random.between(1000, 200_000), methods, fault };
  });
  return (method) => {
    const outage = outages.find(
      ({ from, until, methods }) => from <= clock.now && clock.now < until && methods.test(method),
    );
    if (outage) return outage.fault;
    if (random.chance(rate)) return random.pick([500, 429, 'lost', ...PASSING_FAULTS]);
    return bothWin && method === 'CreateArtifact' && random.chance(0.5) ? 'both-win' : undefined;
  };
}

/** If every job is green, each leg must have run each item exactly once. */
function checkTests(run, jobs, when) {
  if (!jobs.every((job) => job.green)) return [];
  return run.workflow.suites.flatMap((suite) =>
    Array.from({ length: run.workflow.legs }).flatMap((_, leg) => {
      const ran = jobs.filter((job) => job.suite === suite && job.leg === leg).flatMap((job) => job.ran);
      const isExact = ran.toSorted().join() === suite.items.toSorted().join();
      return isExact ? [] : [`${when}: all is green, but leg ${leg} of ${suite.name} ran [${ran}] of [${suite.items}]`];
    }),
  );
}

/** Calls `report` if a save leaves the newest timings of a suite without an entry that they had. */
function watchTimings(backend, report) {
  const newestIds = (key) => {
    const entry = backend.savedCaches().findLast((other) => other.key.startsWith(key.replace(/\d+$/, '')));
    return entry ? [...parseTimings(JSON.parse(backend.blobs.get(entry.blob))).entries.keys()] : [];
  };
  const finalize = backend.FinalizeCacheEntryUpload.bind(backend);
  backend.FinalizeCacheEntryUpload = (request, caller) => {
    const before = newestIds(request.key);
    const reply = finalize(request, caller);
    const lost = before.filter((id) => !newestIds(request.key).includes(id));
    if (lost.length > 0) report(`saving ${request.key} lost ${lost}`);
    return reply;
  };
}

/** Resolves to `{ violations, green, attempts, failures }`. */
export async function runScenario(seed, workspace, { sharePlans = true, faults = true } = {}) {
  const random = randomOf(seed);
  const backend = Object.assign(new Backend(), { idsFall: random.chance(0.5) });
  const clock = new Clock();
  const calm = { seed, backend, clock, workspace, sharePlans: true, killRate: 0, failRate: 0 };
  const suites = random
    .pick([['default'], ['default'], ['unit', 'unit-slow']])
    .map((name) => ({ name, size: random.pick(SIZES) }));
  const shape = {
    shards: random.between(1, 4),
    legs: random.pick([1, 1, 2]),
    generated: sharePlans && random.chance(0.3),
    namedMerges: random.chance(0.5),
    algorithm: random.pick(['duration', 'duration', 'duration', 'contiguous', 'hash']),
  };
  const workflowAt = (commit) => ({
    ...shape,
    suites: suites.map(({ name, size }) => ({ name, list: `${size}-${commit}`, items: itemsOf(size, commit) })),
  });

  const violations = [];
  const failures = [];
  watchTimings(backend, (violation) => violations.push(violation));
  if (random.chance(0.8)) await new WorkflowRun('earlier', calm, workflowAt('earlier')).start();

  const world = {
    ...calm,
    sharePlans,
    failRate: random.pick([0, 0.3]),
    killRate: faults ? random.pick([0, 0, 0.15]) : 0,
  };
  if (faults) {
    backend.fault = backend.blobFault = faultsOf(random, clock);
    // With 998 of other actions, a listing has room for two of ours.
    if (random.chance(0.05)) backend.others = random.pick([990, 998, 1000]);
  }
  const later = (name, action) => {
    const delay = random.pick([0, random.between(0, 90_000)]);
    return clock.job(name, ({ sleep }) => sleep(delay)).then(action);
  };
  const around = Array.from({ length: random.between(0, 3) }, (_, index) =>
    later(`start rival ${index}`, () =>
      new WorkflowRun(`rival ${index}`, { ...world, sharePlans: true }, workflowAt('rival')).start(),
    ),
  );
  if (faults && random.chance(0.3)) {
    const evicted = random.pick([
      () => true,
      (entry) => entry !== backend.savedCaches().findLast(({ key }) => key.startsWith(entry.key.replace(/\d+$/, ''))),
    ]);
    around.push(
      later('evict', () => (backend.caches = backend.caches.filter((entry) => !entry.finalized || !evicted(entry)))),
    );
  }

  const run = new WorkflowRun('ours', world, workflowAt('ours'));
  await run.start();
  // In a first attempt the split steps must get it right by themselves, with no merge to catch them.
  violations.push(
    ...checkTests(
      run,
      [...run.jobs.values()].filter((job) => !job.isMerge),
      'before the merge',
    ),
  );
  // A merge with no name cannot miss a suite of which nothing is left, so docs/guarantees.md excepts a second loss.
  let losses = !faults ? 0 : shape.namedMerges || suites.length === 1 ? Infinity : 1;
  for (;;) {
    violations.push(...checkTests(run, [...run.jobs.values()], `attempt ${run.attempt}`));
    failures.push(...[...run.jobs.values()].flatMap((job) => job.why ?? []));
    if (run.attempt === 4 || (run.green && random.chance(0.8))) break;
    const which = run.green ? 'all' : random.pick(['failed', 'failed', 'all']);
    const earlier = random.chance(0.6) && losses-- > 0 ? random.pick(['invisible', 'expired', 'gone']) : 'visible';
    await run.rerun(which, earlier);
  }
  await Promise.all(around);
  return { violations, green: run.green, attempts: run.attempt, failures };
}
