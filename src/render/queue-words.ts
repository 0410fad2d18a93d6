import type { RunFacts } from '../analysis/facts.js';
import { queueGain } from '../analysis/queue-gain.js';
import { formatSeconds } from '../base/text.js';

/** What the queue did for this run. The fixed plan's time is worked out from each shard's start and pace. */
export function queueSentence({ run, shards }: RunFacts): string | undefined {
  const gain = run.plan?.batches && queueGain(run, shards);
  if (!gain) return undefined;
  const [took, fixed] = [formatSeconds(gain.queue), formatSeconds(gain.fixed)];
  const difference = `${gain.queue <= gain.fixed ? 'saved' : 'cost'} about ${formatSeconds(Math.abs(gain.fixed - gain.queue))}`;
  return `The queue ${difference}: the run took ${took} by the clock, where the fixed plan would have taken about ${fixed}.`;
}
