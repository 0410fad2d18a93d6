import type { Audit } from './model/merged-run.js';
import type { Item, Plan, PlanSettings } from './model/plan.js';
import type { ItemResult, Result } from './model/results.js';
import { type Timings } from './model/timings.js';
export { Failure, UsageError } from './base/errors.js';
export type { Audit, Finding } from './model/merged-run.js';
export type { Batch, Item, Plan, PlannedItem, PlanSettings, Shard } from './model/plan.js';
export type { ItemResult, TestResult } from './model/results.js';
export type { TimingEntry, Timings } from './model/timings.js';
export interface PlanOptions extends Partial<PlanSettings> {
    readonly items: readonly (string | Item)[];
    /** From `mergeTimings` or `loadTimings`, or plain `{ id: seconds }`. */
    readonly timings?: Timings | Readonly<Record<string, number>>;
}
/** What one job measured on one shard. A stored result has all of these fields. */
export type ShardResult = Pick<Result, 'shard' | 'items'> & Partial<Result>;
/** Assigns every item to a shard. The same items, timings and options always give the same plan. */
export declare function plan({ items, timings, ...given }: PlanOptions): Plan;
/**
 * Reads reports or timing files of any supported format, and matches their names to `ids`. Without `ids`, items keep
 * the names that the reports give them. A file that cannot be read is left out, with a warning.
 */
export declare function readReports(files: readonly string[], { ids, root }?: {
    readonly ids?: readonly string[];
    readonly root?: string;
}): Promise<{
    items: ItemResult[];
    unmatched: string[];
    warnings: string[];
}>;
/** Checks a run's results against its plan. */
export declare function audit(run: Plan, results: readonly ShardResult[], verify?: 'strict' | 'on' | 'off'): Audit;
/** Folds a run's results into timings. `changed` counts the entries that differ. */
export declare function mergeTimings(timings: PlanOptions['timings'], run: {
    readonly results: readonly ShardResult[];
    readonly plan?: Plan;
    readonly now?: number;
}): {
    timings: Timings;
    changed: number;
};
/** The shard, from 1, that `algorithm: hash` gives an id. */
export declare function shardOf(id: string, shards: number): number;
/** Timings as the text of a store's `timings.json`. */
export declare function dumpTimings(timings: Timings): string;
export declare function loadTimings(text: string): Timings;
