import { checkId } from '../base/ids.js';
import { median } from '../base/numbers.js';
import { compare } from '../base/text.js';
import type { Item } from '../model/plan.js';
import { isResting, type TimingEntry, type Timings } from '../model/timings.js';
import { estimateBlind, estimateFromNeighbours } from './estimate.js';

/** An item, or a part of one, as one worker runs it. */
export interface TimedItem {
  readonly item: Item;
  /** The item's place among the sorted ids. It breaks every tie, so that the order of discovery cannot. */
  readonly rank: number;
  /** Absent if the time is estimated. */
  readonly timing?: TimingEntry;
  /** The expected seconds, without any shared set-up that was billed to the item. */
  readonly work: number;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

export interface Workload {
  /** Sorted by id. */
  readonly items: readonly TimedItem[];
  readonly measured: number;
  /** The shared set-up that every shard pays once, and that the runner bills to whichever item comes first. */
  readonly setup: number;
  /** The seconds that one start of the command takes beyond its items. */
  readonly startup: number;
  /** The ids of the items that are expected to be skipped again, and count as what that takes. */
  readonly resting: readonly string[];
}

/** By id, each once. */
function sortedItems(items: readonly Item[]): readonly Item[] {
  items.forEach(({ id }) => {
    checkId(id);
  });
  if (items.every((item, i) => (i > 0 ? (items[i - 1]?.id ?? '') : '') < item.id)) return items;
  return items.toSorted((a, b) => compare(a.id, b.id)).filter((item, i, all) => item.id !== all[i + 1]?.id);
}

/** Gives each item its expected time. */
export function workloadOf(given: readonly Item[], timings: Timings): Workload {
  const sorted = sortedItems(given);
  const setups: number[] = [];
  const items = sorted.map((item, rank) => {
    const timing = timings.entries.get(item.id);
    if (timing?.setup) setups.push(timing.setup);
    return { item, rank, timing, work: timing ? Math.max(0, timing.seconds - (timing.setup ?? 0)) : 0 };
  });
  const measured = items.filter((timed) => timed.timing);
  if (measured.length < items.length) {
    const estimate = measured.length > 0 ? estimateFromNeighbours(measured) : estimateBlind(sorted);
    for (const timed of items) if (!timed.timing) timed.work = estimate(timed.item);
  }
  // Among mere guesses, a true time would mean nothing.
  if (measured.length === 0) return { items, measured: 0, setup: 0, startup: 0, resting: [] };

  const resting: string[] = [];
  let known = measured.length;
  for (const timed of timings.skipped ? items : []) {
    const skips = timings.skipped?.get(timed.item.id);
    if (!skips || !isResting(skips)) continue;
    if (!timed.timing) known++;
    timed.work = timed.timing ? Math.min(timed.work, skips.seconds) : skips.seconds;
    timed.timing = { seconds: timed.work };
    resting.push(timed.item.id);
  }
  return { items, measured: known, setup: median(setups), startup: timings.startup ?? 0, resting };
}
