import * as v from 'valibot';
import { FormatError } from '../base/errors.js';
import { isValidId } from '../base/ids.js';
import { parseVersioned } from '../base/versioned.js';
import { ALGORITHMS, MAX_BATCHES, MAX_SHARDS, ORDERS, type Plan, type PlannedItem } from './plan.js';

const seconds = v.pipe(v.number(), v.finite(), v.minValue(0));
const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const texts = v.array(v.string());

const item = v.object({
  id: v.pipe(v.string(), v.check(isValidId, 'an id is empty, or has a line break or NUL')),
  seconds,
  source: v.picklist(['measured', 'estimated']),
  only: v.optional(texts),
  except: v.optional(texts),
  always: v.optional(v.literal(true)),
  owners: v.optional(texts),
});

const settings = v.object({
  shards: v.optional(whole),
  targetTime: v.optional(seconds),
  maxItems: v.optional(whole),
  overhead: seconds,
  workers: v.pipe(whole, v.minValue(1)),
  algorithm: v.picklist(ALGORITHMS),
  order: v.picklist(ORDERS),
  seed: v.optional(v.string()),
  groupBy: v.optional(v.string()),
  groupSetup: v.optional(seconds),
  alwaysRun: texts,
  splitHeavy: v.union([v.picklist(['off', 'auto']), seconds]),
  keepWhole: texts,
  queue: v.optional(v.boolean()),
});

const facts = v.object({
  measured: whole,
  estimated: whole,
  bound: v.object({ kind: v.picklist(['total', 'item', 'test', 'group']), id: v.optional(v.string()), seconds }),
  startup: v.optional(seconds),
  targetMet: v.optional(v.boolean()),
  secondsIfSplit: v.optional(seconds),
  alternatives: v.array(v.object({ shards: whole, seconds, billedMinutes: seconds })),
  notes: texts,
});

const schema = v.object({
  version: v.literal(1),
  id: v.pipe(v.string(), v.nonEmpty()),
  shards: v.pipe(
    v.array(v.object({ shard: whole, seconds, label: v.optional(v.string()), items: v.array(item) })),
    v.minLength(1, 'a plan has at least one shard'),
    v.maxLength(MAX_SHARDS, `a plan has at most ${MAX_SHARDS} shards`),
  ),
  batches: v.optional(
    v.pipe(v.array(v.object({ seconds, items: v.array(item) })), v.minLength(1), v.maxLength(MAX_BATCHES)),
  ),
  // Neither says what runs, so a value that only a later release knows must not stop a shard.
  settings: v.fallback(v.optional(settings), undefined),
  facts: v.fallback(v.optional(facts), undefined),
  origin: v.optional(
    v.object({
      suite: v.string(),
      directory: v.string(),
      runner: v.optional(v.string()),
      listedBy: v.picklist(['user', 'runner', 'defaults']),
      tests: v.optional(v.array(v.string())),
      leftOut: v.optional(v.array(v.string())),
      open: v.optional(v.literal(true)),
    }),
  ),
});

/** Why these listings of one id could skip or double a test, if they could. Each is on a shard of its own. */
function faultOf(listings: readonly PlannedItem[]): string | undefined {
  const only = listings.flatMap((part) => (part.only ? [part.only] : []));
  const except = listings.flatMap((part) => (part.except ? [part.except] : []));
  if (only.length + except.length === 0) {
    return listings.length > 1 && !listings.every((copy) => copy.always) ? 'is listed twice' : undefined;
  }
  if (listings.some((part) => part.always)) return 'is both split and always run';
  if (listings.some((part) => !part.only === !part.except)) return 'is split, so each listing needs only or except';
  if (except.length !== 1) return `has ${except.length} except parts instead of one`;
  // To most runners an empty filter means every test.
  if (only.some((names) => names.length === 0)) return 'has an only part that names no test';
  const named = new Set<string>();
  for (const names of only) {
    if (names.some((name) => named.has(name))) return 'has a test in two only parts';
    for (const name of names) named.add(name);
  }
  const excluded = new Set(except[0]);
  const exact = excluded.size === named.size && [...named].every((name) => excluded.has(name));
  return exact ? undefined : 'has an except part that does not name just the tests of its only parts';
}

/** The batches must hold just what the shards do, so that all that is checked of those holds for them too. */
function checkBatches({ shards, batches }: Plan): void {
  if (!batches) return;
  const keyOf = ({ id, only, except }: PlannedItem): string => JSON.stringify([id, only, except]);
  const due = new Map(
    shards.flatMap(({ items }) => items.flatMap((one) => (one.always ? [] : [[keyOf(one), one.id] as const]))),
  );
  batches.forEach(({ items }, index) => {
    const stray = items.find((one) => !due.delete(keyOf(one)));
    if (stray) throw new FormatError(`${stray.id} is in batch ${index + 1}, but in another too, or on no shard`);
    if (new Set(items.map(({ id }) => id)).size < items.length)
      throw new FormatError(`batch ${index + 1} has two parts of one item`);
  });
  for (const id of due.values()) throw new FormatError(`${id} is in no batch`);
}

/** Reads a stored or hand-made plan, and refuses one under which a test might not run exactly once. */
export function parsePlan(data: unknown): Plan {
  const plan: Plan = parseVersioned(schema, 1, data);
  const listings = new Map<string, { lastShard: number; items: PlannedItem[] }>();
  plan.shards.forEach(({ shard, items }, index) => {
    if (shard !== index + 1) throw new FormatError(`the shard in place ${index + 1} has the number ${shard}`);
    for (const listed of items) {
      const seen = listings.get(listed.id);
      if (seen?.lastShard === shard) throw new FormatError(`${listed.id} is listed twice on shard ${shard}`);
      if (seen) {
        seen.lastShard = shard;
        seen.items.push(listed);
      } else listings.set(listed.id, { lastShard: shard, items: [listed] });
    }
  });
  for (const [id, { items }] of listings) {
    const fault = faultOf(items);
    if (fault !== undefined) throw new FormatError(`${id} ${fault}`);
  }
  checkBatches(plan);
  return plan;
}
