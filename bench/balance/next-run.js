import { foldRun } from '../../src/timings/fold.js';
import { NO_TIMINGS } from '../../src/model/timings.js';
import { cypress, equalCounts, jest, lpt, perfectQueue, roundRobin } from './opponents.js';
import { COUNTS, excessOfFiles, filesOf, mean, plan } from './score.js';

const OPPONENTS = {
  'Equal counts': equalCounts,
  'Round-robin': roundRobin,
  'Jest --shard': jest,
  'cypress-split': cypress,
  'LPT, last run': lpt,
  'Perfect queue': perfectQueue,
};
const DAY_MS = 86_400_000;

/** What the shards of a plan would record, had they taken these times. */
export function resultsOf({ id, shards }, truth, run) {
  return shards.map(({ shard, items }) => ({
    version: 1,
    id: `${run}-${shard}`,
    suite: 'default',
    planId: id,
    shard,
    run: String(run),
    attempt: 1,
    leg: '',
    exact: false,
    finishedAt: run * DAY_MS,
    items: items.map((item) => ({ id: item.id, seconds: truth.get(item.id), outcome: 'passed', tests: [] })),
  }));
}

/** Plans each run from the merged runs before it, and scores every run but the first. */
function replay(runs, count) {
  let timings = NO_TIMINGS;
  return runs.flatMap((truth, run) => {
    const ids = [...truth.keys()].sort();
    const items = ids.map((id) => ({ id }));
    const ours = plan(items, timings, { shards: count });
    const results = resultsOf(ours, truth, run);
    ({ timings } = foldRun(timings, { plan: ours, results, complete: true, now: run * DAY_MS }));
    if (run === 0) return [];
    const splits = Object.entries(OPPONENTS).map(([name, split]) => [name, split(ids, count, runs[run - 1], truth)]);
    splits.splice(-1, 0, ['Shardwise', filesOf(ours)]);
    return Object.fromEntries(splits.map(([name, shards]) => [name, excessOfFiles(shards, count, truth)]));
  });
}

/** A row for each history and shard count, with each splitter's mean excess. */
export function nextRun(histories) {
  return histories.flatMap(({ name, runs }) =>
    COUNTS.map((count) => {
      const scores = replay(runs, count);
      const means = Object.keys(scores[0]).map((key) => [key, mean(scores.map((score) => score[key]))]);
      return { name, count, excess: Object.fromEntries(means) };
    }),
  );
}
