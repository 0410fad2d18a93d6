import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FormatError, NewerFormatError } from '../../src/base/errors.js';
import { parseTimings, timingsToJson } from '../../src/model/timings-format.js';

test('version 1 timings open whole', () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/timings-v1.json', import.meta.url), 'utf8'));
  const timings = parseTimings(stored);
  expect(timings.entries.get('tests/test_big.py').tests.get('__proto__')).toBe(59.5);
  expect(timingsToJson({ ...timings, entries: new Map([...timings.entries].reverse()) })).toEqual(stored);
});

test('so do those with a start-up, skipped items and flaky tests', () => {
  const stored = JSON.parse(readFileSync(new URL('fixtures/timings-v1-following.json', import.meta.url), 'utf8'));
  expect(timingsToJson(parseTimings(stored))).toEqual(stored);
  expect(() => parseTimings({ ...stored, startup: -1 })).toThrow(FormatError);
});

test.each([
  [null, 'id'],
  [{ id: 1, seconds: 1 }, 'id'],
  [{ id: 'a', seconds: -1 }, 'seconds'],
  [{ id: 'a', seconds: 1e300 }, 'seconds'],
  [{ id: 'a', seconds: '1' }, 'seconds'],
  [{ id: 'a', seconds: 1, tests: { x: 1 } }, 'tests'],
  [{ id: 'a', seconds: 1, tests: [['x', null]] }, 'tests'],
  [{ id: 'a', seconds: 1, surprise: -1 }, 'surprise'],
  [{ id: 'a', seconds: 1, setup: 2 }, 'setup'],
  [{ id: 'a', seconds: 1, absentSince: 'today' }, 'absentSince'],
  [{ id: 'a', seconds: 1, suspects: [1] }, 'suspects'],
])('the entry %j is refused', (entry, field) => {
  const parse = () => parseTimings({ version: 1, merged: [], entries: [entry] });
  expect(parse).toThrow(FormatError);
  expect(parse).toThrow(`entries.0.${field} is wrong`);
});

test('other data is refused, and a later version is told apart', () => {
  for (const data of [null, [], { a: 1 }, { version: 1, merged: [], entries: {} }]) {
    expect(() => parseTimings(data)).toThrow(FormatError);
  }
  expect(() => parseTimings({ version: 2 })).toThrow(NewerFormatError);
});
