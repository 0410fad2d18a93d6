import { describe, expect, it } from 'vitest';
import { NO_TIMINGS } from '../../src/model/timings.js';
import { makePlan } from '../../src/plan/make-plan.js';
import { timesFlaky } from '../../src/timings/flaky-record.js';
import { findMoves } from '../../src/timings/moves.js';
import { DEFAULTS, many, randomFrom, secondsOf, sum, timingsOf } from '../plan/support.js';
import { fold, planWith, resultOf } from './support.js';

const DAY = 86_400_000;
const planFrom = (timings, ids, settings) =>
  makePlan({ items: ids.map((id) => ({ id })), timings, settings: { ...DEFAULTS, ...settings } });

describe('start-up', () => {
  const KNOWN = timingsOf({ a: 4, b: 4 });
  const ran = (timings, clock, more, settings) => {
    const result = resultOf({ a: 4, b: 4 }, { exitCode: 0, startedAt: 0, finishedAt: clock * 1000, ...more });
    return fold(timings, [result], { plan: { ...planWith(['a', 'b']), settings: { ...DEFAULTS, ...settings } } });
  };

  it.each([
    ['is what the items leave of the clock', 13, {}, {}, 5],
    ['minds workers', 13, {}, { workers: 2 }, 9],
    ['leaves out group-setup', 13, {}, { groupBy: 'directory', groupSetup: 3 }, 2],
    ['is of one start, without waits', 20, { queue: { leg: '', batches: [1, 2], waited: 2, starts: 2 } }, {}, 5],
    ['is none for files that ran side by side', 6, {}, {}, undefined],
    ['is not in the clock of a job', 13, { exitCode: undefined }, {}, undefined],
    ['nor of a partial attempt', 13, { partial: true }, {}, undefined],
    ['nor of a stopped shard', 13, { stopped: 'cancelled' }, {}, undefined],
    ['nor of one with an unreported item', 13, { items: resultOf({ a: 4 }).items }, {}, undefined],
  ])('%s', (_, clock, more, settings, startup) => {
    expect(ran(KNOWN, clock, more, settings).timings.startup).toBe(startup);
  });

  it('ignores jitter, follows a rise in two runs, and forgets a cold cache in one', () => {
    const { timings } = ran(KNOWN, 18);
    expect([16.5, 19.5].map((clock) => ran(timings, clock).changed)).toEqual([0, 0]);
    expect(ran(ran(timings, 38).timings, 38).timings.startup).toBe(30);
    expect(ran(timings, 11).timings.startup).toBe(3);
  });

  it('does not count shared set-up again', () => {
    const entries = new Map([
      ...timingsOf({ b: 4, d: 4 }).entries,
      ...['a', 'c'].map((id) => [id, { seconds: 64, setup: 60 }]),
    ]);
    const plan = { ...planWith(['a', 'b'], ['c', 'd']), settings: { ...DEFAULTS, workers: 2 } };
    const clock = { exitCode: 0, startedAt: 0, finishedAt: 69_000 };
    const results = [resultOf({ a: 64, b: 4 }, clock), resultOf({ c: 64, d: 4 }, { ...clock, shard: 2 })];
    const { timings } = fold({ entries, merged: [] }, results, { plan });
    expect(secondsOf(planFrom(timings, ['a', 'b', 'c', 'd'], { shards: 2, workers: 2 }))).toEqual([69, 69]);
  });

  it.each([
    [0, 9, 5],
    [30, 39, 5],
  ])('is counted once for each shard, with an overhead of %d', (overhead, seconds, added) => {
    const plan = planFrom({ ...KNOWN, startup: 5 }, ['a', 'b'], { shards: 2, overhead });
    expect([secondsOf(plan), plan.facts.startup]).toEqual([[seconds, seconds], added]);
    expect(plan.facts.notes.join()).toContain('about 5s');
  });

  it('buys no more shards when it alone is over target-time', () => {
    const plan = planFrom({ ...KNOWN, startup: 30 }, ['a', 'b'], { targetTime: 20 });
    expect([plan.shards.length, plan.facts.targetMet]).toEqual([1, false]);
    expect(plan.facts.notes.join()).toContain('each shard takes 30s before its first test');
  });
});

it('a partial item never lowers a timing', () => {
  const result = resultOf({ a: 1 });
  expect(fold(timingsOf({ a: 9 }), [{ ...result, items: [{ ...result.items[0], partial: true }] }]).changed).toBe(0);
});

describe('a move', () => {
  it.each([
    [['a/x.js'], ['b/x.js'], ['b/x.js']],
    [['a/x.js'], ['a/x.ts'], ['a/x.ts']],
    [['shop.CartTest'], ['store.CartTest', 'store.PayTest'], ['store.CartTest']],
    [
      ['a/p/t/x.js', 'a/q/t/x.js'],
      ['b/q/x.js', 'b/p/x.js'],
      ['b/p/x.js', 'b/q/x.js'],
    ],
    [['a/x.js', 'b/x.js'], ['c/x.js'], [undefined, undefined]],
    [['a/x.js'], ['a/b/x.js', 'c/x.js'], [undefined]],
    [
      ['a/x.js', 'b/x.js'],
      ['c/x.js', 'd/x.js'],
      [undefined, undefined],
    ],
  ])('from %j among %j is to %j', (lost, added, expected) => {
    const moves = findMoves(timingsOf(lost.map((id) => [id, 1])), { lost, added, mayBe: () => true, textOf: () => '' });
    expect(lost.map((id) => moves.get(id))).toEqual(expected);
  });

  it.each([
    ['that the plan did not see', 'estimated', 'one'],
    ['with no test in common', 'measured', 'other'],
  ])('%s is not followed by the merge', (_, source, name) => {
    const plan = planWith([{ id: 'b/x', seconds: 9, source }]);
    const { timings } = fold(
      timingsOf({ 'a/x': { tests: { one: 9 } } }),
      [resultOf({ 'b/x': { tests: { [name]: 1 } } })],
      { plan },
    );
    expect([...timings.entries].map(([id, { seconds }]) => [id, seconds])).toEqual([
      ['a/x', 9],
      ['b/x', 1],
    ]);
  });
});

describe('a skipped item', () => {
  const skip = (timings, more) =>
    fold(timings, [resultOf({ a: { outcome: 'skipped' }, b: 5, never: { outcome: 'skipped' } }, more)]);
  const after = (runs) => runs.reduce((timings, more) => skip(timings, more).timings, timingsOf({ a: 200, b: 5 }));
  const secondsWith = (timings) => secondsOf(planFrom(timings, ['a', 'b', 'never']))[0];

  it('rests after three runs, even if it never ran, and has its time back when it runs', () => {
    const timings = after([{}, {}, {}]);
    expect([secondsWith(timings), skip(timings).changed]).toEqual([5, 0]);
    expect(secondsWith(fold(timings, [resultOf({ a: 200 })]).timings)).toBe(205);
  });

  it.each([
    ['attempts of one run', [{ run: '1' }, { run: '2' }, { run: '2', attempt: 2 }]],
    ['a failed shard', [{}, {}, { exitCode: 1 }]],
  ])('does not count %s', (_, runs) => {
    expect(secondsWith(after(runs))).toBeGreaterThan(200);
  });
});

describe('among very short tests', () => {
  const COUNT = 3000;
  /** Tests of 0.5 to 1.5 ms, three pauses of 0.5 s, and one test that is slow. */
  const measure = (seed, slow = 0.001) => {
    const random = randomFrom(seed);
    const pauses = [1, 2, 3].map((i) => seed * 100 + i);
    return many(COUNT, (i) => (i === 0 ? slow : pauses.includes(i) ? 0.5 : 0.0005 + random() / 1000), 't');
  };
  const learn = (timings, ...how) => fold(timings, [resultOf({ a: { tests: measure(...how) } })]);

  it('parts have equally many tests, and pauses elsewhere are no reason to save', () => {
    const { timings } = learn(NO_TIMINGS, 1);
    const sizes = planFrom(timings, ['a'], { shards: 3, splitHeavy: 'auto' }).shards.map(
      ({ items: [{ only, except }] }) => only?.length ?? COUNT - except.length,
    );
    expect(Math.max(...sizes) / Math.min(...sizes)).toBeLessThan(1.05);
    expect(sum([...timings.entries.get('a').tests.values()])).toBeCloseTo(timings.entries.get('a').seconds, 1);
    expect(learn(timings, 2).changed).toBe(0);
  });

  it('a test that is slow twice is believed, and a stored pause is forgotten', () => {
    const testsOf = ({ timings }) => timings.entries.get('a').tests;
    expect(testsOf(learn(learn(NO_TIMINGS, 1, 2).timings, 2, 2)).get('t0000')).toBeCloseTo(2, 2);
    expect(testsOf(learn(timingsOf({ a: { tests: measure(1) } }), 2)).get('t0101')).toBeLessThan(0.01);
  });
});

describe('the record of flaky tests', () => {
  const plan = planWith([{ id: 'a', owners: ['@cart'] }]);
  const FLAKY = { name: 't', seconds: 1, outcome: 'passed', flaky: '' };
  const resultWith = (tests, more) =>
    resultOf({}, { items: [{ id: 'a', seconds: 1, outcome: 'passed', tests }], ...more });
  const merge = (timings, run, day = 0, tests = [FLAKY]) =>
    fold(timings, [resultWith(tests, { run })], { plan, now: day * DAY });

  it('counts a run once, for 30 days, and is not saved for its age', () => {
    const { timings } = merge(merge(NO_TIMINGS, '1').timings, '2', 10);
    expect(timings.flaky).toMatchObject([{ id: 'a', name: 't', owners: ['@cart'] }]);
    expect([11, 31, 41].map((day) => timesFlaky(timings, 'a', 't', day * DAY))).toEqual([2, 1, 0]);
    expect(merge(timings, '2', 11).changed).toBe(0);
    expect(merge(timings, '', 11, [{ ...FLAKY, passedIn: 1 }]).changed).toBe(0);
    expect(merge(timings, '3', 50, [{ ...FLAKY, flaky: undefined }]).changed).toBe(0);
  });

  it('leaves out a test that also failed in the run', () => {
    const failed = resultWith([{ name: 't', seconds: 1, outcome: 'failed' }], { run: '1', leg: 'other' });
    const results = [resultWith([FLAKY], { run: '1' }), failed];
    for (const before of [NO_TIMINGS, merge(NO_TIMINGS, '1').timings]) {
      expect(fold(before, results, { plan }).timings.flaky).toBeUndefined();
    }
  });

  it('is bounded', () => {
    let timings = merge(
      NO_TIMINGS,
      '0',
      0,
      Object.keys(many(600, 0)).map((name) => ({ ...FLAKY, name })),
    ).timings;
    for (let run = 1; run <= 55; run++) ({ timings } = merge(timings, String(run), 1));
    expect([timings.flaky.length, timesFlaky(timings, 'a', 't', DAY)]).toEqual([500, 50]);
  });
});
