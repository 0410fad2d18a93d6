import { maxOf, sumOf } from '../base/numbers.js';
import { option, setting } from '../base/option-names.js';
import { code, say, type Phrase } from '../base/phrase.js';
import { formatSeconds } from '../base/text.js';
import { fixedSeconds, isPart } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';
import { whyNoSplitting } from '../plan/settings.js';
import type { RunFacts } from './facts.js';
import type { RunItem } from './items.js';
import type { Advice, Situation } from './situation.js';

/** What to do where one item, or one test, takes longer than a whole shard should. */
export function heavyItemAdvice({ facts, plan, balance }: Situation): Advice | undefined {
  const overhead = fixedSeconds(plan);
  const split = new Set(plan.shards.flatMap((shard) => shard.items.filter(isPart).map((item) => item.id)));
  const ranWhole = (item: RunItem): boolean => item.parts === 1;
  const pieces = facts.slowest.map((item) => ({ item, seconds: ranWhole(item) ? item.seconds : smallestPart(item) }));
  const [first, second] = pieces.filter(({ item }) => !item.always).sort((a, b) => b.seconds - a.seconds);
  // A planned split that ran whole has advice of its own.
  if (!first || (split.has(first.item.id) && ranWhole(first.item))) return undefined;
  const { item, seconds } = first;
  if (seconds + overhead <= balance.ideal) return undefined;

  const heavy = say`${code(item.id)} takes ${formatSeconds(item.seconds)}, more than a whole shard should`;
  const lowest = (piece: number): number => Math.max(balance.ideal, piece + overhead);
  const ifSplit = lowest(maxOf(facts.slowest, smallestPart));
  if (ranWhole(item) && ifSplit < (seconds + overhead) * 0.9) {
    const saves = seconds + overhead - ifSplit;
    const way = wayToSplit(plan, facts, item);
    if (way) return { saves, text: say`${heavy}. ${way}, to save about ${formatSeconds(saves)}.` };
  }

  const saves = seconds + overhead - lowest(second?.seconds ?? 0);
  const [test] = item.tests.toSorted((a, b) => b.seconds - a.seconds);
  if (test && test.name !== '' && test.seconds > seconds * 0.8) {
    return {
      saves,
      text: say`Speed up or divide the test ${code(test.name)} in ${code(item.id)}, to save up to ${formatSeconds(saves)}. It takes ${formatSeconds(test.seconds)}, and no plan can be faster than its longest test.`,
    };
  }
  return { saves, text: say`${heavy}. Divide it or speed it up, to save up to ${formatSeconds(saves)}.` };
}

/** The least that a part of this item could take: its fixed cost and its longest test. */
function smallestPart(item: RunItem): number {
  const fixed = Math.max(0, item.wholeSeconds - sumOf(item.tests, (one) => one.seconds));
  return Math.min(item.wholeSeconds, fixed + maxOf(item.tests, (one) => one.seconds));
}

function wayToSplit({ settings, origin }: Plan, { run }: RunFacts, item: RunItem): Phrase | undefined {
  if (!run.canSplit) return undefined;
  const start = run.results.some((result) => result.exact || result.exitCode !== undefined)
    ? []
    : say`, and start the tests with ${code('shardwise run')}`;
  if (settings && settings.splitHeavy !== 'off') {
    // With its tests' times known and the item still whole, the user or the runner has ruled a split out.
    if (run.before.entries.get(item.id)?.tests !== undefined) return undefined;
    return say`Let ${run.saved ? 'the next plan' : 'a plan'} split it by its tests' ${run.saved ? 'new times' : 'times from the default branch'}${start}`;
  }
  if (settings && whyNoSplitting(settings) !== undefined) return undefined;
  return say`Set ${code(setting('split-heavy', 'auto'))}${origin?.runner === undefined ? say` and ${code(option('runner'))}` : []}${start}`;
}
