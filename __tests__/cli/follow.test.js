import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { cli, project, writeFiles } from '../support/project.js';

const STORED = '.shardwise/default/timings.json';
const source = (title, how = 'test') => `require('node:test').${how}('${title}', () => {});\n`;
const stored = (cwd) => JSON.parse(readFileSync(path.join(cwd, STORED), 'utf8'));
const TESTS = ['--tests', '**/*.test.js', '--tests', '!left-out/**'];

async function plannedTimes(cwd) {
  const { shards } = JSON.parse((await cli(cwd, ['split', '--json', '--shards', '1', ...TESTS])).stdout);
  return Object.fromEntries(
    shards[0].items.map(({ id, seconds, source }) => [id, source === 'measured' ? seconds : source]),
  );
}

it('timings follow files that are moved, renamed, skipped and changed', async () => {
  const entry = (id, seconds, title) => ({ id, seconds, tests: [[title, seconds]] });
  const runs = [{ run: 'x', at: Date.now() }];
  const cwd = project({
    'new/moved.test.js': source('moves'),
    'renamed.test.js': source('keeps unmistakable titles'),
    'off.test.js': source('rests', 'skip'),
    'new/kept.test.js': source('stays'),
    'left-out/kept.test.js': source('stays'),
    [STORED]: JSON.stringify({
      version: 1,
      merged: [],
      entries: [
        entry('old/moved.test.js', 200, 'moves'),
        entry('first.test.js', 100, 'keeps unmistakable titles'),
        entry('off.test.js', 300, 'rests'),
        entry('left-out/kept.test.js', 7, 'stays'),
      ],
      skipped: [{ id: 'off.test.js', runs: ['x', 'y'], seconds: 0 }],
      flaky: [{ id: 'old/moved.test.js', name: 'moves', owners: ['@cart'], runs }],
    }),
  });
  expect(await plannedTimes(cwd)).toEqual({
    'new/kept.test.js': 'estimated',
    'new/moved.test.js': 200,
    'off.test.js': 300,
    'renamed.test.js': 100,
  });

  const ran = await cli(cwd, ['run', '--shard', '1/1', ...TESTS, '--', 'node', '--test']);
  expect(ran.code, ran.stderr).toBe(0);
  expect(await cli(cwd, ['merge'])).toMatchObject({ code: 0 });
  const { entries } = stored(cwd);
  expect(entries.map(({ id }) => id).filter((id) => /^(old|first)/.test(id))).toEqual([]);
  expect(entries.find(({ id }) => id === 'new/moved.test.js').seconds).toBeGreaterThanOrEqual(100);
  expect((await cli(cwd, ['timings'])).stdout).toMatch(/@cart: 1 test, 1 time\n +1 run {2}new\/moved.test.js: moves/);

  writeFiles(cwd, { 'off.test.js': source('rests', 'skip').replace('\n', '\r\n') });
  expect((await plannedTimes(cwd))['off.test.js']).toBeLessThan(100);
  writeFiles(cwd, { 'off.test.js': source('rests') });
  expect((await plannedTimes(cwd))['off.test.js']).toBe(300);
});
