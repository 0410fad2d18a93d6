// The fixtures are what each producer wrote, less the stack frames of the runner itself and what no reader looks at.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { junitReport } from '../../src/render/junit.js';
import { failed, importedRun, passed, ran } from '../render/support/runs.js';
import { read } from './support.js';

const fixture = (name) => readFileSync(path.join(import.meta.dirname, 'fixtures/retries', name), 'utf8');

/** Each test as `name outcome:line`, with a flaky one's first error. */
async function testsIn(report, id) {
  const { items } = await read(report, [id]);
  return items[0].tests.map(({ name, outcome, flaky, line }) => {
    const error = /try 1|first try|once/.exec(flaky)?.[0];
    return `${name} ${flaky === undefined ? outcome : 'flaky'}${line ? `:${line}` : ''}${error ? ` (${error})` : ''}`;
  });
}

const GO = ['TestFlaky flaky (first try)', 'TestSubs flaky (first try)', 'TestMixed failed', 'TestFine passed'];
const COUNTED = ['TestFlaky failed', 'TestFlaky passed', 'TestFine passed', 'TestFine passed'];
const JEST = ['broken failed:5', 'twin failed:7', 'twin passed', 'block innocent passed'];
const PLAYWRIGHT = ['flaky flaky:3 (try 1)', 'flow › broken failed:7', 'later skipped'];

test.for([
  ['jest.json', 'j.test.js', ['flaky flaky', ...JEST, 'block guilty passed']],
  ['jest-logged.json', 'j.test.js', ['flaky flaky:3 (try 1)', ...JEST, 'block guilty flaky:13 (once)']],
  ['vitest.json', 'v.test.mjs', ['flaky flaky:2 (try 1)', 'broken failed:4', 'twin failed:6', 'twin passed']],
  ['mocha.json', 'm.js', ['flaky flaky', 'broken failed:4', 'twin failed:6', 'twin passed']],
  ['playwright.json', 'e2e/a.spec.js', PLAYWRIGHT],
  [
    'playwright.xml',
    'e2e/a.spec.js',
    ['flaky flaky:3 (try 1)', 'flow › broken failed:6', 'flow › after skipped', 'later skipped'],
  ],
  ['pytest.xml', 'test_a.py', ['test_flaky flaky', 'test_broken failed', 'test_fine passed']],
  ['gotestsum.jsonl', './a', GO],
  ['gotestsum.xml', './a', [...GO, 'TestMixed failed', 'TestMixed passed']],
  ['go-count.jsonl', './a', COUNTED],
  ['go-count.xml', './a', COUNTED],
])('%s', async ([name, id, expected]) => {
  expect((await testsIn(fixture(name), id)).sort()).toEqual(expected.toSorted());
});

test('a whole Go package that passes in a later run keeps its failure', async () => {
  const lines = fixture('go-count.jsonl');
  const again = lines.replaceAll('"Action":"fail"', '"Action":"pass"');
  expect(await testsIn(lines + again, './a')).toContain('TestFlaky failed');
});

test.for(['a.test.js', 'tests/test_a.py', 'shop/cart', 'shop.CartTest'])(
  'our own JUnit file for %s reads back',
  async (id) => {
    const tests = [
      { ...passed('TestA'), flaky: 'a < b\nat c' },
      { ...passed('TestB'), flaky: '' },
      failed('TestC', 'no'),
    ];
    const { items } = await read(junitReport([importedRun([ran(id, tests)])]), [id]);
    expect(items[0].tests).toEqual(tests);
  },
);
