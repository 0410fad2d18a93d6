// The queue, replayed on real histories: npx tsx bench/queue-replay.js [DATA FOLDER]. docs/benchmarks.md has the method.
import { NO_TIMINGS } from '../src/model/timings.js';
import { CLAIM_SECONDS } from '../src/plan/batches.js';
import { nextBatch } from '../src/plan/next-batch.js';
import { foldRun } from '../src/timings/fold.js';
import { readData } from './balance/data.js';
import { resultsOf } from './balance/next-run.js';
import { COUNTS, max, mean, plan, sum } from './balance/score.js';
import { syntheticData } from './balance/synthetic.js';
import { markdown } from './balance/table.js';

const TARGETS = { 'The next run': 1.02, 'Late starts': 1.02, 'No timings': 1.2 };
const MOST_BATCHES = 10;

/** When the last shard ends. Each one that is free claims as the product does, and a batch takes its true time. */
function drain(queued, starts, secondsOf) {
  const shards = starts.map((free, at) => ({ shard: at + 1, free }));
  let [left, end] = [queued.batches.map((_, at) => at + 1), 0];
  while (left.length > 0) {
    const next = shards.reduce((a, b) => (b.free < a.free ? b : a));
    const batch = nextBatch(queued, next.shard, left, false);
    left = left.filter((other) => other !== batch);
    next.free += CLAIM_SECONDS + secondsOf(queued.batches[batch - 1]);
    end = Math.max(end, next.free);
  }
  return end;
}

/** The fixed plan's end and the queue's, each over the least that any way could reach with these starts. */
function score(queued, truth, lateShare) {
  const count = queued.shards.length;
  const total = sum(truth.values());
  const starts = queued.shards.map((_, at) => (at % 4 === 3 ? (lateShare * total) / count : 0));
  const bound = Math.max((total + sum(starts)) / count, max(truth.values()));
  const secondsOf = ({ items }) => sum(items.map(({ id }) => truth.get(id)));
  const fixed = max(queued.shards.map((shard, at) => (shard.items.length > 0 ? starts[at] + secondsOf(shard) : 0)));
  return { fixed: fixed / bound, queue: drain(queued, starts, secondsOf) / bound, each: queued.batches.length / count };
}

function replay(runs, count) {
  let timings = NO_TIMINGS;
  return runs.flatMap((truth, run) => {
    const items = [...truth.keys()].map((id) => ({ id }));
    const [warm, cold] = [timings, NO_TIMINGS].map((known) => plan(items, known, { shards: count, queue: true }));
    const results = resultsOf(warm, truth, run);
    ({ timings } = foldRun(timings, { plan: warm, results, complete: true, now: results[0].finishedAt }));
    return run === 0 ? [] : [[score(warm, truth, 0), score(warm, truth, 0.5), score(cold, truth, 0)]];
  });
}

const { histories } = process.argv[2] === undefined ? syntheticData() : readData(process.argv[2]);
const rows = histories.flatMap(({ name, runs }) =>
  COUNTS.map((count) => ({ name, count: `${count} shards`, scores: replay(runs, count) })),
);
const meanOf = (some, at, key) => mean(some.map(({ scores }) => mean(scores.map((cases) => cases[at][key]))));
const line = (label, some) => [
  label,
  ...[0, 1, 2].flatMap((at) => ['fixed', 'queue'].map((key) => meanOf(some, at, key).toFixed(3))),
];
const linesBy = (key) =>
  [...new Set(rows.map((row) => row[key]))].map((label) =>
    line(
      label,
      rows.filter((row) => row[key] === label),
    ),
  );
const head = ['', ...Object.keys(TARGETS).flatMap((title) => [`${title}, fixed`, 'queue'])];
console.log(`${markdown([head, ...linesBy('name'), ...linesBy('count'), line('**Mean**', rows)])}\n`);

const most = max(rows.flatMap(({ scores }) => scores.flat().map(({ each }) => each)));
const checks = Object.entries(TARGETS).map(([title, target], at) => [title, meanOf(rows, at, 'queue'), target]);
for (const [title, value, target] of [...checks, ['The most batches a shard', most, MOST_BATCHES]])
  console.log(`${title}: ${value.toFixed(3)}. The target of ${target} is ${value <= target ? 'met' : 'MISSED'}.`);
