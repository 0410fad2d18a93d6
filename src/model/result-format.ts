import * as v from 'valibot';
import { parseVersioned } from '../base/versioned.js';
import { MAX_SHARDS } from './plan.js';
import type { Result } from './results.js';

const YEAR = 366 * 24 * 3600;
const seconds = v.pipe(v.number(), v.minValue(0), v.maxValue(YEAR));
const moment = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));
const ordinal = v.pipe(v.number(), v.integer(), v.minValue(1));
const label = v.pipe(v.string(), v.maxLength(1000));

const test = v.object({
  name: v.string(),
  seconds,
  outcome: v.picklist(['passed', 'failed', 'skipped']),
  message: v.optional(v.string()),
  flaky: v.optional(v.string()),
  passedIn: v.optional(ordinal),
  line: v.optional(ordinal),
});

const item = v.object({
  id: v.pipe(v.string(), v.nonEmpty()),
  seconds,
  outcome: v.picklist(['passed', 'failed', 'skipped', 'cached', 'crashed']),
  tests: v.array(test),
  unfinished: v.optional(v.literal(true)),
  partial: v.optional(v.literal(true)),
  unrun: v.optional(v.array(v.string())),
  cut: v.optional(v.literal(true)),
  passedIn: v.optional(ordinal),
  ignored: v.optional(v.literal(true)),
  content: v.optional(label),
  view: v.optional(v.object({ names: label, values: label, pairs: label })),
  message: v.optional(v.string()),
});

const result = v.object({
  version: v.literal(1),
  id: label,
  suite: label,
  planId: label,
  shard: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_SHARDS)),
  run: label,
  attempt: ordinal,
  leg: label,
  exact: v.boolean(),
  startedAt: v.optional(moment),
  finishedAt: moment,
  exitCode: v.optional(v.pipe(v.number(), v.integer())),
  view: v.optional(label),
  stopped: v.optional(v.string()),
  terms: v.optional(label),
  setting: v.optional(label),
  starts: v.optional(v.array(label)),
  queue: v.optional(v.object({ leg: label, batches: v.array(ordinal), waited: seconds, starts: ordinal })),
  partial: v.optional(v.literal(true)),
  items: v.array(item),
});

export function parseResult(data: unknown): Result {
  return parseVersioned<Result>(result, 1, data);
}
