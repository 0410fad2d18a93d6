import { expect, it } from 'vitest';
import { parsePlan } from '../../src/model/plan-format.js';
import { makePlan } from '../../src/plan/make-plan.js';
import { checkSettings } from '../../src/plan/settings.js';
import { DEFAULTS, many, planOf, randomFrom, sum, timingsOf } from './support.js';

const QUEUE = { shards: 4, queue: true };
const batchesWith = ({ batches }, matches) => batches.filter(({ items }) => items.some(({ id }) => matches(id)));

it('hold what the shards do, large ones first, for any suite and setting', () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = randomFrom(seed);
    const pick = (...values) => values[Math.floor(random() * values.length)];
    const timeOf = () => pick(null, 0, 100 * random(), random(), { tests: many(6, () => 200 * random()) });
    const times = { ...many(pick(0, 1, 7, 60), timeOf, 'a/'), ...many(pick(0, 9), timeOf, 'b/') };
    const settings = {
      shards: pick(1, 3, 16),
      workers: pick(1, 3),
      alwaysRun: pick([], ['a/0*'], ['**']),
      ...pick(
        {},
        { splitHeavy: 'auto' },
        { groupBy: 'directory' },
        { groupBy: 'directory', groupSetup: 2 },
        { algorithm: 'contiguous' },
      ),
    };
    const plan = planOf(times, { ...settings, queue: true });
    // The reader refuses batches that lack or repeat anything of the shards.
    expect(parsePlan(JSON.parse(JSON.stringify(plan))).batches, `seed ${seed}`).toEqual(plan.batches);
    expect(plan.shards).toEqual(planOf(times, settings).shards);
    expect(plan.batches.length).toBeLessThanOrEqual(7 * settings.shards);
    expect(plan.batches).toEqual(plan.batches.toSorted((a, b) => b.seconds - a.seconds));
    expect(planOf(Object.fromEntries(Object.entries(times).reverse()), { ...settings, queue: true })).toEqual(plan);
  }
});

it('shrink from 40% of a shard to about 2%', () => {
  const sizes = planOf(many(4000, 1), QUEUE).batches.map(({ seconds }) => seconds);
  expect([sizes.length, sizes[0], sum(sizes)]).toEqual([28, 400, 4000]);
  expect(sizes.at(-1)).toBeLessThan(25);
});

it('keep a group together, and leave always-run items to the shards', () => {
  const plan = planOf(
    { ...many(6, 10, 'db/'), ...many(40, 10), first: 1 },
    { ...QUEUE, groupBy: '/^db/', alwaysRun: ['first'] },
  );
  expect(batchesWith(plan, (id) => id.startsWith('db/'))).toHaveLength(1);
  expect(batchesWith(plan, (id) => id === 'first')).toEqual([]);
});

it('are part of the id', () => {
  expect(planOf(many(40, 10), QUEUE).id).not.toBe(planOf(many(40, 10), { shards: 4 }).id);
});

it.each([32, 100, 256])('stay within half of a listing together with the seats of %d shards', (shards) => {
  expect(planOf(many(5000, 100), { ...QUEUE, shards }).batches.length + shards).toBeLessThanOrEqual(512);
});

it('are fewer for a runner that starts for each, and none if that would lose', () => {
  const times = many(400, 6);
  const planWith = (startup, starts) =>
    makePlan({
      items: Object.keys(times).map((id) => ({ id })),
      timings: { ...timingsOf(times), startup },
      settings: { ...DEFAULTS, ...QUEUE },
      starts,
    });
  expect([planWith(60), planWith(1, 'batch'), planWith(20, 'batch')].map(({ batches }) => batches.length)).toEqual([
    28, 28, 12,
  ]);
  for (const fixed of [planWith(60, 'batch'), planWith(0, 'several')]) {
    expect(fixed.batches).toBeUndefined();
    expect(fixed.facts.notes.at(-1)).toContain('The plan is fixed');
  }
});

it.each([[{ algorithm: 'owner' }], [{ algorithm: 'hash' }], [{ maxItems: 5 }]])('are refused with %o', (setting) => {
  expect(() => checkSettings({ ...DEFAULTS, ...QUEUE, ...setting })).toThrow(/queue is true.*Remove one of the two/);
});

it.each([
  ['lack an item', (batches) => batches.slice(1), /is in no batch/],
  ['repeat one', (batches) => [...batches, batches[0]], /in another too/],
])('are not followed if they %s', (_, change, message) => {
  const plan = planOf(many(8, 1), QUEUE);
  expect(() => parsePlan({ ...plan, batches: change(plan.batches) })).toThrow(message);
});
