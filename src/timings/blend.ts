import { tidy } from '../base/numbers.js';
import { MAX_SECONDS, type TimingEntry } from '../model/timings.js';
import type { Sample } from './sample.js';

/** A measurement within this share of the timing is jitter, and changes nothing. */
const JITTER = 0.05;
/** A measurement beyond this factor of the timing is a surprise. */
const SURPRISE = 1.25;
/** A measurement within this factor of a surprise confirms it. */
const AGREEMENT = 1.1;

export function near(a: number, b: number, factor: number): boolean {
  return a <= b * factor && b <= a * factor;
}

export function isJitter(known: number, measured: number, leastChange: number): boolean {
  return Math.abs(measured - known) <= Math.max(JITTER * known, leastChange);
}

/** Whether tests have come or gone, or one has moved by enough to matter to a part. */
function testsDiffer(
  { seconds, tests: known }: TimingEntry,
  { tests, settled = new Set() }: Sample,
  leastChange: number,
): boolean {
  if (!tests) return false;
  if (known?.size !== tests.size) return true;
  const noticeable = Math.max(JITTER * seconds, leastChange);
  let corrected = 0;
  for (const [name, time] of tests) {
    const before = known.get(name);
    if (before === undefined || Math.abs(time - before) > noticeable) return true;
    if (settled.has(name)) corrected += Math.abs(time - before);
  }
  return corrected > noticeable;
}

/** Moves each test `gain` of the way to its measurement. A sample that lists every test drops those that are gone. */
function blendTests(known: TimingEntry, sample: Sample, seconds: number, gain: number): TimingEntry['tests'] {
  if (!sample.tests) {
    const scale = known.seconds > 0 ? seconds / known.seconds : 1;
    const scaled = (time: number): number => Math.min(MAX_SECONDS, tidy(time * scale));
    return known.tests && new Map([...known.tests].map(([name, time]) => [name, scaled(time)]));
  }
  const tests = new Map(sample.atLeast ? known.tests : undefined);
  for (const [name, time] of sample.tests) {
    const before = known.tests?.get(name) ?? time;
    const step = sample.settled?.has(name) ? 1 : gain;
    tests.set(name, sample.atLeast && time < before ? before : tidy(before + step * (time - before)));
  }
  return tests;
}

/** An entry that holds a sample as it is. */
export function replace(known: TimingEntry | undefined, sample: Sample): TimingEntry {
  const { seconds, suspects } = sample;
  const tests = known ? blendTests(known, sample, seconds, 1) : sample.tests;
  return { seconds, ...(tests && { tests }), ...(suspects && { suspects }) };
}

/**
 * Folds a sample into an entry, which it returns as it is if nothing really changed. The timing moves halfway to the
 * measurement; but when a surprise is confirmed by the next measurement, the two replace all that came before.
 */
export function blend(known: TimingEntry, sample: Sample, leastChange: number): TimingEntry {
  const measured = sample.seconds;
  const steady = isJitter(known.seconds, measured, leastChange);
  if (sample.atLeast ? steady || measured < known.seconds : steady && !testsDiffer(known, sample, leastChange)) {
    return known;
  }
  const confirmed =
    known.surprise !== undefined && near(measured, known.surprise, AGREEMENT) ? known.surprise : undefined;
  const blended = steady ? known.seconds : tidy((measured + (confirmed ?? known.seconds)) / 2);
  const seconds = sample.atLeast ? Math.max(known.seconds, blended) : blended;
  const tests = blendTests(known, sample, seconds, confirmed === undefined ? 0.5 : 1);
  const surprising = !steady && confirmed === undefined && !near(measured, known.seconds, SURPRISE);
  const { suspects } = sample;
  return { seconds, ...(tests && { tests }), ...(surprising && { surprise: measured }), ...(suspects && { suspects }) };
}
