// One result for an item that several files speak of. Different tests are parts, and add up. The same tests are
// samples, as from two operating systems, and average. The same run, copied or in another format, counts once.
import { append } from '../base/lists.js';
import { meanOf, sumOf } from '../base/numbers.js';
import { UNRUN, type ItemOutcome, type ItemResult, type TestResult } from '../model/results.js';
import type { ItemTimes } from './assign-times.js';
import { earliest, inRunOrder, type Case } from './model.js';

/** Formats round to a millisecond at worst. */
const ROUNDING = 0.0011;
const NO_TESTS: readonly TestResult[] = [];

const sum = (values: readonly number[]): number => sumOf(values, (value) => value);
const mean = (values: readonly number[]): number => meanOf(values, (value) => value);

/** Rid of the noise that adding fractions leaves. */
function tidy(seconds: number): number {
  return Math.max(Math.round(seconds * 1e9) / 1e9, 0);
}

function timesOf(cases: readonly Case[]): number[] {
  return cases.map(({ seconds }) => seconds ?? 0);
}

function ranIn({ cases }: ItemTimes): Case[] {
  return cases.filter(({ outcome, kind }) => outcome !== 'skipped' || kind === 'xfail');
}

/** A measurement's tests, each under a key that is the same in another report of that test. */
function keyed({ cases }: ItemTimes): [string, Case][] {
  const seen = new Map<string, number>();
  return inRunOrder(cases).map((test) => {
    const key = `${test.scope ?? ''}\0${test.name}`;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return [`${key}\0${seen.get(key) ?? 0}`, test];
  });
}

/** Two formats may name one test differently, but they agree on the times. */
function isSameRun(a: ItemTimes, b: ItemTimes): boolean {
  const [first, second] = [ranIn(a), ranIn(b)];
  if (first.length !== second.length || first.length === 0) return false;
  const byTime = (cases: Case[]): number[] => timesOf(cases).sort((x, y) => x - y);
  const others = byTime(second);
  const sameFormat = a.report.format === b.report.format;
  const slack = sameFormat ? 0 : ROUNDING;
  if (byTime(first).some((time, index) => Math.abs(time - (others[index] ?? 0)) > slack)) return false;
  const keys = new Set(keyed(a).map(([key]) => key));
  return !sameFormat || keyed(b).every(([key]) => keys.has(key));
}

/** Of one run in two formats, the larger total is kept: it is the one that includes the hooks. */
function withoutCopies(measurements: readonly ItemTimes[]): ItemTimes[] {
  const kept: ItemTimes[] = [];
  const byCount = new Map<number, number[]>();
  for (const measurement of measurements) {
    const count = ranIn(measurement).length;
    // A package can have thousands of reports. Copies that this misses still average, so it need not look at all.
    const at = byCount
      .get(count)
      ?.slice(-64)
      .find((index) => kept[index] && isSameRun(kept[index], measurement));
    if (at === undefined) append(byCount, count, kept.push(measurement) - 1);
    else if (measurement.seconds > (kept[at]?.seconds ?? 0)) kept[at] = measurement;
  }
  return kept;
}

function mergedTest(samples: readonly Case[], flake: Case | undefined): Case | undefined {
  const [passed, failed] = [
    samples.filter((test) => test.outcome === 'passed'),
    samples.filter((test) => test.outcome === 'failed'),
  ];
  const first = failed[0] ?? (passed[0] && (flake ?? passed[0])) ?? samples[0];
  // A failure may have cut the test short.
  const timed = passed.length > 0 ? passed : failed;
  return first && timed.length > 0 ? { ...first, seconds: mean(timesOf(timed)) } : first;
}

/** Each measurement counts by the share of its tests' time that no other measurement has too. */
function sumOfParts(parts: readonly ItemTimes[]): number {
  const ran = parts.map((part) => keyed({ ...part, cases: ranIn(part) }));
  const copies = new Map<string, number>();
  for (const [key] of ran.flat()) copies.set(key, (copies.get(key) ?? 0) + 1);
  return sum(
    parts.map(({ seconds }, index) => {
      const tests = ran[index] ?? [];
      const shares = tests.map(([key]) => 1 / (copies.get(key) ?? 1));
      const times = timesOf(tests.map(([, test]) => test));
      const own = sum(times.map((time, at) => time * (shares[at] ?? 1)));
      return seconds * (sum(times) > 0 ? own / sum(times) : mean(shares));
    }),
  );
}

function secondsOf(timed: readonly ItemTimes[]): number {
  const parts = timed.filter((measurement) => ranIn(measurement).length > 0);
  const wholes = timed.filter((measurement) => ranIn(measurement).length === 0);
  const samples = wholes.filter(({ report }) => report.kind === 'timings').map(({ seconds }) => seconds);
  // Surefire gives an outer class with only nested tests a report of its own, whose time includes theirs.
  const outer = wholes.filter(({ report }) => report.kind === 'run').map(({ seconds }) => seconds);
  if (parts.length + outer.length > 0) samples.push(Math.max(sumOfParts(parts), outer.length > 0 ? mean(outer) : 0));
  return mean(samples);
}

function merged(first: ItemTimes, all: readonly ItemTimes[]): ItemTimes {
  const real = all.filter(({ ran, timed }) => ran && timed);
  const timed = withoutCopies(real);
  const samples = new Map<string, Case[]>();
  // A part reports the tests that were filtered out as skipped, and a cached package repeats old times.
  const sources =
    timed.length > 0 ? [...timed, ...all.filter(({ ran, timed: has, cached }) => !(ran && has) && !cached)] : all;
  for (const [key, test] of sources.flatMap(keyed)) append(samples, key, test);
  // Of two reports of one run, the one that was dropped may be the only one that tells of retries.
  const flakes = new Map(all.flatMap(keyed).filter(([, test]) => test.flaky !== undefined));
  return {
    ...first,
    seconds: timed.length > 0 ? secondsOf(timed) : first.seconds,
    timed: timed.length > 0,
    cases: [...samples].flatMap(([key, tests]) => mergedTest(tests, flakes.get(key)) ?? []),
    ran: all.some(({ ran }) => ran),
    failed: all.some(({ failed }) => failed),
    cached: all.some(({ cached }) => cached),
    unrun: all.some(({ unrun }) => unrun),
    message: all.find(({ message }) => message !== undefined)?.message,
  };
}

/** An item that ran without a usable time counts as cached: it is accounted for, and teaches nothing. */
function outcomeOf({ ran, timed, failed, cached }: ItemTimes): ItemOutcome {
  if (ran && timed) return failed ? 'failed' : 'passed';
  return failed ? 'crashed' : ran || cached ? 'cached' : 'skipped';
}

function testResultOf({ name, seconds = 0, outcome, message, flaky, line }: Case): TestResult {
  const test = { name, seconds: tidy(seconds), outcome };
  const isFlaky = outcome === 'passed' && flaky !== undefined;
  if (outcome !== 'failed' && !isFlaky) return message === undefined ? test : { ...test, message };
  return {
    ...test,
    ...(isFlaky ? { flaky } : message !== undefined && { message }),
    ...(line !== undefined && { line }),
  };
}

function combine(first: ItemTimes, others: readonly ItemTimes[] | undefined): ItemResult {
  const item = others ? merged(first, [first, ...others]) : first;
  const result = {
    id: item.id,
    seconds: tidy(item.seconds),
    outcome: outcomeOf(item),
    tests: item.cases.length === 0 ? NO_TESTS : inRunOrder(item.cases).map(testResultOf),
  };
  if (item.unrun && !item.failed) return { ...result, ...UNRUN };
  return item.message === undefined ? result : { ...result, message: item.message };
}

/** One result for each item that any of the files measured, in the order of running. */
export function itemsOf([firsts, ...files]: readonly Map<string, ItemTimes>[]): ItemResult[] {
  if (!firsts) return [];
  const further = new Map<string, ItemTimes[]>();
  for (const measurement of files.flatMap((file) => [...file.values()])) {
    const first = firsts.get(measurement.id);
    if (first) {
      first.startedAt = earliest(first.startedAt, measurement.startedAt);
      append(further, measurement.id, measurement);
    } else firsts.set(measurement.id, measurement);
  }
  return inRunOrder([...firsts.values()]).map((first) => combine(first, further.get(first.id)));
}
