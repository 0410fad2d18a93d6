import { groupBy } from '../base/lists.js';
import { maxOf, meanOf, sumOf } from '../base/numbers.js';
import { compare } from '../base/text.js';
import type { MergedRun } from '../model/merged-run.js';
import { isPart } from '../model/plan-queries.js';
import { hasFailed, sightingsOf, type ItemResult, type Sighting, type TestOutcome } from '../model/results.js';
import { asOneItem, fixedCostOf } from '../timings/sample.js';

/** `error` is a failure that belongs to no test: a crash, a failed hook, a runner that gave up. */
export type Outcome = TestOutcome | 'error';

export interface ShardLeg {
  /** Absent for imported reports. */
  readonly shard?: number;
  readonly leg: string;
}

export interface Fault extends ShardLeg {
  readonly message: string;
  readonly line?: number;
}

/** One test, however many parts, legs or shards reported it. */
export interface RunTest {
  /** Empty where the case stands for its whole item. */
  readonly name: string;
  /** The worst of its outcomes, and the mean of its times. */
  readonly outcome: Outcome;
  readonly seconds: number;
  readonly shards: readonly number[];
  /** Why it failed. A test that passed has these only if it is flaky: they are its first errors. */
  readonly faults: readonly Fault[];
}

export interface RunItem {
  readonly id: string;
  readonly owners: readonly string[];
  /** Parts add up and samples average. */
  readonly seconds: number;
  /** As if it had run in one piece, which pays its fixed cost once. */
  readonly wholeSeconds: number;
  /** How many parts it ran in: 1 if whole. */
  readonly parts: number;
  readonly always: boolean;
  /** True if it really ran and passed, so that its time can be compared with another run's. */
  readonly clean: boolean;
  readonly shards: readonly number[];
  readonly tests: readonly RunTest[];
}

interface Sample extends ShardLeg {
  readonly name: string;
  readonly outcome: Outcome;
  readonly seconds: number;
  readonly message?: string;
  readonly flaky?: string;
  readonly line?: number;
}

export function isBad(outcome: Outcome): boolean {
  return outcome === 'failed' || outcome === 'error';
}

export function isFlaky({ outcome, faults }: RunTest): boolean {
  return outcome === 'passed' && faults.length > 0;
}

/** A cached item repeats the times of an earlier run, but cost this one nothing. */
export function secondsSpent(item: ItemResult): number {
  return item.outcome === 'cached' ? 0 : item.seconds;
}

/** Every item that a result mentions, once, by id. */
export function runItems({ plan, results }: MergedRun): RunItem[] {
  const planned = new Map(plan?.shards.flatMap((shard) => shard.items.map((item) => [item.id, item] as const)));
  return [...sightingsOf(results)]
    .sort(([a], [b]) => compare(a, b))
    .map(([id, seen]) => {
      const entry = planned.get(id);
      const inParts = entry !== undefined && isPart(entry) && seen.some(({ result }) => result.exact);
      return {
        id,
        owners: entry?.owners ?? [],
        always: entry?.always === true,
        clean: seen.every(({ item }) => item.outcome === 'passed' || (inParts && item.outcome === 'skipped')),
        shards: shardsOf(seen.map(({ result }) => result)),
        tests: testsOf(seen),
        ...timesOf(inParts ? ofOneQueue(seen) : seen, inParts),
      };
    });
}

/** Each leg's queue has put the parts on other shards, so they add up only within one. */
function ofOneQueue(seen: readonly Sighting[]): readonly Sighting[] {
  return seen.filter(({ result }) => result.queue?.leg === seen[0]?.result.queue?.leg);
}

function timesOf(seen: readonly Sighting[], inParts: boolean): Pick<RunItem, 'seconds' | 'wholeSeconds' | 'parts'> {
  const ran = seen.filter(({ result, item }) => (inParts ? result.exact : item.outcome !== 'skipped'));
  const groups = inParts ? [...groupBy(ran, ({ result }) => result.shard).values()] : [ran];
  const parts = groups.map((group) => ({
    seconds: meanOf(group, ({ item }) => secondsSpent(item)),
    fixed: meanOf(
      group,
      ({ item }) =>
        fixedCostOf(
          item.seconds,
          item.tests.map((test) => test.seconds),
        ) ?? 0,
    ),
  }));
  return { seconds: sumOf(parts, (part) => part.seconds), wholeSeconds: asOneItem(parts), parts: parts.length };
}

function testsOf(seen: readonly Sighting[]): RunTest[] {
  const [only] = seen;
  if (only && seen.length === 1) return samplesOf(only).map((sample) => testOf([sample]));

  // A part that ran nothing is no test of its own.
  const hasTests = seen.some(({ item }) => item.tests.length > 0);
  const telling = seen.filter(({ item }) => !hasTests || item.tests.length > 0 || hasFailed(item));
  // A name may repeat inside an item, so a test is known by its name and by which of that name it is.
  const keyed = telling.flatMap((sighting) => {
    const met = new Map<string, number>();
    return samplesOf(sighting).map((sample) => {
      const nth = met.get(sample.name) ?? 0;
      met.set(sample.name, nth + 1);
      return { key: `${nth} ${sample.name}`, sample };
    });
  });
  return [...groupBy(keyed, ({ key }) => key).values()].map((same) => testOf(same.map(({ sample }) => sample)));
}

function samplesOf({ result: { shard, leg, exact }, item }: Sighting): Sample[] {
  const cached = item.outcome === 'cached';
  const samples = item.tests.map(({ name, outcome, seconds, message, flaky, line }): Sample => {
    return { shard, leg, name, outcome, seconds: cached ? 0 : seconds, message, flaky, line };
  });
  // The failure that stopped it is shown where it happened.
  if (item.unrun) return samples;
  const unexplained = item.outcome === 'failed' && !item.tests.some((test) => test.outcome === 'failed');
  // A file with no tests is not a skipped test.
  if (samples.length === 0 && item.outcome === 'skipped' && exact) return [];
  if (samples.length > 0 && !unexplained && item.outcome !== 'crashed') return samples;

  const isError = item.outcome === 'crashed' || samples.length > 0;
  const outcome = isError ? 'error' : item.outcome === 'cached' ? 'passed' : item.outcome;
  const seconds = Math.max(0, secondsSpent(item) - sumOf(samples, (sample) => sample.seconds));
  const cause = item.outcome === 'crashed' ? 'It did not load or did not finish.' : 'It failed outside its tests.';
  return [...samples, { shard, leg, name: '', outcome, seconds, message: item.message ?? (isError ? cause : '') }];
}

const BY_SEVERITY: readonly Outcome[] = ['skipped', 'passed', 'failed', 'error'];

function testOf(samples: readonly Sample[]): RunTest {
  // A test that one part filtered out is reported there as skipped, though another part ran it.
  const ran = samples.filter((sample) => sample.outcome !== 'skipped');
  const counted = ran.length > 0 ? ran : samples;
  const bad = counted.filter((sample) => isBad(sample.outcome));
  const flakes = bad.length > 0 ? [] : counted.filter((sample) => sample.flaky !== undefined);
  return {
    name: samples[0]?.name ?? '',
    outcome: BY_SEVERITY[maxOf(counted, (sample) => BY_SEVERITY.indexOf(sample.outcome))] ?? 'skipped',
    seconds: meanOf(counted, (sample) => sample.seconds),
    shards: shardsOf(counted),
    faults: [...bad, ...flakes].map(({ shard, leg, line, flaky = '', message = flaky }) => ({
      shard,
      leg,
      message,
      line,
    })),
  };
}

function shardsOf(places: readonly ShardLeg[]): number[] {
  const shards = places.flatMap((place) => place.shard ?? []);
  return shards.length === 1 ? shards : [...new Set(shards)].sort((a, b) => a - b);
}
