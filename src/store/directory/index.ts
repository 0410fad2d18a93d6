import { rename } from 'node:fs/promises';
import path from 'node:path';
import { codeOf, Failure, FormatError, messageOf, NewerFormatError } from '../../base/errors.js';
import { suiteKey } from '../../base/keys.js';
import type { Log } from '../../base/log.js';
import type { Plan } from '../../model/plan.js';
import type { Job, Result } from '../../model/results.js';
import { timingsToJson } from '../../model/timings-format.js';
import { NO_TIMINGS, type Timings } from '../../model/timings.js';
import { readTimings } from '../formats.js';
import { writeAtomically } from '../json-file.js';
import type { Queue, Seat } from '../queue.js';
import {
  NOTHING_CHANGED,
  type Folded,
  type SharedPlan,
  type Snapshot,
  type Store,
  type StoredRun,
  type Update,
} from '../store.js';
import { namesIn, readOrWarn } from './files.js';
import { joinQueue } from './queue.js';
import { RunFolder } from './run-folder.js';

const TIMINGS = 'timings.json';

/** A folder that the user moves between jobs, with `<suite>/timings.json` and `<suite>/run/`. */
export class DirectoryStore implements Store {
  private readonly runs = new Map<string, RunFolder>();

  constructor(
    readonly folder: string,
    private readonly log: Log,
  ) {}

  async readTimings(suite: string): Promise<Snapshot | undefined> {
    const timings = await readOrWarn(this.timingsFile(suite), readTimings, this.log);
    return timings && { timings, generation: 0 };
  }

  findPlan(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  async publishPlan(
    suite: string,
    plan: Plan,
    madeFrom: Snapshot | undefined,
    shard: number | undefined,
  ): Promise<SharedPlan> {
    try {
      if (shard !== undefined) await this.run(suiteKey(suite)).start(plan, shard);
    } catch (error) {
      this.log.warn(this.cannotWrite(error));
    }
    return { plan, cacheHit: madeFrom !== undefined, announce: (shard ?? 1) === 1 };
  }

  /** The plan that `shard` was last given, for a `record` in a later process. */
  startedPlan(suite: string, shard: number): Promise<Plan | undefined> {
    return this.run(suiteKey(suite)).startedPlan(shard);
  }

  begunPlan(suite: string, shard: number): Promise<Plan | undefined> {
    return this.run(suiteKey(suite)).begunPlan(shard);
  }

  resume(suite: string, run: string, fits: (plan: Plan) => boolean): Promise<Plan | undefined> {
    return this.run(suiteKey(suite)).resume(run, fits);
  }

  async joinQueue(seat: Seat, job: Job): Promise<Queue> {
    const run = this.run(suiteKey(seat.suite));
    try {
      return joinQueue(run.folder, seat, job, job.attempt > 1 ? await run.results() : []);
    } catch (error) {
      throw error instanceof Failure ? error : new Failure(this.cannotWrite(error));
    }
  }

  /** The claims have gone with the run's folder. */
  clearQueues(): Promise<void> {
    return Promise.resolve();
  }

  resultsOf(suite: string, shard: number): Promise<Result[]> {
    return this.run(suiteKey(suite)).results(`result-${shard}-`);
  }

  async addResult(result: Result, plan: Plan): Promise<void> {
    try {
      await this.run(suiteKey(result.suite)).add(result, plan);
    } catch (error) {
      throw new Failure(this.cannotWrite(error));
    }
  }

  async suiteKeys(): Promise<string[]> {
    return (await this.readRuns(undefined)).map(({ suite }) => suiteKey(suite));
  }

  async readRuns(only: string | undefined): Promise<StoredRun[]> {
    const runs: StoredRun[] = [];
    for (const key of only === undefined ? await namesIn(this.folder) : [suiteKey(only)]) {
      const run = await this.run(key).read();
      if (run) runs.push(run);
    }
    return runs;
  }

  async updateTimings({ suite }: StoredRun, fold: (timings: Timings) => Folded, passed: boolean): Promise<Update> {
    const file = this.timingsFile(suite);
    const { withLock } = await import('./lock.js');
    let update: Update = { before: NO_TIMINGS, after: NO_TIMINGS, changed: 0, saved: false };
    try {
      return await withLock(`${file}.lock`, async () => {
        const before = await this.readForUpdate(file);
        const { timings: after, changed } = fold(before);
        update = { before, after, changed, saved: false };
        if (changed > 0) await writeAtomically(file, JSON.stringify(timingsToJson(after)));
        await this.run(suiteKey(suite)).close(passed);
        return changed > 0 ? { ...update, saved: true } : { ...update, whyNotSaved: NOTHING_CHANGED };
      });
    } catch (error) {
      if (!(error instanceof Failure) && codeOf(error) === undefined) throw error;
      const whyNotSaved = `${file} was left as it is: ${messageOf(error)}`;
      this.log.warn(`Timings were not saved, and the results are kept for another merge. ${whyNotSaved}.`);
      return { ...update, whyNotSaved };
    }
  }

  publishReport(): Promise<void> {
    return Promise.resolve();
  }

  /** Corrupt timings are moved aside, so that the suite can learn again and nothing is lost. */
  private async readForUpdate(file: string): Promise<Timings> {
    try {
      return await readTimings(file);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return NO_TIMINGS;
      if (error instanceof NewerFormatError || !(error instanceof FormatError)) throw error;
      await rename(file, `${file}.corrupt`);
      this.log.warn(`Cannot use ${file}: ${error.message}. It was moved to ${TIMINGS}.corrupt.`);
      return NO_TIMINGS;
    }
  }

  private run(key: string): RunFolder {
    const run = this.runs.get(key) ?? new RunFolder(path.join(this.folder, key, 'run'), key, this.log);
    this.runs.set(key, run);
    return run;
  }

  private timingsFile(suite: string): string {
    return path.join(this.folder, suiteKey(suite), TIMINGS);
  }

  private cannotWrite(error: unknown): string {
    return `Cannot write to the store ${this.folder}: ${messageOf(error)}. Set store to a writable folder.`;
  }
}
