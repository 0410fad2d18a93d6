import { globMatcher } from '../base/ids.js';
import { append } from '../base/lists.js';
import type { PlanSettings } from '../model/plan.js';
import { groupKeyOf, groupPiece } from './groups.js';
import { heaviestFirst, once, sizeOf, type Piece } from './piece.js';
import { divisionOf, type Units } from './split-heavy/test-units.js';
import type { TimedItem, Workload } from './workload.js';

/** What every shard of a plan has in common. */
export interface Terms {
  readonly settings: PlanSettings;
  /** False if no item has a timing, so that all times are guesses. */
  readonly timed: boolean;
  /** The seconds that a shard pays before its first test. */
  readonly fixed: number;
  readonly always: readonly TimedItem[];
  /** How many items a shard may have besides `always`. */
  readonly room: number;
}

/** Pieces to place on some number of shards: the whole suite, or one team's. */
export interface Problem extends Terms {
  /** By rank. */
  readonly pieces: readonly Piece[];
  /** Heaviest first. */
  readonly sorted: readonly Piece[];
  /** The number of items. */
  readonly size: number;
  readonly grouped: boolean;
  readonly divisible: boolean;
}

/** The family of the items that were billed for shared set-up. They go on different shards, in case that time proves to be their own. */
const CARRIERS = {};

export function termsOf(workload: Workload, settings: PlanSettings): Terms {
  const { items, measured, setup } = workload;
  const fixed = settings.overhead + workload.startup + setup;
  const runsAlways = globMatcher(settings.alwaysRun);
  const always = settings.alwaysRun.length > 0 ? items.filter((timed) => runsAlways(timed.item.id)) : [];
  const room = Math.max(1, (settings.maxItems ?? Infinity) - always.length);
  return { settings, timed: measured > 0, fixed, always, room };
}

/** Makes a piece of each group, and of each other item that is not on every shard. */
export function piecesOf(items: readonly TimedItem[], { settings, always }: Terms, units: Units | undefined): Piece[] {
  const { algorithm, splitHeavy } = settings;
  const weightOf = (timed: TimedItem): number =>
    algorithm === 'complexity' ? (timed.item.complexity ?? 1) : timed.work;
  const keyOf = groupKeyOf(settings.groupBy);
  const staysWhole = globMatcher(settings.keepWhole);
  const heavyFrom = splitHeavy === 'off' ? Infinity : splitHeavy === 'auto' ? 0 : splitHeavy;
  const everywhere = new Set(always);

  const pieces: Piece[] = [];
  const groups = new Map<string, TimedItem[]>();
  items.forEach((timed) => {
    if (everywhere.has(timed)) return;
    const key = keyOf(timed.item);
    if (key !== undefined) {
      append(groups, key, timed);
      return;
    }
    const mayDivide = timed.work > heavyFrom && timed.timing?.tests !== undefined;
    pieces.push({
      items: [timed],
      rank: timed.rank,
      weight: weightOf(timed),
      family: timed.timing?.setup && algorithm !== 'complexity' ? CARRIERS : undefined,
      division: mayDivide ? once(() => (staysWhole(timed.item.id) ? undefined : divisionOf(timed, units))) : undefined,
    });
  });
  if (groups.size === 0) return pieces;
  for (const [key, members] of groups) pieces.push(groupPiece(key, members, weightOf, settings));
  return pieces.sort((a, b) => a.rank - b.rank);
}

export function problemOf(pieces: readonly Piece[], terms: Terms): Problem {
  return {
    ...terms,
    pieces,
    sorted: pieces.toSorted(heaviestFirst),
    size: sizeOf(pieces),
    grouped: pieces.some((piece) => piece.group !== undefined),
    divisible: pieces.some((piece) => piece.division),
  };
}
