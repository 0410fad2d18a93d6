import type { Log } from '../../base/log.js';
import { count, formatSeconds } from '../../base/text.js';
import { hasTimes } from '../../model/plan-queries.js';
import { planFactLines } from '../../render/terminal/split.js';
import type { Assignment } from '../assignment.js';

/** What every split says, so that nothing degrades silently. */
export function logAssignment({ plan, shard }: Assignment, log: Log): void {
  for (const line of planFactLines(plan)) log.info(line);
  // One annotation for the run is enough.
  if (plan.facts?.targetMet === false && (shard?.shard ?? 1) === 1) {
    log.warn('The plan does not meet its target. The log and the summary say what bounds it.');
  }
  if (!shard || plan.batches) return;
  const of = Math.max(plan.shards.length, shard.shard);
  const estimate = hasTimes(plan) ? `, estimated at ${formatSeconds(shard.seconds)}` : '';
  log.info(`Shard ${shard.shard} of ${of} has ${count(shard.items.length, 'item')}${estimate}.`);
}
