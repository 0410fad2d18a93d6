import { createHash } from 'node:crypto';
import { meanOf } from '../base/numbers.js';
import { compare } from '../base/text.js';
import { plannedIds } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { sightingsOf, type Imported, type Result } from '../model/results.js';
import type { TimingEntry, Timings } from '../model/timings.js';
import { blend, isJitter, replace } from './blend.js';
import { recordFlaky } from './flaky-record.js';
import { measureRun, partsOf } from './measure.js';
import { movesInRun } from './moves-in-run.js';
import { withMoves } from './moves.js';
import { withoutPauses } from './pauses.js';
import type { Sample } from './sample.js';
import { findSetup, type SharedSetup } from './shared-setup.js';
import { trackSkips } from './skips.js';
import { learnStartup } from './startup.js';

export interface Run {
  /** Absent if the run only imported reports. */
  readonly plan?: Plan;
  /** The latest attempt of each shard and leg. */
  readonly results: readonly (Result | Imported)[];
  /** Whether the audit found nothing. */
  readonly complete: boolean;
  /** Milliseconds since the epoch. */
  readonly now: number;
}

const ABSENCE_MS = 30 * 24 * 60 * 60 * 1000;
/** How many results are remembered as merged: 125 runs of 8 shards. */
const MOST_DIGESTS = 1000;
/** A change of less than these seconds is jitter, unless the suite's items are that short on the whole. */
const LEAST_CHANGE = { seconds: 0.1, shareOfMean: 0.25 };

/**
 * A recording is known by its id, so the same times from a later run count again. Imported reports get a new id at each
 * import, and are known by their content and the CI run instead.
 */
function digestOf({ id, shard, run, items }: Result | Imported): string {
  const hash = createHash('sha256').update(JSON.stringify(shard === undefined ? [run] : [run, id, shard]));
  if (shard === undefined) {
    for (const item of items.toSorted((a, b) => compare(a.id, b.id))) {
      const tests = item.tests.map(({ name, seconds }) => JSON.stringify([name, seconds])).sort();
      hash.update(JSON.stringify([item.id, item.seconds, item.outcome, tests]));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** An item's entry after a sample: the same object if nothing really changed. */
function update(
  id: string,
  known: TimingEntry | undefined,
  sample: Sample,
  shared: SharedSetup,
  least: number,
): TimingEntry {
  if (known && sample.atLeast && sample.seconds <= known.seconds) return known;
  const setup = shared.carriers.get(id);
  // A time with shared set-up and one without must not be averaged, so the entry starts over.
  const startsOver =
    !known ||
    shared.shifted.has(id) ||
    (setup === undefined) !== (known.setup === undefined) ||
    (setup !== undefined && !isJitter(known.seconds, sample.seconds, least));
  const entry = startsOver ? replace(known, sample) : blend(known, sample, least);
  return setup === undefined || entry === known ? entry : { ...entry, setup: Math.min(setup, entry.seconds) };
}

/** Marks the entries of items that are gone, and drops them 30 days later. Only a complete run shows that one is gone. */
function trackAbsence(entries: Map<string, TimingEntry>, { plan, results, complete, now }: Run): void {
  const present = new Set(plan ? plannedIds(plan) : []);
  for (const result of results) for (const item of result.items) present.add(item.id);
  // A file that the runner passes by is as good as gone, unless another leg runs it.
  for (const [id, seen] of sightingsOf(results)) if (seen.every(({ item }) => item.ignored)) present.delete(id);
  for (const [id, entry] of entries) {
    if (present.has(id)) {
      const { absentSince, ...rest } = entry;
      if (absentSince !== undefined) entries.set(id, rest);
    } else if (plan && complete) {
      if (entry.absentSince === undefined) entries.set(id, { ...entry, absentSince: now });
      else if (now - entry.absentSince >= ABSENCE_MS) entries.delete(id);
    }
  }
}

function changedIds<T>(before: ReadonlyMap<string, T> | undefined, after: ReadonlyMap<string, T>): string[] {
  return [...after.keys(), ...(before?.keys() ?? [])].filter((id) => before?.get(id) !== after.get(id));
}

/** Folds a run's results into the timings. With `changed` at 0, it returns the timings that it was given. */
export function foldRun(stored: Timings, given: Run): { timings: Timings; changed: number } {
  // Under another plan, an item may have been split in another way, so that a part would pass for the whole.
  const run = { ...given, results: given.results.filter(({ planId }) => !given.plan || planId === given.plan.id) };
  const byDigest = new Map(run.results.map((result) => [digestOf(result), result]));
  const results = [...byDigest.values()].sort((a, b) => (a.shard ?? 0) - (b.shard ?? 0) || compare(a.leg, b.leg));
  for (const digest of stored.merged) byDigest.delete(digest);
  if (byDigest.size === 0) return { timings: stored, changed: 0 };
  const fresh = new Set(byDigest.values());

  const moves = run.plan ? movesInRun(stored, run.plan, results) : new Map<string, string>();
  const timings = withMoves(stored, moves);
  const samples = measureRun(timings, run.plan, results, fresh);
  const split = partsOf(run.plan);
  const shards = results
    .filter((result): result is Result => result.shard !== undefined && result.items.length > 0)
    .map((result) => ({ ...result, items: result.items.filter((item) => !split.has(item.id)) }));
  const shared = findSetup(timings, samples, shards);
  const mean = meanOf([...samples.values()], (sample) => sample.seconds);
  const least = Math.min(LEAST_CHANGE.seconds, LEAST_CHANGE.shareOfMean * mean);

  const entries = new Map(timings.entries);
  const cutShort = new Set(
    results.flatMap(({ items }) => items.flatMap(({ id, unfinished }) => (unfinished ? id : []))),
  );
  for (const [id, sample] of samples) {
    // A new item that was stopped early is better estimated than taken to be quick.
    if (cutShort.has(id) && sample.atLeast && !entries.has(id) && sample.seconds < mean) continue;
    const known = entries.get(id);
    entries.set(id, update(id, known, withoutPauses(known, sample), shared, least));
  }
  trackAbsence(entries, run);
  const skipped = trackSkips(timings, { ...run, results }, fresh);
  const { flaky, changed: flakes } = recordFlaky(timings, { ...run, results }, fresh);
  const started = [...fresh].filter((result) => result.shard !== undefined);
  const learnt = run.plan && learnStartup(timings, run.plan, started, shared.carriers);

  const ids = [...moves.values(), ...changedIds(timings.entries, entries), ...changedIds(timings.skipped, skipped)];
  const changed = new Set(ids).size + flakes + (learnt ? 1 : 0);
  if (changed === 0) return { timings: stored, changed };
  const { startup, startupSurprise } = learnt ?? timings;
  const merged = [...timings.merged, ...[...byDigest.keys()].sort()].slice(-Math.max(MOST_DIGESTS, results.length));
  return {
    timings: {
      entries,
      merged,
      ...(startup !== undefined && { startup }),
      ...(startupSurprise !== undefined && { startupSurprise }),
      ...(skipped.size > 0 && { skipped }),
      ...(flaky.length > 0 && { flaky }),
    },
    changed,
  };
}
