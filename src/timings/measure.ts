import { groupBy } from '../base/lists.js';
import { isPart } from '../model/plan-queries.js';
import type { Plan, PlannedItem } from '../model/plan.js';
import { sightingsOf, type Imported, type ItemResult, type Result, type Sighting } from '../model/results.js';
import type { TimingEntry, Timings } from '../model/timings.js';
import { addUp, average, sampleOf, type Sample } from './sample.js';

/** The parts of each split item, by shard. */
export function partsOf(plan: Plan | undefined): Map<string, Map<number, PlannedItem>> {
  const parts = new Map<string, Map<number, PlannedItem>>();
  for (const { shard, items } of plan?.shards ?? []) {
    for (const item of items.filter(isPart)) {
      parts.set(item.id, (parts.get(item.id) ?? new Map<number, PlannedItem>()).set(shard, item));
    }
  }
  return parts;
}

function samplesOf(sightings: readonly Sighting[]): Sample[] {
  return sightings.flatMap(({ item }) => sampleOf(item.unrun ? { ...item, partial: true } : item) ?? []);
}

/** Whether a shard ran tests that its part leaves to others, as it does when the user starts the runner. */
function ranBeyond(part: PlannedItem, { tests }: ItemResult): boolean {
  const named = new Set(part.only ?? part.except);
  return tests.some((test) => test.outcome !== 'skipped' && named.has(test.name) === (part.only === undefined));
}

function measureSplit(
  parts: ReadonlyMap<number, PlannedItem>,
  sightings: readonly Sighting[],
  results: readonly (Result | Imported)[],
  known: TimingEntry | undefined,
): Sample | undefined {
  const resultsOf = (shard: number): (Result | Imported)[] => results.filter((result) => result.shard === shard);
  const partOf = ({ result }: Sighting): PlannedItem | undefined =>
    result.shard === undefined ? undefined : parts.get(result.shard);
  // Without tests to go by, a report is of the whole item if the other shards reported, and none of them ran it.
  const alone =
    [...parts.keys()].every((shard) => resultsOf(shard).length > 0) && !sightings.some((seen) => partOf(seen)?.only);
  const whole = sightings.filter((seen) => {
    const part = partOf(seen);
    if (seen.result.exact || !part) return !seen.result.exact;
    return part.except && (seen.item.tests.length > 0 ? ranBeyond(part, seen.item) : alone);
  });
  if (whole.length > 0) return average(samplesOf(whole));

  const measured: Sample[] = [];
  let missing = false;
  for (const [shard, part] of parts) {
    const own = sightings.filter((seen) => partOf(seen) === part);
    const sample = average(samplesOf(own));
    // A part that passed with nothing to run had its tests deleted. Counting it as missing would keep their times for ever.
    const emptied =
      resultsOf(shard).some((result) => result.exact && result.exitCode === 0) &&
      own.every(({ item }) => item.outcome === 'skipped');
    if (sample) measured.push(sample);
    else if (!emptied) missing = true;
  }
  return measured.length > 0 ? addUp(measured, missing, known) : undefined;
}

/** Under a queue, each leg has its parts on other shards, and one shard may have several. */
function measureQueued(
  id: string,
  plan: Plan,
  sightings: readonly Sighting[],
  known: TimingEntry | undefined,
): Sample | undefined {
  const batches = (plan.batches ?? []).flatMap(({ items }, at) => (items.some((item) => item.id === id) ? at + 1 : []));
  const legs = [...groupBy(sightings, ({ result }) => result.queue?.leg).values()].flatMap((own) => {
    const samples = samplesOf(own);
    if (samples.length === 0 || !own.some(({ result }) => result.exact)) return samples;
    const missing = batches.some((batch) => !own.some(({ result }) => result.queue?.batches.includes(batch)));
    return addUp(samples, missing || own.some(({ item }) => item.outcome === 'crashed'), known);
  });
  return average(legs);
}

/** One sample for each item that a new result timed: its parts added up, its legs and copies averaged. */
export function measureRun(
  timings: Timings,
  plan: Plan | undefined,
  results: readonly (Result | Imported)[],
  fresh: ReadonlySet<Result | Imported>,
): Map<string, Sample> {
  const split = partsOf(plan);
  const samples = new Map<string, Sample>();
  for (const [id, seen] of sightingsOf(results)) {
    if (!seen.some(({ result }) => fresh.has(result))) continue;
    const [parts, known] = [split.get(id), timings.entries.get(id)];
    // The merge of the attempt that passed it has already counted it.
    if (known && seen.every(({ item }) => item.passedIn !== undefined)) continue;
    const sample = !parts
      ? average(samplesOf(seen))
      : plan && seen.some(({ result }) => result.queue)
        ? measureQueued(id, plan, seen, known)
        : measureSplit(parts, seen, results, known);
    if (sample) samples.set(id, sample);
  }
  return samples;
}
