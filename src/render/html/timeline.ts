import type { RunFacts } from '../../analysis/facts.js';
import type { RunLeg, RunShard, Span } from '../../analysis/shards.js';
import { amount, clip } from '../../base/format.js';
import { groupBy } from '../../base/lists.js';
import { maxOf, sumOf } from '../../base/numbers.js';
import { count, formatSeconds } from '../../base/text.js';
import { markup, type Markup } from './markup.js';

/** Neighbours too short to see are drawn as one block, so that a page has about this many at most. */
const MOST_BLOCKS = 6000;
const NARROWEST = 0.004;
const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];
const WITHOUT_BLOCKS = { idle: 'nothing to run', missing: 'missing', unread: 'no test report' };

interface Block extends Span {
  readonly items: number;
}

interface Axis {
  readonly seconds: number;
  readonly narrowest: number;
  readonly ideal?: number;
}

/** A lane for each job. It is SVG because the page's policy allows no `style` attribute. */
export function timeline(facts: RunFacts): Markup | false {
  const { shards } = facts;
  if (shards.length === 0) return false;
  const legs = shards.flatMap((shard) => shard.legs);
  const longest = Math.max(
    maxOf(shards, ({ predicted = 0, legs: own }) => maxOf(own, offsetOf) + predicted),
    maxOf(legs, (leg) => offsetOf(leg) + (leg.seconds ?? 0)),
  );
  const seconds = longest * 1.02 || 1;
  const rows = sumOf(legs, workersOf);
  const ideal = facts.balance && facts.balance.shards > 1 && !facts.run.plan?.batches ? facts.balance.ideal : undefined;
  const axis = { seconds, narrowest: seconds * Math.max(NARROWEST, rows / MOST_BLOCKS), ideal };
  const lanes = shards.flatMap((shard) =>
    (shard.legs.length > 0 ? shard.legs : [undefined]).map((leg) => lane(facts, shard, leg, axis)),
  );
  return markup`<section class="card timeline">
<h3>Shards</h3>
<ul class="legend"><li class="key-item">item</li><li class="key-failed">failed</li>${shards.some(({ predicted }) => predicted !== undefined) && markup`<li class="key-predicted">predicted</li>`}${ideal !== undefined && markup`<li class="key-ideal">ideal</li>`}</ul>
<div class="lanes${lanes.length > 24 ? ' dense' : ''}">${lanes}${longest > 0 && ticks(axis)}</div>
</section>`;
}

/** Under a queue, a late start is why a shard ran less. Otherwise each lane begins at its own start, so that they compare. */
function offsetOf({ start = 0, result }: RunLeg): number {
  return result.queue ? start : 0;
}

function workersOf({ spans }: RunLeg): number {
  return maxOf(spans, (span) => span.worker) + 1;
}

function share(fraction: number): string {
  return `${Number((fraction * 100).toFixed(3))}%`;
}

function lane(facts: RunFacts, shard: RunShard, leg: RunLeg | undefined, axis: Axis): Markup {
  const { predicted, label } = shard;
  const state = shard.state === 'ran' && leg?.seconds === undefined ? 'unread' : shard.state;
  const batches =
    leg?.result.queue &&
    `${count(leg.result.queue.batches.length, 'batch', 'batches')}, from +${formatSeconds(offsetOf(leg))}`;
  const note = [label, batches, facts.manyLegs && leg?.result.leg].filter(Boolean).join(' · ');
  const took = leg?.seconds === undefined ? undefined : formatSeconds(leg.seconds);
  const planned = predicted === undefined ? undefined : `predicted ${formatSeconds(predicted)}`;
  const line = (kind: string, seconds: number | undefined): Markup | false => {
    const x = share((seconds ?? 0) / axis.seconds);
    return seconds !== undefined && markup`<line class="${kind}" x1="${x}" x2="${x}" y1="-2" y2="112%"/>`;
  };
  const track =
    state === 'ran' && leg
      ? markup`<svg class="track" role="img" aria-label="${amount(leg.spans.length, 'item')} in ${took}">${blocks(leg, axis)}${line('ideal', axis.ideal)}${line('predicted', predicted && offsetOf(leg) + predicted)}</svg>`
      : markup`<span class="track">${WITHOUT_BLOCKS[state === 'ran' ? 'unread' : state]}</span>`;
  const clock = leg?.clock === undefined ? '' : `${formatSeconds(leg.clock)} by the clock`;
  return markup`<div class="lane ${state}"><button type="button" data-shard="${shard.shard}" title="List the tests of shard ${shard.shard}${note && ` (${note})`}"${state === 'idle' && markup` disabled`}>Shard ${shard.shard}${note !== '' && markup` <small>${note}</small>`}</button>${track}<span class="took" title="${clock}">${leg?.unexplainedExit && markup`<em>exit ${leg.result.exitCode}</em> `}${took}</span><small class="planned">${planned}</small></div>
`;
}

function blocks(leg: RunLeg, axis: Axis): Markup[] {
  const height = 1 / workersOf(leg);
  return [...groupBy(leg.spans, (span) => span.worker).values()]
    .flatMap((spans) => joinShort(spans, axis.narrowest))
    .sort((a, b) => Number(a.failed) - Number(b.failed))
    .map(({ id, items, start, seconds, worker, failed }) => {
      const what = items === 1 ? clip(id, 200) : amount(items, 'short item');
      // A failure must show, however quick it was.
      const width = share(Math.max(seconds / axis.seconds, failed ? NARROWEST : 0));
      const kind = failed ? 'failed' : 'item';
      return markup`<rect class="${kind}" x="${share((offsetOf(leg) + start) / axis.seconds)}" width="${width}" y="${share(worker * height)}" height="${share(height)}"><title>${what}: ${formatSeconds(seconds)}${failed && ', failed'}</title></rect>`;
    });
}

function joinShort(spans: readonly Span[], narrowest: number): Block[] {
  const joined: Block[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (last && last.seconds < narrowest && span.seconds < narrowest) {
      joined[joined.length - 1] = {
        ...last,
        items: last.items + 1,
        seconds: last.seconds + span.seconds,
        failed: last.failed || span.failed,
      };
    } else joined.push({ ...span, items: 1 });
  }
  return joined;
}

function ticks({ seconds }: Axis): Markup {
  const rough = seconds / 8;
  const step =
    rough < 0.5
      ? 10 ** Math.ceil(Math.log10(rough))
      : (STEPS.find((one) => one >= rough) ?? Math.ceil(rough / 3600) * 3600);
  const labels = Array.from({ length: Math.floor(seconds / step) + 1 }, (_, index) => {
    const label = formatSeconds(index * step).replace(/ 0[sm]$/, '');
    return markup`<text x="${share((index * step) / seconds)}" y="12">${label}</text>`;
  });
  return markup`<svg class="axis" aria-hidden="true">${labels}</svg>`;
}
