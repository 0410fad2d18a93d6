import { expect, it } from 'vitest';
import { htmlReport } from '../../src/render/html/index.js';
import { mergeSummary } from '../../src/render/markdown/merge.js';
import { mergeLines } from '../../src/render/terminal/merge.js';
import { readMarkdown } from './support/readers.js';
import { failed, passed, planned, planOf, ran, result, runOf, timingsOf } from './support/runs.js';

const flaky = (name) => ({ ...passed(name), flaky: `first error of ${name}` });
const plan = planOf([[planned('a.js', 1)]]);
const legs = [
  result(1, [ran('a.js', [flaky('x'), flaky('y')])], { leg: 'linux' }),
  result(1, [ran('a.js', [passed('x'), failed('y', 'no')])], { leg: 'windows' }),
];

it('counts a flaky test once, and as a failure if another leg failed it', () => {
  const text = mergeLines(runOf(plan, legs)).join('\n');
  expect(text).toContain('1 test failed, 1 passed (1 flaky).');
  expect(text).toContain('Flaky tests:\n  a.js › x, on shard 1 (linux)\n    first error of x');
  expect(text).not.toContain('first error of y');
});

it("gives a test's record, with the branch's name as text", () => {
  const runs = ['a', 'b', 'c'].map((run) => ({ run, at: 0 }));
  const before = { ...timingsOf({}), flaky: [{ id: 'a.js', name: 'y', runs }] };
  const summary = readMarkdown(mergeSummary([runOf(plan, legs, { before, defaultBranch: '<b>' })]));
  expect(summary.texts('summary')).toEqual([
    'a.js › y · shard 1 (windows) · flaky on <b> 3 times in 30 days',
    'a.js › x · shard 1 (linux)',
  ]);
  expect(htmlReport([runOf(plan, legs, { before })])).toContain('flaky on the default branch 3 times in 30 days');
});
