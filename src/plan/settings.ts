import { UsageError } from '../base/errors.js';
import { option, setting } from '../base/option-names.js';
import type { Algorithm, PlanSettings } from '../model/plan.js';
import { groupKeyOf } from './groups.js';

/** Why an algorithm cannot cut items or groups to even out times. The others can. */
const NO_CUTTING: Partial<Record<Algorithm, string>> = {
  contiguous: 'keeps neighbours together and in order',
  'round-robin': 'deals in turn and ignores times',
  hash: 'places by name alone',
  complexity: 'packs by a static score and ignores times',
};

/** A clause that says why no item could be split under these settings, if none could. */
export function whyNoSplitting({ algorithm, groupBy }: PlanSettings): string | undefined {
  const reason = NO_CUTTING[algorithm];
  if (reason !== undefined) return `algorithm ${algorithm}, which ${reason}`;
  if (groupBy === 'directory' || groupBy === 'owner')
    return `${option('group-by')} ${groupBy}, which keeps every item with its group`;
  return undefined;
}

/** A clause that says why these settings would lose their meaning in a queue, if they would. */
export function whyNoQueue({ algorithm, maxItems }: PlanSettings): string | undefined {
  if (algorithm === 'owner') return `${setting('algorithm', algorithm)} gives each team its own shards`;
  if (algorithm === 'hash') return `${setting('algorithm', algorithm)} keeps each item on the shard of its name`;
  return maxItems === undefined ? undefined : `${setting('max-items', maxItems)} limits what a shard takes`;
}

/** Refuses a combination of settings that cannot work, with the reason. */
export function checkSettings(settings: PlanSettings): void {
  const { algorithm, groupBy, groupSetup, splitHeavy } = settings;
  groupKeyOf(groupBy);
  const noQueue = settings.queue ? whyNoQueue(settings) : undefined;
  if (noQueue !== undefined) {
    const other = algorithm === 'owner' ? `, or keep a team's items together with ${setting('group-by', 'owner')}` : '';
    throw new UsageError(
      `${option('queue')} is true, so any shard may take any item, but ${noQueue}. Remove one of the two${other}.`,
    );
  }
  if (groupSetup !== undefined && groupBy === undefined) {
    throw new UsageError(
      `${option('group-setup')} is set, but there are no groups. Set ${option('group-by')} too, or remove ${option('group-setup')}.`,
    );
  }
  const noCutting = NO_CUTTING[algorithm];
  if (groupSetup !== undefined && noCutting !== undefined) {
    throw new UsageError(
      `${option('group-setup')} cannot be used with ${option('algorithm')} ${algorithm}, which ${noCutting}. Use ${option('algorithm')} duration, or remove ${option('group-setup')}.`,
    );
  }
  const obstacle = splitHeavy === 'off' ? undefined : whyNoSplitting(settings);
  if (obstacle !== undefined) {
    throw new UsageError(
      `${option('split-heavy')} is ${splitHeavy}, but it cannot be used with ${obstacle}. Remove one of the two.`,
    );
  }
}
