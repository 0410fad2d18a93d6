// The library: the core of the action and the CLI, with no store and no CI system around it.
import path from 'node:path';
import { attemptsJoined } from './analysis/attempts.js';
import { audit as auditRun } from './analysis/audit.js';
import { digest } from './base/keys.js';
import type { Audit } from './model/merged-run.js';
import type { Item, Plan, PlanSettings } from './model/plan.js';
import type { ItemResult, Result } from './model/results.js';
import { parseTimings, timingsToJson } from './model/timings-format.js';
import { NO_TIMINGS, type Timings } from './model/timings.js';
import { parseOptions } from './options/parse.js';
import { SETTING_OPTIONS } from './options/table.js';
import { parseShardCount } from './options/values.js';
import { hashShard } from './plan/algorithms/hash.js';
import { makePlan } from './plan/make-plan.js';
import { readReports as readReportFiles } from './reports/index.js';
import { foldRun } from './timings/fold.js';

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

function timingsOf(given: PlanOptions['timings'] = NO_TIMINGS): Timings {
  if (given.entries instanceof Map) return given as Timings;
  const entries = Object.entries(given).map(([id, seconds]: [string, unknown]) => ({ id, seconds }));
  return parseTimings({ version: 1, merged: [], entries });
}

function resultsOf(results: readonly ShardResult[], planId = ''): Result[] {
  const standard = { version: 1, suite: '', planId, run: '', attempt: 1, leg: '', exact: true, finishedAt: 0 } as const;
  return results.map((result) => ({ ...standard, ...result, id: result.id ?? digest(JSON.stringify(result)) }));
}

/** Assigns every item to a shard. The same items, timings and options always give the same plan. */
export function plan({ items, timings, ...given }: PlanOptions): Plan {
  const described = items.map((item) => (typeof item === 'string' ? { id: item } : item));
  const raw = SETTING_OPTIONS.map(([key, option]) => [option, [given[key] ?? []].flat()] as const);
  const { settings } = parseOptions(Object.fromEntries(raw), 'cli');
  return makePlan({ items: described, timings: timingsOf(timings), settings });
}

/**
 * Reads reports or timing files of any supported format, and matches their names to `ids`. Without `ids`, items keep
 * the names that the reports give them. A file that cannot be read is left out, with a warning.
 */
export function readReports(
  files: readonly string[],
  { ids, root = '.' }: { readonly ids?: readonly string[]; readonly root?: string } = {},
): Promise<{ items: ItemResult[]; unmatched: string[]; warnings: string[] }> {
  const warnings: string[] = [];
  const log = { info: (): void => undefined, warn: (message: string): void => void warnings.push(message) };
  const target = { ids: ids ?? [], root: path.resolve(root), keepUnmatched: ids === undefined };
  const { items, unmatched } = readReportFiles(
    files.map((file) => path.resolve(root, file)),
    target,
    log,
  );
  return Promise.resolve({ items, unmatched, warnings });
}

/** Checks a run's results against its plan. */
export function audit(run: Plan, results: readonly ShardResult[], verify: 'strict' | 'on' | 'off' = 'on'): Audit {
  return auditRun({ plan: run, results: resultsOf(results, run.id) }, verify);
}

/** Folds a run's results into timings. `changed` counts the entries that differ. */
export function mergeTimings(
  timings: PlanOptions['timings'],
  run: { readonly results: readonly ShardResult[]; readonly plan?: Plan; readonly now?: number },
): { timings: Timings; changed: number } {
  const results = attemptsJoined(resultsOf(run.results, run.plan?.id));
  const complete = run.plan !== undefined && auditRun({ plan: run.plan, results }).complete;
  return foldRun(timingsOf(timings), { plan: run.plan, results, complete, now: run.now ?? Date.now() });
}

/** The shard, from 1, that `algorithm: hash` gives an id. */
export function shardOf(id: string, shards: number): number {
  return hashShard(id, parseShardCount('shards', String(shards)));
}

/** Timings as the text of a store's `timings.json`. */
export function dumpTimings(timings: Timings): string {
  return JSON.stringify(timingsToJson(timings));
}

export function loadTimings(text: string): Timings {
  return parseTimings(JSON.parse(text));
}
