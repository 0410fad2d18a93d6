import * as v from 'valibot';
import { FormatError } from '../base/errors.js';
import { compare } from '../base/text.js';
import { parseVersioned } from '../base/versioned.js';
import { MAX_SECONDS, type TimingEntry, type Timings } from './timings.js';

const time = v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_SECONDS));
const moment = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));
const texts = v.array(v.string());
const skips = v.object({ id: v.string(), runs: texts, seconds: time, content: v.optional(v.string()) });
const flakyTest = v.object({
  id: v.string(),
  name: v.string(),
  owners: v.optional(texts),
  runs: v.array(v.object({ run: v.string(), at: moment })),
});

// The entries are checked by hand: every split reads all of them, and a schema takes several times as long.
const schema = v.object({
  version: v.literal(1),
  merged: v.array(v.string()),
  entries: v.custom<readonly unknown[]>(Array.isArray, 'expected a list'),
  startup: v.optional(time),
  startupSurprise: v.optional(time),
  skipped: v.optional(v.array(skips)),
  flaky: v.optional(v.array(flakyTest)),
});

function isSeconds(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= MAX_SECONDS;
}

function isTest(value: unknown): value is [string, number] {
  return Array.isArray(value) && typeof value[0] === 'string' && isSeconds(value[1]);
}

function wrong(index: number, field: string, expected: string): FormatError {
  return new FormatError(`entries.${index}.${field} is wrong (expected ${expected})`);
}

const A_TIME = `a number from 0 to ${MAX_SECONDS}`;

function addEntry(entries: Map<string, TimingEntry>, data: unknown, index: number): void {
  const { id, seconds, tests, surprise, setup, absentSince, suspects } = (data ?? {}) as Record<string, unknown>;
  if (typeof id !== 'string') throw wrong(index, 'id', 'a string');
  if (!isSeconds(seconds)) throw wrong(index, 'seconds', A_TIME);
  const entry: { -readonly [K in keyof TimingEntry]: TimingEntry[K] } = { seconds };
  if (tests !== undefined) {
    if (!Array.isArray(tests) || !tests.every(isTest)) throw wrong(index, 'tests', 'pairs of a name and a time');
    entry.tests = new Map(tests);
  }
  if (surprise !== undefined) {
    if (!isSeconds(surprise)) throw wrong(index, 'surprise', A_TIME);
    entry.surprise = surprise;
  }
  if (setup !== undefined) {
    if (!isSeconds(setup) || setup > seconds) throw wrong(index, 'setup', 'a time within seconds');
    entry.setup = setup;
  }
  if (absentSince !== undefined) {
    if (typeof absentSince !== 'number' || !Number.isFinite(absentSince)) throw wrong(index, 'absentSince', 'a number');
    entry.absentSince = absentSince;
  }
  if (suspects !== undefined) {
    if (!v.is(texts, suspects)) throw wrong(index, 'suspects', 'a list of names');
    entry.suspects = suspects;
  }
  entries.set(id, entry);
}

export function parseTimings(data: unknown): Timings {
  const stored = parseVersioned(schema, 1, data);
  const entries = new Map<string, TimingEntry>();
  stored.entries.forEach((entry, index) => {
    addEntry(entries, entry, index);
  });
  const { merged, startup, startupSurprise, skipped, flaky } = stored;
  return {
    entries,
    merged,
    ...(startup !== undefined && { startup }),
    ...(startupSurprise !== undefined && { startupSurprise }),
    ...(skipped && { skipped: new Map(skipped.map(({ id, ...rest }) => [id, rest])) }),
    ...(flaky && { flaky }),
  };
}

/** Lists instead of objects, since an id or a test's name may be `__proto__`; sorted, so that files compare well. */
export function timingsToJson({ merged, entries, skipped, ...others }: Timings): object {
  const byName = (a: readonly [string, unknown], b: readonly [string, unknown]): number => compare(a[0], b[0]);
  return {
    version: 1,
    merged,
    ...others,
    ...(skipped && { skipped: [...skipped].sort(byName).map(([id, rest]) => ({ id, ...rest })) }),
    entries: [...entries]
      .sort(byName)
      .map(([id, entry]) => (entry.tests ? { id, ...entry, tests: [...entry.tests].sort(byName) } : { id, ...entry })),
  };
}
