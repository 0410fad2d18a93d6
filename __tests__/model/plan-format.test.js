import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FormatError, NewerFormatError } from '../../src/base/errors.js';
import { parsePlan } from '../../src/model/plan-format.js';

const item = (id, more = {}) => ({ id, seconds: 1, source: 'measured', ...more });
const planWith = (...shards) => ({
  version: 1,
  id: 'any',
  shards: shards.map((items, i) => ({ shard: i + 1, seconds: 1, items })),
});
const only = (...names) => [item('a', { only: names })];
const except = (...names) => [item('a', { except: names })];

test.each(['plan-v1', 'plan-v1-open', 'plan-v1-queue'])('%s opens whole', (name) => {
  const stored = JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
  expect(parsePlan(stored)).toEqual(stored);
});

test('a plan needs only a version, an id and shards, and may have fields that are unknown', () => {
  const plan = planWith([item('b'), ...only('x')], except('x'), []);
  expect(parsePlan(plan)).toEqual(plan);
  expect(parsePlan({ ...plan, later: 1, settings: { algorithm: 'later' } })).toEqual(plan);
  expect(parsePlan(planWith([item('a', { later: 1 })]))).toEqual(planWith([item('a')]));
});

test.each([
  ['an item on two shards', planWith([item('a')], [item('a')]), /a is listed twice/],
  [
    'an item twice on one shard',
    planWith([item('a', { always: true }), item('a', { always: true })]),
    /twice on shard 1/,
  ],
  ['an item both always run and not', planWith([item('a', { always: true })], [item('a')]), /twice/],
  ['two parts on one shard', planWith([...only('x'), ...except('x')]), /twice on shard 1/],
  ['a part beside the whole', planWith(only('x'), except('x'), [item('a')]), /only or except/],
  ['a part of both kinds', planWith([item('a', { only: ['x'], except: ['x'] })]), /only or except/],
  ['no complement', planWith(only('x'), only('y')), /0 except parts/],
  ['two complements', planWith(only('x'), except('x'), except('x')), /2 except parts/],
  ['a test that no part runs', planWith(only('x'), except('x', 'y')), /just the tests/],
  ['a test that the complement runs too', planWith(only('x', 'y'), except('x')), /just the tests/],
  ['a test in two parts', planWith(only('x'), only('x'), except('x')), /two only parts/],
  ['an empty filter', planWith(only(), except()), /names no test/],
  ['a split item that always runs', planWith([item('a', { except: [], always: true })]), /both split/],
  ['bad numbering', { ...planWith(), shards: [{ shard: 2, seconds: 0, items: [] }] }, /has the number 2/],
  ['no shard', planWith(), /at least one/],
  ['257 shards', planWith(...new Array(257).fill([])), /at most 256/],
  ...['', 'a\nb', 'a\n', 'a\r', 'a\0'].map((id) => [
    `the id ${JSON.stringify(id)}`,
    planWith([item(id)]),
    /line break/,
  ]),
  ['a negative time', planWith([item('a', { seconds: -1 })]), /seconds/],
  ['no object', null, /its content/],
])('a plan with %s is refused', (_, plan, message) => {
  expect(() => parsePlan(plan)).toThrow(FormatError);
  expect(() => parsePlan(plan)).toThrow(message);
});

test('a later version is told apart', () => {
  expect(() => parsePlan({ version: 2 })).toThrow(NewerFormatError);
});
