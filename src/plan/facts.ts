import { maxOf, sumOf, tidy } from '../base/numbers.js';
import { option } from '../base/option-names.js';
import { count as counted, formatSeconds, listSome } from '../base/text.js';
import { MAX_SHARDS, type Alternative, type Bound, type PlanFacts, type PlanSettings } from '../model/plan.js';
import { SKIPS_TO_REST } from '../model/timings.js';
import { assign, type Solution } from './assign.js';
import { GUESSED_SECONDS } from './estimate.js';
import { sizeOf } from './piece.js';
import { whyNoSplitting } from './settings.js';
import { hasTarget, MOST_GUESSED, within } from './shard-count.js';
import type { Units } from './split-heavy/test-units.js';
import type { LaidShard, Layout } from './wall-time.js';
import type { Workload } from './workload.js';

function busy({ shards }: Layout): LaidShard[] {
  return shards.filter((shard) => shard.pieces.length > 0);
}

/** With this many items, and this many on each shard, a packing that meets its bound is taken to do so on other counts. */
const FINE_GRAINED = { items: 2000, each: 20, excess: 1.01 };

/** The time of each started shard on another count. Packing a large suite four more times would only confirm the bound. */
function secondsOn(other: number, { packer, count, layout, terms }: Solution, items: number): number[] {
  const { algorithm, groupBy, maxItems } = terms.settings;
  const excess = layout.slowest / packer.bound(count).seconds;
  const plain = algorithm === 'duration' && groupBy === undefined && maxItems === undefined;
  const fine = items >= FINE_GRAINED.items && items >= FINE_GRAINED.each * count && excess <= FINE_GRAINED.excess;
  const bound = packer.bound(other);
  if (plain && fine && bound.kind === 'total') return new Array<number>(other).fill(bound.seconds * excess);
  return busy(packer.layout(other)).map((shard) => shard.seconds);
}

/** This count, its neighbours, half of it and twice it. */
function alternativesOf(solution: Solution, items: number): Alternative[] {
  const { packer, count, layout, terms } = solution;
  const used = terms.settings.algorithm === 'hash' ? count : busy(layout).length;
  const own = hasTarget(terms.settings) ? used : count;
  const times = new Map([[own, busy(layout).map((shard) => shard.seconds)]]);
  for (const wish of [Math.ceil(used / 2), used - 1, used + 1, used * 2]) {
    const other = Math.max(packer.least, Math.min(packer.most, wish));
    if (other !== used && !times.has(other)) times.set(other, secondsOn(other, solution, items));
  }
  return [...times]
    .sort(([a], [b]) => a - b)
    .map(([shards, seconds]) => ({
      shards,
      seconds: tidy(maxOf(seconds, (time) => time)),
      // GitHub bills each job in whole minutes.
      billedMinutes: sumOf(seconds, (time) => Math.max(1, Math.ceil(tidy(time) / 60))),
    }));
}

function secondsIfSplit(
  workload: Workload,
  { terms, layout }: Solution,
  bound: Bound,
  units?: Units,
): number | undefined {
  const { settings } = terms;
  if (settings.splitHeavy !== 'off' || bound.kind !== 'item' || whyNoSplitting(settings) !== undefined)
    return undefined;
  if (!workload.items.find((timed) => timed.item.id === bound.id)?.timing?.tests) return undefined;
  const { slowest } = assign(workload, { ...settings, splitHeavy: 'auto' }, units).layout;
  return slowest < layout.slowest ? tidy(slowest) : undefined;
}

function whyTooSlow({ terms, count }: Solution, bound: Bound, targetTime: number): string {
  const { fixed, settings } = terms;
  if (fixed >= targetTime) return `each shard takes ${formatSeconds(fixed)} before its first test`;
  if (bound.kind !== 'total' && bound.seconds > targetTime) {
    return `a shard with the ${bound.kind} ${bound.id ?? ''} takes at least ${formatSeconds(bound.seconds)}`;
  }
  const most = settings.shards ?? MAX_SHARDS;
  if (count >= most || bound.seconds > targetTime) return `the work is too much for ${counted(most, 'shard')}`;
  return `no number of shards up to ${most} divides the items finely enough under algorithm ${settings.algorithm}`;
}

function startupNote(workload: Workload, settings: PlanSettings): string {
  const fact = `By the clock, the command takes about ${formatSeconds(workload.startup)} beyond its tests, to start, collect and compile.`;
  return `${fact} That is counted once for each shard${settings.overhead > 0 ? `, on top of ${option('overhead')}` : ''}.`;
}

function notesOf(workload: Workload, solution: Solution, bound: Bound, fullest: number): string[] {
  const { terms, layout } = solution;
  const { targetTime, maxItems, shards, alwaysRun, seed, order } = terms.settings;
  const notes: string[] = [];
  if (targetTime !== undefined && !terms.timed) {
    notes.push(
      shards === undefined
        ? `With no timings yet, the shard count is a guess: ${GUESSED_SECONDS}s for each item, on at most ${MOST_GUESSED} shards.`
        : 'With no timings yet, the shard count comes from shards instead of target-time.',
    );
  } else if (targetTime !== undefined && !within(layout, targetTime, Infinity)) {
    notes.push(`target-time ${formatSeconds(targetTime)} cannot be met: ${whyTooSlow(solution, bound, targetTime)}.`);
  }
  if (maxItems !== undefined && fullest > maxItems) {
    notes.push(`max-items ${maxItems} cannot be met with these settings: the fullest shard has ${fullest} items.`);
  }
  if (workload.setup > 0) {
    notes.push(
      `The runner bills about ${formatSeconds(workload.setup)} of shared set-up to one item of each shard, ` +
        'so that time is counted once for each shard.',
    );
  }
  if (workload.startup > 0) notes.push(startupNote(workload, terms.settings));
  if (workload.resting.length > 0) {
    notes.push(
      `Skipped in the last ${SKIPS_TO_REST} runs, and so expected to be skipped again: ${listSome(workload.resting)}.`,
    );
  }
  if (alwaysRun.length > 0 && terms.always.length === 0) notes.push('always-run matches none of the items.');
  if (seed !== undefined && order !== 'shuffle') notes.push('seed has no effect unless order is shuffle.');
  return notes;
}

/** If one piece makes the target impossible, that piece is named as the bound, even where the total work takes as long. */
function boundOf({ packer, count, layout, terms }: Solution): Bound {
  const { targetTime = Infinity, shards = MAX_SHARDS } = terms.settings;
  if (within(layout, targetTime, Infinity)) return packer.bound(count);
  const last = packer.bound(Math.max(count, Math.min(shards, packer.most)));
  return last.kind !== 'total' && last.seconds > targetTime ? last : packer.bound(count);
}

/** What a reader should know about a solution. */
export function factsOf(workload: Workload, solution: Solution, units: Units | undefined): PlanFacts {
  const { terms, layout } = solution;
  const { targetTime, maxItems = Infinity } = terms.settings;
  const empty = workload.items.length === 0;
  const bound = boundOf(solution);
  const fullest = terms.always.length + maxOf(layout.shards, (shard) => sizeOf(shard.pieces));
  // Against guessed times, a target is neither met nor missed.
  const judged = hasTarget(terms.settings) && (terms.timed || targetTime === undefined);
  const startup = tidy(workload.startup);
  return {
    measured: workload.measured,
    estimated: workload.items.length - workload.measured,
    bound: { ...bound, seconds: tidy(bound.seconds) },
    ...(startup > 0 && { startup }),
    targetMet: judged ? fullest <= maxItems && within(layout, targetTime) : undefined,
    secondsIfSplit: secondsIfSplit(workload, solution, bound, units),
    alternatives: terms.timed ? alternativesOf(solution, workload.items.length) : [],
    notes: empty ? [] : notesOf(workload, solution, bound, fullest),
  };
}
