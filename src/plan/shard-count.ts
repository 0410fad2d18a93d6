import { MAX_SHARDS, type PlanSettings } from '../model/plan.js';
import type { Packer } from './algorithms/index.js';
import type { Problem } from './make-pieces.js';
import { beats, type Layout } from './wall-time.js';

/** The most shards that a guess may ask for: the first run should not take all of an account's runners. */
export const MOST_GUESSED = 16;
/** A shard that gains less than this does not help. */
const NO_GAIN = 1.001;
/** Up to this many pieces, laying out every count is quick. */
const FEW_PIECES = 5000;

export function hasTarget({ targetTime, maxItems }: PlanSettings): boolean {
  return targetTime !== undefined || maxItems !== undefined;
}

/** Whether the planner can choose the number of shards by itself. */
export function choosesCount(settings: PlanSettings): boolean {
  return hasTarget(settings) || settings.algorithm === 'owner';
}

export function within(layout: Layout, seconds = Infinity, overflow = 0): boolean {
  return layout.overflow <= overflow && layout.slowest <= seconds + 1e-9;
}

/** Under these, one more shard often makes the slowest slower, so that no count can be judged by its neighbours. */
function isErratic({ settings: { algorithm }, pieces }: Problem): boolean {
  return ['hash', 'round-robin', 'complexity'].includes(algorithm) && pieces.length <= FEW_PIECES;
}

/** The fewest shards, up to `most`, whose layout is within these limits. */
function fewest(problem: Problem, packer: Packer, most: number, seconds: number, overflow: number): number | undefined {
  const passes = (count: number): boolean => within(packer.layout(count), seconds, overflow);
  let first = Math.max(1, Math.ceil(problem.size / (problem.room + overflow)));
  while (first <= most && packer.bound(first).seconds > seconds * (1 + 1e-9) + 1e-9) first++;

  // The answer is nearly always the first count that the bound allows, or the next: go on in growing strides.
  let failed = first - 1;
  while (failed < most) {
    let count = Math.min(most, failed + (isErratic(problem) ? 1 : Math.max(1, (failed - first) >> 1)));
    if (!passes(count)) {
      failed = count;
      continue;
    }
    while (count - failed > 1) {
      const middle = (count + failed) >> 1;
      if (passes(middle)) count = middle;
      else failed = middle;
    }
    return count;
  }
  return undefined;
}

/** The fewest shards that meet the limits or, failing that, come as close as `most` shards can. */
function closest(problem: Problem, packer: Packer, most: number, seconds = Infinity): number {
  const met = fewest(problem, packer, most, seconds, 0);
  if (met !== undefined) return met;
  let best = packer.layout(most);
  for (let count = most - 1; count >= 1 && isErratic(problem); count--) {
    if (beats(packer.layout(count), best)) best = packer.layout(count);
  }
  return fewest(problem, packer, most, Math.max(seconds, best.slowest * NO_GAIN), best.overflow) ?? most;
}

/** The number of shards that `target-time` and `max-items` call for. */
export function countForTarget(problem: Problem, packer: Packer): number {
  const { shards, overhead, targetTime: given } = problem.settings;
  // If what was learnt of a shard's start leaves no time for tests, more shards cannot help, and would only be billed.
  const isBeyondReach = given !== undefined && overhead < given && given <= problem.fixed;
  const targetTime = isBeyondReach ? given + problem.fixed - overhead : given;
  const most = Math.min(shards ?? MAX_SHARDS, packer.most);
  if (problem.timed || targetTime === undefined) return closest(problem, packer, most, targetTime);
  if (shards !== undefined) return most;
  const guess = closest(problem, packer, Math.min(most, MOST_GUESSED), targetTime);
  return Math.max(guess, closest(problem, packer, most));
}
