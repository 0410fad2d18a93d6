// The queue against the fixed plan, by the clock and through the built action. docs/benchmarks.md has the method.
// npx tsx bench/queue-clock.js [--case equal|slow] [--seconds 60] [--shards 4] [RUNNER…]
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startLoopback } from '../__tests__/support/loopback.js';
import { project, remove, ROOT } from '../__tests__/support/project.js';
import { randomOf } from '../__tests__/support/random.js';
import { startGitHub } from '../__tests__/support/workflow.js';
import { max, mean, sum } from './balance/score.js';
import { markdown } from './balance/table.js';

const DELAY_MS = 200;
const FILES_A_SHARD = 20;
const CASES = { equal: { slowest: 1, target: 1.08 }, slow: { slowest: 3, target: 0.55 } };
const MOST_REQUESTS = 60;

const python = ['python3', '/usr/bin/python3'].find(
  (program) => spawnSync(program, ['-c', 'import pytest']).status === 0,
);
const waits = (seconds) => `() => new Promise((resolve) => setTimeout(resolve, ${1000 * seconds} * process.env.PACE))`;
const rubyWaits = (seconds) => `sleep ${seconds} * ENV['PACE'].to_f`;

/** Each file has one test, which waits instead of computing, so that shards side by side do not slow each other. */
const RUNNERS = {
  jest: {
    command: 'node_modules/.bin/jest --runInBand --testTimeout=600000',
    file: (at, seconds) => [`f${at}.test.js`, `test('waits', ${waits(seconds)});`],
  },
  vitest: {
    command: 'node_modules/.bin/vitest run --globals --pool=threads --no-file-parallelism --testTimeout=600000',
    file: (at, seconds) => [`f${at}.test.js`, `test('waits', ${waits(seconds)});`],
  },
  mocha: {
    command: 'node_modules/.bin/mocha --timeout 0',
    file: (at, seconds) => [`test/f${at}.js`, `it('waits', ${waits(seconds)});`],
  },
  pytest: {
    command: `${python} -m pytest -q`,
    file: (at, seconds) => [
      `test_f${at}.py`,
      `import os, time\ndef test_waits():\n    time.sleep(${seconds} * float(os.environ["PACE"]))\n`,
    ],
  },
  rspec: {
    command: 'rspec',
    file: (at, seconds) => [
      `spec/f${at}_spec.rb`,
      `RSpec.describe('f${at}') { it('waits') { ${rubyWaits(seconds)} } }`,
    ],
  },
  minitest: {
    command: 'rake test',
    file: (at, seconds) => [
      `test/f${at}_test.rb`,
      `require 'minitest/autorun'\nclass F${at} < Minitest::Test\n  def test_waits\n    ${rubyWaits(seconds)}\n  end\nend\n`,
    ],
  },
};

const { values, positionals } = parseArgs({
  options: {
    case: { type: 'string' },
    seconds: { type: 'string', default: '60' },
    shards: { type: 'string', default: '4' },
  },
  allowPositionals: true,
});
const shards = Number(values.shards);

/** The times spread over a factor of 20, and the plan is given the true ones. */
function suiteOf({ file }) {
  const random = randomOf('queue');
  const weights = Array.from({ length: FILES_A_SHARD * shards }, () => 20 ** random.next());
  const times = weights.map((weight) => Number(((weight * shards * values.seconds) / sum(weights)).toFixed(3)));
  const files = times.map((seconds, at) => file(at, seconds));
  const dir = project({
    ...Object.fromEntries(files),
    'package.json': '{ "jest": { "transform": {} } }',
    Rakefile: "require 'rake/testtask'\nRake::TestTask.new { |task| task.pattern = 'test/**/*_test.rb' }\n",
    'times.json': JSON.stringify(Object.fromEntries(files.map(([name], at) => [name, times[at]]))),
  });
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(dir, 'node_modules'), 'junction');
  return dir;
}

/** From the start of all jobs to the end of the last post step. Each job has its own server, which counts its requests. */
async function timeRun(dir, inputs, slowest) {
  const github = await startGitHub();
  const [run, started] = [github.run(), performance.now()];
  const requests = await Promise.all(
    Array.from({ length: shards }, async (_, index) => {
      const [server, job] = [
        await startLoopback(github.backend),
        run.job(dir, { index, total: shards, env: { PACE: String(index === 0 ? slowest : 1) } }),
      ];
      let made = 0;
      server.before = () => sleep(DELAY_MS, made++);
      job.services.ACTIONS_RESULTS_URL = server.url;
      const steps = [
        await job.uses({ shard: `${index + 1}/${shards}`, 'timings-file': 'times.json', ...inputs }),
        ...(await job.finish()),
      ];
      server.close();
      for (const { code, log } of steps) if (code !== 0) throw new Error(log);
      return made;
    }),
  );
  const seconds = (performance.now() - started) / 1000;
  const merge = await run.merge({ verify: 'strict' });
  github.close();
  if (merge.code !== 0) throw new Error(merge.log);
  return { seconds, requests };
}

const scratch = (process.env.SHARDWISE_SCRATCH = project());
const rows = [];
try {
  for (const runner of positionals.length > 0 ? positionals : Object.keys(RUNNERS)) {
    const [dir, { command }] = [suiteOf(RUNNERS[runner]), RUNNERS[runner]];
    for (const name of values.case ? [values.case] : Object.keys(CASES)) {
      const { slowest, target } = CASES[name];
      const queue = await timeRun(dir, { runner, command, queue: true }, slowest);
      const fixed = await timeRun(dir, { runner, command }, slowest);
      const ratio = queue.seconds / fixed.seconds;
      const verdict = ratio <= target && max(queue.requests) <= MOST_REQUESTS ? 'met' : 'MISSED';
      const times = [fixed, queue].map(({ seconds }) => `${seconds.toFixed(1)} s`);
      rows.push([
        runner,
        name,
        ...times,
        ratio.toFixed(3),
        mean(queue.requests).toFixed(0),
        max(queue.requests),
        verdict,
      ]);
    }
  }
} finally {
  remove(scratch);
}
console.log(markdown([['Runner', 'Shards', 'Fixed', 'Queue', 'Ratio', 'Requests, mean', 'Most', 'Targets'], ...rows]));
