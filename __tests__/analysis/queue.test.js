// What the merge makes of a queue, and of a run that could have had one.
import { expect, it } from 'vitest';
import { bestAdvice } from '../../src/analysis/advice.js';
import { attemptsJoined } from '../../src/analysis/attempts.js';
import { audit } from '../../src/analysis/audit.js';
import { runFacts } from '../../src/analysis/facts.js';
import { plain } from '../../src/base/phrase.js';
import { htmlReport } from '../../src/render/html/index.js';
import { mergeSummary } from '../../src/render/markdown/merge.js';
import { foldRun } from '../../src/timings/fold.js';
import { failed, passed, planned, planOf, ran, result, runOf, timingsOf } from '../render/support/runs.js';

const ITEMS = [...'abcdefgh'].map((id) => planned(id, 30));
const FIXED = planOf([ITEMS.slice(0, 4), ITEMS.slice(4)], { settings: {} });
const QUEUE = { ...FIXED, batches: ITEMS.map((item) => ({ seconds: 30, items: [item] })) };

/** A job that started `late` seconds into the run, and took `pace` times as long as planned. */
function job(shard, items, { pace = 1, late = 0, ...more } = {}) {
  const clock = { exitCode: 0, startedAt: 1000 * late, finishedAt: 1000 * (late + 30 * pace * items.length) };
  return result(
    shard,
    items.map(({ id }) => ran(id, 30 * pace)),
    { ...clock, ...more },
  );
}

function claimed(shard, batches, { leg = 'Linux', ...more } = {}) {
  return job(
    shard,
    batches.map((batch) => ITEMS[batch - 1]),
    { leg, queue: { leg, batches, waited: 0, starts: 1 }, ...more },
  );
}

const ALL = [1, 2, 3, 4, 5, 6, 7, 8];

it.each([
  ['each batch once', [claimed(1, [1, 3]), claimed(2, [2, 4, 5, 6, 7, 8])], []],
  ['a shard that found the queue empty', [claimed(1, ALL), claimed(2, [])], []],
  ['a shard that never came', [claimed(1, ALL)], ['warning absent-shard']],
  ['a repeat', [claimed(1, ALL), claimed(2, [8])], ['warning double-run']],
  ['a gap', [claimed(1, [1, 3]), claimed(2, [2, 4, 5, 6, 7])], ['error missing-batch']],
  ['a machine that died with a batch', [claimed(1, ALL.slice(1))], ['error missing-shard', 'error missing-batch']],
  ['a gap that another leg hides', [claimed(1, ALL), claimed(2, [1], { leg: 'mac' })], ['error missing-batch']],
  [
    'a re-run that lost a batch',
    [claimed(1, [1, 2]), claimed(2, ALL.slice(2)), claimed(1, [1], { attempt: 2, id: 'new' })],
    ['error missing-batch'],
  ],
  [
    'two jobs on a seat',
    [claimed(1, [1]), claimed(1, ALL.slice(1), { id: 'twin' }), claimed(2, [])],
    ['error shared-seat'],
  ],
])('the audit of %s', (_, results, findings) => {
  expect(audit({ plan: QUEUE, results }).findings.map(({ level, kind }) => `${level} ${kind}`)).toEqual(findings);
});

it('the summary and the page show what each shard ran, its start, and the time saved', () => {
  // On the fixed plan, shard 2 would have ended after 120 + 4 × 30 s.
  const run = runOf(QUEUE, [claimed(1, [1, 2, 3, 4, 5, 7]), claimed(2, [6, 8], { late: 120 })]);
  for (const text of [mergeSummary([run]), htmlReport([run])])
    expect(text).toContain(
      'The queue saved about 1m 0s: the run took 3m 0s by the clock, where the fixed plan would have taken about 4m 0s.',
    );
  expect(mergeSummary([run])).toContain('| 2 | +2m 0s | 6, 8 | 2 |');
  expect(htmlReport([run])).toContain('2 batches, from +2m 0s');
});

it.each([
  ['a late shard', { late: 120 }, true],
  ['a slow shard', { pace: 2 }, true],
  ['a shard that is a little late', { late: 20 }, false],
])('the advice on a fixed run with %s', (_, trouble, saysQueue) => {
  const run = runOf(FIXED, [job(1, ITEMS.slice(0, 4)), job(2, ITEMS.slice(4), trouble)]);
  expect(plain(bestAdvice(runFacts(run))).includes('queue: true')).toBe(saysQueue);
});

it("parts add up within each leg's queue, wherever they ran", () => {
  const parts = [planned('a', 5, { only: ['x'] }), planned('a', 5, { except: ['x'] })];
  const plan = {
    ...planOf(parts.map((part) => [part])),
    batches: parts.map((part) => ({ seconds: 5, items: [part] })),
  };
  const took = (shard, leg, batches, ...tests) =>
    result(shard, [ran('a', tests)], { leg, queue: { leg, batches, waited: 0, starts: 1 } });
  const results = [
    took(1, 'one', [1, 2], passed('x', 4), passed('y', 6)),
    took(1, 'two', [2], passed('y', 12)),
    took(2, 'two', [1], passed('x', 8)),
  ];
  expect(foldRun(timingsOf({}), { plan, results, complete: true, now: 0 }).timings.entries.get('a').seconds).toBe(15);
});

it('a test is flaky across attempts only on one leg and under the same terms', () => {
  const attempt = (number, test, more) =>
    result(1, [ran('a', [test])], { attempt: number, id: String(number), terms: 't', ...more });
  const flakyAfter = (more) =>
    attemptsJoined([attempt(1, failed('x', 'boom')), attempt(2, passed('x'), more)]).map(
      ({ items }) => items[0].tests[0].flaky,
    );
  expect([flakyAfter({}), flakyAfter({ terms: 'other' }), flakyAfter({ leg: 'mac' })]).toEqual([
    ['boom'],
    [undefined],
    [undefined, undefined],
  ]);
});
