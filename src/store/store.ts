import type { AuditedRun } from '../analysis/audit.js';
import type { Plan } from '../model/plan.js';
import type { Job, Result } from '../model/results.js';
import type { Timings } from '../model/timings.js';
import type { Queue, Seat } from './queue.js';

/** Timings as one store held them. Each save has the next generation. */
export interface Snapshot {
  readonly timings: Timings;
  readonly generation: number;
}

export interface SharedPlan {
  readonly plan: Plan;
  /** Whether the store had timings when the plan was made. */
  readonly cacheHit: boolean;
  /** True in one job for each plan, which then writes the summary. */
  readonly announce: boolean;
}

/** What the shards of one suite left for the merge. */
export interface StoredRun extends AuditedRun {
  readonly suite: string;
  /** True if shards took their lists from a folder store, and none recorded. */
  readonly onlyStarted?: boolean;
  /** The timings that the plan was made from. */
  readonly carried?: Snapshot;
}

export interface Folded {
  readonly timings: Timings;
  readonly changed: number;
}

export interface Update {
  readonly before: Timings;
  readonly after: Timings;
  readonly changed: number;
  readonly saved: boolean;
  readonly whyNotSaved?: string;
}

export const NOTHING_CHANGED = 'no entry changed';

/**
 * Where timings, plans and results live. Trouble with timings is a warning and never an exception.
 * Trouble with a plan throws, because without one plan a test could be skipped.
 */
export interface Store {
  /** Set if the store is a folder. Its jobs cannot follow one job's plan, so each plans for itself. */
  readonly folder?: string;
  readTimings(suite: string): Promise<Snapshot | undefined>;
  /** The plan that another job of this run published. */
  findPlan(suite: string): Promise<SharedPlan | undefined>;
  /** Offers a plan for this run, and returns the one to follow, which may be another job's. `shard` is about to run. */
  publishPlan(
    suite: string,
    plan: Plan,
    madeFrom: Snapshot | undefined,
    shard: number | undefined,
  ): Promise<SharedPlan>;
  /** In a folder: the plan that all other shards so far were given, if `shard` has yet to start. */
  begunPlan?(suite: string, shard: number): Promise<Plan | undefined>;
  /** In a folder: takes up a run again, even after its merge, if its plan `fits`. Returns that plan. */
  resume?(suite: string, run: string, fits: (plan: Plan) => boolean): Promise<Plan | undefined>;

  /** Throws if another job has the seat, or if that cannot be ruled out. */
  joinQueue(seat: Seat, job: Job): Promise<Queue>;

  /** Removes the claims of the queues that these results have completed. */
  clearQueues(results: readonly Result[]): Promise<void>;

  addResult(result: Result, plan: Plan): Promise<void>;

  /** What a shard has recorded so far. Those of other legs may be among them. */
  resultsOf(suite: string, shard: number): Promise<Result[]>;
  /** The `suiteKey` of each suite that has a run. */
  suiteKeys(): Promise<string[]>;
  /** The run of each suite that has one, or of the suite named. */
  readRuns(suite: string | undefined): Promise<StoredRun[]>;
  /**
   * Applies `fold` to the newest timings and saves them. `fold` runs again if another merge saves first.
   * A run that has `passed` its audit need not be kept.
   */
  updateTimings(run: StoredRun, fold: (timings: Timings) => Folded, passed: boolean): Promise<Update>;
  /** Keeps the merged files, by name, where the user can get them. */
  publishReport(suite: string | undefined, files: ReadonlyMap<string, string>): Promise<void>;
}
