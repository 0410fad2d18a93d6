// `--rerun failed` with real runners, on a folder store.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli, writeFiles } from '../support/project.js';
import { describeRunner, filesOf, linesOf, planFile, run, workspace } from './harness.js';

const inAttempt = (attempt) => ({ GITHUB_RUN_ID: '7', GITHUB_RUN_ATTEMPT: String(attempt) });
const RERUN = ['--shard', '1/1', '--rerun', 'failed'];
const TITLES = { A: ['One'], B: ['One', 'Two', 'Three'], C: ['One'] };

/** What makes each runner stop at its first failure. */
const BAIL = {
  jest: ['--bail'],
  vitest: ['--bail=1'],
  mocha: ['--bail'],
  pytest: ['-x'],
  rspec: ['--fail-fast'],
  minitest: [],
  playwright: ['-x'],
  phpunit: ['--stop-on-failure'],
  go: ['-failfast'],
  node: [],
};

for (const [name, bail] of Object.entries(BAIL)) {
  describeRunner(name, (suite) => {
    test('a later attempt runs what failed and what a bail left, and the merge has the whole suite', async () => {
      const dir = workspace(filesOf(suite, TITLES, { fail: 'Two' }));
      const command = [...suite.command, ...bail];
      const options = [...RERUN, '--runner', name, ...planFile(dir, [Object.keys(TITLES).map(suite.id)])];
      const first = await run(dir, options, command, inAttempt(1));
      expect(first.code).toBe(1);
      writeFiles(dir, filesOf(suite, TITLES));
      const second = await run(dir, options, command, inAttempt(2));
      expect(second.code, second.output).toBe(0);
      const hasPassed = (line) =>
        first.ran.includes(line) && !(name === 'node' ? line.startsWith('B') : line.endsWith('|Two'));
      expect(second.ran.sort()).toEqual(
        linesOf(suite, TITLES)
          .filter((line) => !hasPassed(line))
          .sort(),
      );
      expect(second.stderr).toMatch(/Left out, because attempt 1 passed them: \S*A/);
      const merged = await cli(dir, ['merge', '--verify', 'strict'], inAttempt(2));
      expect(merged.stdout, merged.stderr).toContain('5 tests passed');
      const junit = readFileSync(path.join(dir, '.shardwise/_report/junit.xml'), 'utf8');
      expect(junit.match(/<flakyFailure[^]*?boom/g)).toHaveLength(1);
    });
  });
}

describeRunner('mocha', (suite) => {
  const file = (body) => `const { appendFileSync } = require('node:fs');
const ran = (title) => appendFileSync(process.env.RAN, title + '\\n');
const fails = (title) => { ran(title); if (process.env.FAIL?.includes(title)) throw new Error('boom'); };
describe('group', () => { ${body} });`;
  const its = (...titles) => titles.map((title) => `it('${title}', () => fails('${title}'));`).join('\n');
  const base = { ...suite.base, 'test/a.js': file(its('a1', 'a2')), 'test/b.js': file(its('b1', 'b2')) };
  const attempt = (dir, number, FAIL, options = [], command = suite.command) =>
    run(dir, [...RERUN, ...options], command, { ...(number && inAttempt(number)), FAIL });

  test('over several attempts, and after a merge, each runs only what is still open', async () => {
    const dir = workspace(base);
    await attempt(dir, 1, 'a2 b1');
    expect((await cli(dir, ['merge'], inAttempt(1))).code).toBe(0);
    expect(await attempt(dir, 2, 'b1')).toMatchObject({ code: 1, ran: ['a2', 'b1'] });
    const third = await attempt(dir, 3, '');
    expect(third).toMatchObject({ code: 0, ran: ['b1'] });
    expect(third.stderr).toContain('attempt 1 passed them: 1 test of test/b.js');
    expect((await cli(dir, ['merge', '--verify', 'strict'])).stdout).toMatch(/4 tests passed.*2 flaky/);
  });

  test('a part is blamed for a failure only if that is new', async () => {
    const dir = workspace({ ...base, 'test/a.js': file(its('a1', 'a2', 'a3')) });
    const command = [...suite.command, '--bail'];
    await attempt(dir, 1, 'a2', [], command);
    const second = await attempt(dir, 2, 'a2', [], command);
    expect(second).toMatchObject({ code: 1, ran: ['a2'] });
    expect(second.stderr).not.toContain('keep-whole');
    const third = await attempt(dir, 3, 'a3', [], command);
    expect(third).toMatchObject({ code: 1, ran: ['a2', 'a3'] });
    expect(third.stderr).toContain('keep-whole');
  });

  test("outside CI it runs the last run's failures, which are not flaky once mended, and then everything", async () => {
    const dir = workspace(base);
    await run(dir, [], suite.command, { FAIL: 'b2' });
    expect(await attempt(dir, 0, '')).toMatchObject({ code: 0, ran: ['b2'] });
    expect((await cli(dir, ['merge'])).stdout).toMatch(/4 tests passed\./);
    expect((await attempt(dir, 0, '')).ran).toHaveLength(4);
  });

  test('a test that a bail left runs, although one of the same name has passed', async () => {
    const twins = `it('same', () => ran('first')); ${its('bad')} it('same', () => ran('second'));`;
    const dir = workspace({ ...suite.base, 'test/a.js': file(twins) });
    const command = [...suite.command, '--bail'];
    expect((await attempt(dir, 1, 'bad', [], command)).ran).toEqual(['first', 'bad']);
    expect((await attempt(dir, 2, '', [], command)).ran).toEqual(['first', 'bad', 'second']);
  });

  test('a start of the runner that the failure kept from running leaves nothing out', async () => {
    const dir = workspace({ ...base, 'twice.sh': 'node_modules/.bin/mocha && MODE=other node_modules/.bin/mocha' });
    const command = ['sh', 'twice.sh'];
    await attempt(dir, 1, 'a2', ['--runner', 'mocha'], command);
    expect(await attempt(dir, 2, '', ['--runner', 'mocha'], command)).toMatchObject({
      code: 0,
      ran: ['a2', 'a1', 'a2', 'b1', 'b2'],
    });
  });

  test('nor does a start that failed before its tests', async () => {
    const files = {
      'twice.sh': 'node_modules/.bin/mocha && MODE=other node_modules/.bin/mocha',
      'test/c.js': "if (process.env.MODE && process.env.FAIL) throw new Error('boom');\nit('c', () => {});",
    };
    const dir = workspace({ ...base, ...files });
    await attempt(dir, 1, 'load', ['--runner', 'mocha'], ['sh', 'twice.sh']);
    const { ran } = await attempt(dir, 2, '', ['--runner', 'mocha'], ['sh', 'twice.sh']);
    expect(ran.filter((title) => title === 'b1')).toHaveLength(2);
  });

  test('it fails if the failed test is skipped now, and then runs whole', async () => {
    const dir = workspace(base);
    await attempt(dir, 1, 'a2');
    writeFiles(dir, { 'test/a.js': base['test/a.js'].replace("it('a2'", "it.skip('a2'") });
    const second = await attempt(dir, 2, '');
    expect(second).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('did not run what had failed before: test/a.js › group a2'),
    });
    expect(await attempt(dir, 3, '')).toMatchObject({ code: 0, ran: ['a1', 'b1', 'b2'] });
  });

  test.each([
    ['keep-whole', ['--keep-whole', 'test/a.js'], ['a1', 'a2']],
    ['a group', ['--group-by', 'directory'], ['a1', 'a2', 'b1', 'b2']],
    ['always-run', ['--always-run', 'test/b.js'], ['b1', 'b2', 'a2']],
    ['a queue', ['--queue'], ['a2']],
  ])('%s keeps its meaning', async (_, options, ran) => {
    const dir = workspace(base);
    await attempt(dir, 1, 'a2', options);
    expect(await attempt(dir, 2, '', options)).toMatchObject({ code: 0, ran });
  });

  test.each([
    ['no test failed', ['sh', '-c', 'node_modules/.bin/mocha && test -z "$FAIL"'], 'none', []],
    [
      'another plan',
      suite.command,
      'a2',
      ['--always-run', 'test/a.js', '--tests', 'test/a.js', '--tests', 'test/b.js', '--queue'],
    ],
  ])('the whole shard runs if %s', async (why, command, fail, options) => {
    const dir = workspace(base);
    expect((await attempt(dir, 1, fail, [], command)).code).toBe(1);
    const second = await attempt(dir, 2, '', options, command);
    expect(second.ran).toHaveLength(4);
    expect(second.stderr).toMatch(new RegExp(`The whole shard runs, because .*${why}`));
  });
});
