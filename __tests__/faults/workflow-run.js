// One simulated workflow run: its jobs call the real steps and the real GitHub store.
import { Failure } from '../../src/base/errors.ts';
import { silentLog } from '../../src/base/log.ts';
import { parseOptions } from '../../src/options/parse.ts';
import { busyShards, wholeIds } from '../../src/model/plan-queries.ts';
import { enforceAudit } from '../../src/steps/merge/enforce-audit.ts';
import { merge } from '../../src/steps/merge/index.ts';
import { record } from '../../src/steps/record.ts';
import { split } from '../../src/steps/split/index.ts';
import { githubStore } from '../../src/store/github/index.ts';
import { randomOf } from '../support/random.js';
import { commandJob } from './command-job.js';
import { directServices } from './services.js';

const MAIN = 'refs/heads/main';
const optionsOf = (inputs) =>
  parseOptions(Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, [String(value)]])), 'action');

/**
 * `world` is `{ seed, backend, clock, workspace, killRate, failRate, sharePlans }`, and `workflow` is
 * `{ suites: [{ name, list, items }], shards, legs, generated, namedMerges, algorithm }`, where `list` is the items' file.
 * A workflow with `inputs` has a command, and also `bails` and `apart`: see command-scenario.js.
 */
export class WorkflowRun {
  attempt = 1;
  seesFrom = 1;
  /** The latest attempt of each job, by name: `{ green, ran, … }`. */
  jobs = new Map();
  /** The same for every attempt. */
  history = [];

  constructor(id, world, workflow) {
    Object.assign(this, { id, world, workflow });
  }

  get green() {
    return [...this.jobs.values()].every((job) => job.green);
  }

  /** Runs the jobs that have not passed yet, and those that need them. */
  async start() {
    const { suites, legs, generated, apart, inputs } = this.workflow;
    await Promise.all(
      suites.map(async (suite) => {
        const planner = generated
          ? await this.#unlessGreen(`plan ${suite.name}`, {}, (context) => this.#plan(suite, context))
          : undefined;
        if (planner?.green === false) return;
        const shards = planner?.matrix ?? Array.from({ length: this.workflow.shards }, (_, index) => index + 1);
        const matrix = Array.from({ length: legs }).flatMap((_, leg) => shards.map((shard) => ({ leg, shard })));
        await Promise.all(
          matrix.map(({ leg, shard }, index) => {
            const place =
              apart === 'calls' ? { index: shard - 1, total: shards.length } : { index, total: matrix.length };
            const facts = { suite, leg, ran: [], matrixJob: { id: suite.name, ...place } };
            return this.#unlessGreen(`test ${suite.name} ${index}`, facts, (context, job) =>
              inputs ? this.#command(facts, shard, context, job) : this.#test(suite, shard, context, job),
            );
          }),
        );
      }),
    );
    await Promise.all(
      (this.workflow.namedMerges ? suites.map(({ name }) => name) : ['']).map((name) => this.#merge(name)),
    );
  }

  /** `which` is `failed`, `one` or `all`; earlier artifacts are `visible`, `invisible`, `expired` or `gone`. */
  rerun(which, earlier, random) {
    this.attempt++;
    this.seesFrom = earlier === 'invisible' ? this.attempt : 1;
    this.world.backend.age(this.id, earlier);
    if (which === 'all') this.jobs.clear();
    this.only =
      which === 'one' ? random.pick([...this.jobs.keys()].filter((name) => name.startsWith('test'))) : undefined;
    this.jobs.delete(this.only);
    return this.start();
  }

  #merge(name) {
    this.jobs.delete(`merge ${name}`);
    return this.#unlessGreen(`merge ${name}`, { isMerge: true }, async (context) => {
      const runs = await merge(optionsOf({ mode: 'merge', name }), context);
      enforceAudit(runs, silentLog);
      return { green: true, complete: runs.every(({ audit }) => audit.complete) };
    });
  }

  #planInputs({ name, list }) {
    return { name, 'items-file': list, shards: this.workflow.shards, algorithm: this.workflow.algorithm };
  }

  async #plan(suite, context) {
    const { plan } = await split(optionsOf(this.#planInputs(suite)), context);
    return { green: true, matrix: busyShards(plan).map(({ shard }) => shard) };
  }

  async #test(suite, shard, context, { sleep, die, random }) {
    const inputs = this.workflow.generated ? { name: suite.name } : this.#planInputs(suite);
    const assignment = await split(optionsOf({ ...inputs, shard }), context);
    const ran = wholeIds(assignment.shard);
    await sleep(random.between(0, 20_000));
    if (random.chance(this.world.killRate)) await die();
    const green = !random.chance(this.world.failRate);
    const items = ran.map((id) => ({
      id,
      seconds: random.between(1, 100),
      outcome: green ? 'passed' : 'failed',
      tests: [],
    }));
    // As in the action, a post step that cannot record fails its job.
    await record(assignment, { exact: false, finishedAt: 0, items }, context);
    return { green, ran };
  }

  #command({ suite, leg, ran, matrixJob }, shard, context, job) {
    const { inputs, apart, bails } = this.workflow;
    const { seed, failRate, killRate } = this.world;
    const queueLeg = apart === 'named' ? `leg ${leg}` : 'Linux';
    const own = { ...context.job, leg: `${queueLeg} test #${matrixJob.index + 1}`, queueLeg, countsAttempts: true };
    // A few tests never pass on one leg, and the others fail now and then.
    const fails = (test, random) => randomOf(`${seed} ${leg} ${test}`).chance(failRate / 10) || random.chance(failRate);
    const options = optionsOf({ ...this.#planInputs(suite), ...inputs, shard });
    return commandJob(options, { items: suite.items, fails, bails, killRate }, { ...context, job: own }, job, ran);
  }

  async #unlessGreen(name, facts, work) {
    if (this.jobs.get(name)?.green || (this.only && this.jobs.has(name))) return this.jobs.get(name);
    const { seed, backend, clock, workspace, killRate, sharePlans, seats = true } = this.world;
    const { id: run, attempt, seesFrom } = this;
    const caller = { run, attempt, seesFrom, job: `${run} ${attempt} ${name}`, ref: MAIN, defaultRef: MAIN };
    const random = randomOf(`${seed} ${caller.job}`);
    const outcome = await clock.job(caller.job, async (time) => {
      await time.sleep(random.pick([0, 0, random.between(0, 1000), random.between(0, 40_000)]));
      const services = directServices(
        backend,
        caller,
        time,
        random,
        (method) => method.startsWith('Finalize') && random.chance(killRate),
      );
      const shared = githubStore(
        seats ? services : withoutSeats(services),
        { event: 'push', ref: MAIN, defaultBranch: 'main' },
        { attempt, matrixJob: facts.matrixJob },
        silentLog,
      );
      const store = sharePlans ? shared : withoutPlanSharing(shared);
      try {
        return await work({ log: silentLog, store, workspace, job: { run, attempt, leg: name } }, { ...time, random });
      } catch (error) {
        // Anything else is a crash, which does not count as saying why.
        if (error instanceof Failure && /\. [A-Z].*\.$/.test(error.message))
          return { green: false, why: error.message };
        throw error;
      }
    });
    this.jobs.set(name, { ...facts, attempt, ...(outcome === 'killed' ? { green: false, why: 'killed' } : outcome) });
    this.history.push(this.jobs.get(name));
    return this.jobs.get(name);
  }
}

/** What other splitters do: each job plans from whatever the cache holds at that moment. */
function withoutPlanSharing(store) {
  return {
    ...store,
    findPlan: async () => undefined,
    publishPlan: async (_, plan) => ({ plan }),
    readRuns: async (suite) => (await store.readRuns(suite)).filter((run) => run.plan),
  };
}

/** Every job gets the seat that it asks for. */
function withoutSeats(services) {
  return {
    ...services,
    reserve: async (name) => (name.includes('.seat-') ? { outcome: 'won' } : services.reserve(name)),
  };
}
