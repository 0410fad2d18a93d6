// The queue with real runners, on a folder store. The shards run one after the other, so the first takes all it can.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { cli, writeFiles } from '../support/project.js';
import { describeRunner, filesOf, linesOf, planFile, recordedItems, run, runAll, workspace } from './harness.js';

const LOG = "require('node:fs').appendFileSync(process.env.RAN, ";
const RUBY_LOG = (word) => `File.write(ENV['RAN'], "${word}\\n", mode: 'a')`;

/** For each runner that stays up: global hooks that log `up` and `down`, and a report of the user's that lists the tests. */
const STAYING = {
  jest: {
    files: {
      'up.cjs': `module.exports = () => ${LOG}'up\\n');`,
      'down.cjs': `module.exports = () => ${LOG}'down\\n');`,
    },
    args: ['--globalSetup=./up.cjs', '--globalTeardown=./down.cjs', '--json', '--outputFile=report'],
    passed: (text) => JSON.parse(text).numPassedTests,
    parallel: ['node_modules/.bin/jest', '--maxWorkers=2', '--no-cache'],
  },
  vitest: {
    files: {
      'vitest.config.mjs': "export default { test: { globalSetup: './hooks.mjs', minWorkers: 1, maxWorkers: 2 } };",
      'hooks.mjs':
        "import { appendFileSync } from 'node:fs';\nexport default () => (appendFileSync(process.env.RAN, 'up\\n'), () => appendFileSync(process.env.RAN, 'down\\n'));",
    },
    args: ['--reporter=json', '--outputFile=report'],
    passed: (text) => JSON.parse(text).numPassedTests,
    parallel: ['node_modules/.bin/vitest', 'run', '--pool=threads', '--no-cache'],
  },
  mocha: {
    files: {
      'hooks.cjs': `exports.mochaHooks = { beforeAll: () => ${LOG}'up\\n'), afterAll: () => ${LOG}'down\\n') };`,
    },
    args: ['--require=./hooks.cjs', '--reporter=json', '--reporter-option=output=report'],
    passed: (text) => JSON.parse(text).passes.length,
    parallel: ['node_modules/.bin/mocha', '--parallel', '--jobs=2'],
  },
  pytest: {
    files: {
      'conftest.py':
        'import os, pytest\n@pytest.fixture(scope="session", autouse=True)\ndef hooks():\n    open(os.environ["RAN"], "a").write("up\\n")\n    yield\n    open(os.environ["RAN"], "a").write("down\\n")\n',
    },
    args: ['--junitxml=report'],
    passed: (text) => text.match(/<testcase /g).length,
    parallel: ['-n', '2'],
  },
  rspec: {
    files: {
      'hooks.rb': `RSpec.configure { |c| c.before(:suite) { ${RUBY_LOG('up')} }; c.after(:suite) { ${RUBY_LOG('down')} } }`,
    },
    args: ['--require', './hooks.rb', '--format', 'json', '--out', 'report'],
    passed: (text) => JSON.parse(text).examples.length,
  },
  minitest: {
    files: {
      Rakefile:
        "require 'rake/testtask'\nRake::TestTask.new { |task| task.pattern = 'test/**/*_test.rb'; task.ruby_opts << '-r./hooks' }\n",
      'hooks.rb': `require 'minitest/autorun'\n${RUBY_LOG('up')}\nMinitest.after_run { ${RUBY_LOG('down')} }\nMinitest::Test.parallelize_me! if ENV['PARALLEL']`,
    },
    args: [],
    parallel: ['PARALLEL=1', 'MT_CPU=2'],
  },
};

const TITLES = { Always: ['One'], A: ['One', 'Two'], B: ['One'], C: ['One'], Heavy: ['One', 'Two', 'Three'] };

/** Two shards and four batches, of which two hold a part of `Heavy` if the runner can split it. */
function queued(dir, name, suite) {
  const [always, a, b, c, id] = Object.keys(TITLES).map(suite.id);
  const names = suite.nameOf && [suite.nameOf('Two')];
  const [part, rest] = names ? [[{ id, only: names }], [{ id, except: names }]] : [[], [id]];
  const first = { id: always, always: true };
  const shards = [
    [first, a, c, ...part],
    [first, b, ...rest],
  ];
  return ['--runner', name, ...planFile(dir, shards, 'user', [[b, ...part], [a], rest, [c]])];
}

async function merged(dir, code = 0) {
  const ending = await cli(dir, ['merge', '--verify', 'strict']);
  expect(ending.code, ending.stderr).toBe(code);
  return ending.stdout + ending.stderr;
}

function stopsWhenBroken(name, suite) {
  test('a shard whose tests all fail leaves the queue to the others, and replays its own batches', async () => {
    const names = ['A', 'B', 'C', 'D', 'E', 'F'];
    const titles = Object.fromEntries(names.map((name) => [name, ['One']]));
    const dir = workspace(filesOf(suite, titles, { fail: 'One' }));
    const ids = names.map(suite.id);
    const plan = planFile(
      dir,
      [ids.slice(0, 3), ids.slice(3)],
      'user',
      ids.map((id) => [id]),
    );
    const broken = await run(dir, ['--shard', '1', '--runner', name, ...plan], suite.command);
    expect(broken.code, broken.output).not.toBe(0);
    expect(broken.stderr).toContain('It claims no more batches');
    expect(broken.ran.length).toBeLessThanOrEqual(3);
    expect(await merged(dir, 1)).toContain('No result covers batches');
    writeFiles(dir, filesOf(suite, titles));
    const sound = await run(dir, ['--shard', '2', '--runner', name, ...plan], suite.command);
    const again = await run(dir, ['--shard', '1', '--runner', name, ...plan], suite.command);
    expect(again).toMatchObject({ code: 0, ran: broken.ran });
    expect([...again.ran, ...sound.ran].sort()).toEqual(linesOf(suite, titles));
    await merged(dir);
  });
}

for (const [name, { files, args, passed, parallel }] of Object.entries(STAYING)) {
  describeRunner(name, (suite) => {
    const expected = linesOf(suite, TITLES).sort();

    test('it stays up across batches: hooks run once, and the report has one whole run', async () => {
      const dir = workspace({ ...filesOf(suite, TITLES), ...files });
      const [first, second] = await runAll(dir, 2, queued(dir, name, suite), [...suite.command, ...args]);
      expect([first.ran[0], first.ran.at(-1)]).toEqual(['up', 'down']);
      expect(first.ran.slice(1, -1).sort()).toEqual(expected);
      expect(first.ran.at(-2)).toBe(`${suite.file('C')}|One`);
      expect(first.stderr.match(/Claimed batch \d/g)).toEqual([1, 2, 3, 4].map((batch) => `Claimed batch ${batch}`));
      if (passed) expect(passed(readFileSync(path.join(dir, 'report'), 'utf8'))).toBe(expected.length);
      expect(second).toMatchObject({ ran: [], stdout: '' });
      expect(recordedItems(dir).flatMap(({ tests }) => tests)).toHaveLength(expected.length);
      await merged(dir);
    });

    if (parallel)
      test('its workers share the batches, and a failure in an early part is kept', async () => {
        const dir = workspace({
          ...filesOf(suite, TITLES),
          ...filesOf(suite, { Heavy: TITLES.Heavy }, { fail: 'Two' }),
          ...(['minitest', 'vitest'].includes(name) && files),
        });
        const command = parallel[0].startsWith('node_modules') ? parallel : [...suite.command, ...parallel];
        const ending = await run(dir, ['--shard', '1', ...queued(dir, name, suite)], command);
        expect(ending.code, ending.output).toBe(1);
        expect(ending.ran.filter((line) => line.includes('|')).sort(), ending.output).toEqual(expected);
        const outcomes = recordedItems(dir).flatMap(({ tests }) => tests.map(({ outcome }) => outcome));
        expect(outcomes.sort()).toEqual(['failed', ...expected.slice(1).map(() => 'passed')]);
      });

    if (['mocha', 'pytest'].includes(name)) stopsWhenBroken(name, suite);

    if (name === 'mocha')
      test('one worker runs two parts of a file', async () => {
        const dir = workspace(filesOf(suite, { Heavy: ['One', 'Two', 'Three'] }));
        const [id, names] = [suite.id('Heavy'), ['One', 'Two'].map(suite.nameOf)];
        const parts = [[{ id, only: [names[0]] }], [{ id, only: [names[1]] }], [{ id, except: names }]];
        const ending = await run(dir, ['--shard', '1', ...planFile(dir, parts, 'user', parts)], parallel);
        expect([ending.code, ending.ran.length], ending.output).toEqual([0, 3]);
      });
  });
}

/** For the runners that start for each batch: the arguments for a report, and what names a test in it. */
const RESTARTING = {
  node: { args: ['--test-reporter=tap', '--test-reporter-destination=report.txt'], test: /ok \d+ - (One|Two|Three)/g },
  phpunit: { args: ['--log-junit', 'report.xml'], test: /<testcase /g },
  playwright: { args: ['--reporter=junit'], env: { PLAYWRIGHT_JUNIT_OUTPUT_NAME: 'report.xml' }, test: /<testcase /g },
  go: { args: [] },
};

for (const [name, { args, env, test: pattern }] of Object.entries(RESTARTING)) {
  describeRunner(name, (suite) => {
    test('it starts once for each batch, and no report is overwritten', async () => {
      const dir = workspace(filesOf(suite, TITLES));
      const [first, second] = await runAll(dir, 2, queued(dir, name, suite), [...suite.command, ...args], env);
      const expected = linesOf(suite, TITLES).sort();
      expect([first.ran.toSorted(), second.ran]).toEqual([expected, []]);
      const reports = readdirSync(dir).filter((file) => file.startsWith('report'));
      const text = reports.map((file) => readFileSync(path.join(dir, file), 'utf8')).join('');
      if (pattern) expect(text.match(pattern)).toHaveLength(expected.length);
      await merged(dir);
    });

    if (name === 'node') stopsWhenBroken(name, suite);
  });
}
