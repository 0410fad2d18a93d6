import { append } from '../base/lists.js';
import { meanOf, sumOf, tidy } from '../base/numbers.js';
import type { ItemResult } from '../model/results.js';
import { MAX_SECONDS, type TimingEntry } from '../model/timings.js';

/** One measurement of a whole item. */
export interface Sample {
  readonly seconds: number;
  readonly tests?: ReadonlyMap<string, number>;
  /** The item may have stopped early, or a part is missing: it takes at least this long. */
  readonly atLeast: boolean;
  /** Tests whose time may have been a pause, and was shared among all. */
  readonly suspects?: readonly string[];
  /** Tests whose time replaces the known one: it confirms a suspect, or shows that the known one was a pause. */
  readonly settled?: ReadonlySet<string>;
}

function isTime(seconds: number): boolean {
  return seconds >= 0 && seconds <= MAX_SECONDS;
}

/** What one result says of an item, or nothing if the item was not really timed. */
export function entryOf({ outcome, seconds, tests }: ItemResult): TimingEntry | undefined {
  if ((outcome !== 'passed' && outcome !== 'failed') || !isTime(seconds)) return undefined;
  if (tests.length === 0) return { seconds };
  // A filter selects by name, so the tests that share one count as one.
  const byName = new Map<string, number>();
  for (const test of tests) {
    const sum = (byName.get(test.name) ?? 0) + test.seconds;
    if (isTime(sum)) byName.set(test.name, byName.has(test.name) ? tidy(sum) : sum);
  }
  return { seconds, tests: byName };
}

export function sampleOf(item: ItemResult): Sample | undefined {
  if (item.unfinished) return isTime(item.seconds) ? { seconds: item.seconds, atLeast: true } : undefined;
  const entry = entryOf(item);
  const atLeast = item.outcome === 'failed' || item.partial === true;
  return entry && { seconds: entry.seconds, tests: entry.tests, atLeast };
}

/** Each test's times in those samples that have it. */
function timesByTest(samples: readonly Sample[]): Map<string, number[]> {
  const times = new Map<string, number[]>();
  for (const { tests } of samples) for (const [name, seconds] of tests ?? []) append(times, name, seconds);
  return times;
}

function mergeTests(samples: readonly Sample[], merge: typeof meanOf<number>): Map<string, number> | undefined {
  const merged = [...timesByTest(samples)].map(([name, times]): [string, number] => {
    return [name, Math.min(MAX_SECONDS, tidy(merge(times, (time) => time)))];
  });
  return merged.length > 0 ? new Map(merged) : undefined;
}

/** The mean of several measurements of one thing. One that stopped early counts only where it raises the mean. */
export function average(samples: readonly Sample[]): Sample | undefined {
  if (samples.length < 2) return samples[0];
  const whole = samples.filter((sample) => !sample.atLeast);
  const usual = meanOf(whole.length > 0 ? whole : samples, (sample) => sample.seconds);
  // The margin keeps equal samples from falling below their own rounded mean.
  const counted = samples.filter((sample) => !sample.atLeast || sample.seconds >= usual - 1e-9);
  return {
    seconds: tidy(meanOf(counted, (sample) => sample.seconds)),
    tests: mergeTests(counted, meanOf),
    atLeast: whole.length === 0,
  };
}

/** What an item takes beyond its tests. Without their times that cannot be told. */
export function fixedCostOf(seconds: number, tests: Iterable<number> = []): number | undefined {
  const times = [...tests];
  return times.length > 0 ? Math.max(0, seconds - sumOf(times, (time) => time)) : undefined;
}

/** Each part paid the fixed cost, which the item pays once: parts of 12 s and 7 s, with 2 s fixed in each, are 17 s. */
export function asOneItem(parts: readonly { seconds: number; fixed: number }[]): number {
  return meanOf(parts, ({ fixed }) => fixed) + sumOf(parts, ({ seconds, fixed }) => Math.max(0, seconds - fixed));
}

/** The whole item from its parts. */
export function addUp(parts: readonly Sample[], missing: boolean, known: TimingEntry | undefined): Sample {
  const fixedOf = ({ seconds, tests }: TimingEntry): number | undefined => fixedCostOf(seconds, tests?.values());
  const usual = (known && fixedOf(known)) ?? 0;
  const seconds = asOneItem(
    parts.map((part) => ({ seconds: part.seconds, fixed: fixedOf(part) ?? Math.min(usual, part.seconds) })),
  );
  return {
    seconds: Math.min(MAX_SECONDS, tidy(seconds)),
    tests: parts.every((part) => part.tests) ? mergeTests(parts, sumOf) : undefined,
    atLeast: missing || parts.some((part) => part.atLeast),
  };
}
