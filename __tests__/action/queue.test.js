// The queue and `rerun: failed` through the built action, on GitHub's own clients.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { filesOf, linesOf, workspace } from '../runners/harness.js';
import { SUITES } from '../runners/suites.js';
import { project, writeFiles } from '../support/project.js';
import { useGitHub } from '../support/suite.js';

const on = useGitHub();
const { mocha } = SUITES;
const command = 'node_modules/.bin/mocha';
const TITLES = { a: ['One'], b: ['One', 'Two'], c: ['One'], d: ['One'] };
const ALL = linesOf(mocha, TITLES);

/** One job from its step to its post step. `ran` has its tests. */
async function runJob(run, dir, shard, inputs = {}, options = {}) {
  const RAN = path.join(project(), 'ran');
  const job = run.job(dir, { index: shard - 1, total: 2, env: { RAN }, fastClock: true, ...options });
  const step = await job.uses({ shard: `${shard}/2`, command, queue: true, ...inputs });
  await job.finish();
  return { ...step, ran: existsSync(RAN) ? readFileSync(RAN, 'utf8').trim().split('\n') : [] };
}

it('two shards share the batches, a re-run runs only what failed, and the merge clears the claims', async () => {
  const [run, dir] = [on.github.run(), workspace(filesOf(mocha, TITLES, { fail: 'Two' }))];
  const first = await Promise.all([1, 2].map((shard) => runJob(run, dir, shard, { rerun: 'failed' })));
  expect(first.flatMap(({ ran }) => ran).sort()).toEqual(ALL);
  expect(first.flatMap(({ log }) => log.match(/^Claimed batch/gm) ?? [])).toHaveLength(4);
  expect(on.github.backend.named(/claim/)).toHaveLength(6);

  run.rerun();
  writeFiles(dir, filesOf(mocha, TITLES));
  const again = await runJob(run, dir, 1 + first.findIndex(({ code }) => code !== 0), { rerun: 'failed' });
  expect(again, again.log).toMatchObject({ code: 0, ran: ['test/b.js|Two'] });
  const merge = await run.merge({ verify: 'strict' });
  expect(merge).toMatchObject({ code: 0, outputs: { flaky: '1' }, summary: expect.stringContaining('5 tests passed') });
  expect(on.github.backend.named(/claim/)).toEqual([]);
});

it('a claim whose reply is lost is run, and a second job on a seat fails and leaves no result', async () => {
  const [run, dir, { backend }] = [on.github.run(), workspace(filesOf(mocha, TITLES)), on.github];
  // The client itself repeats the first of these, and we repeat the second.
  const faults = new Map([
    ['batch-1', 'lost'],
    ['batch-2', 'late-reset'],
    ['seat-1-1', 'lost'],
  ]);
  backend.fault = (method, { name = '' }) => {
    const [key, fault] = [name.split('.').at(-1), faults.get(name.split('.').at(-1))];
    return method === 'CreateArtifact' && faults.delete(key) ? fault : undefined;
  };
  const first = await runJob(run, dir, 1);
  expect([first.code, first.ran.sort()], first.log).toEqual([0, ALL]);
  expect(first.log.match(/Its claim is in doubt/g)).toHaveLength(2);

  const twin = await runJob(run, dir, 1, {}, { index: 2, total: 4 });
  expect(twin).toMatchObject({
    code: 1,
    ran: [],
    errors: [expect.stringMatching(/Another job is shard 1.* Set leg .* own name/)],
  });
  expect(backend.named(/result/)).toHaveLength(1);
  expect((await runJob(run, dir, 1, { leg: 'other' }, { index: 2, total: 4 })).ran.sort()).toEqual(ALL);
});

it('a job that would take the list of files is refused', async () => {
  const [run, dir] = [on.github.run(), workspace(filesOf(mocha, TITLES))];
  expect((await run.job(dir).uses({ shards: 2, queue: true, tests: 'test/*.js' })).code).toBe(0);
  expect(await run.job(dir).uses({ shard: 1 })).toMatchObject({
    code: 1,
    outputs: {},
    errors: [expect.stringContaining('the test command in command')],
  });
});

it('an unknown runner starts for each batch, and keeps each report', async () => {
  const script =
    '#!/bin/sh\nfor id in "$@"; do echo "<testsuite><testcase file=\\"$id\\" name=\\"t\\"/></testsuite>"; done > junit.xml\n';
  const [run, dir] = [on.github.run(), project({ 'a.t': '', 'b.t': '', 'check.sh': script })];
  const step = await runJob(run, dir, 1, { command: './check.sh', tests: '*.t', reports: 'junit.xml' });
  expect(step.code, step.log).toBe(0);
  expect(
    ['junit-batch-1.xml', 'junit.xml'].map(
      (file) => /file="(.*?)"/.exec(readFileSync(path.join(dir, file), 'utf8'))[1],
    ),
  ).toEqual(['a.t', 'b.t']);
});

it('a list of files holds only those that did not pass, and the merge has them all', async () => {
  const [run, dir] = [on.github.run(), project({ 'a.t': '', 'b.t': '', 'c.t': '' })];
  const attempt = async (cases) => {
    const job = run.job(dir);
    const { outputs } = await job.uses({ shard: '1/1', tests: '*.t', reports: 'junit.xml', rerun: 'failed' });
    const xml = Object.entries(cases).map(
      ([file, body]) => `<testcase file="${file}" name="t" time="1">${body}</testcase>`,
    );
    writeFiles(dir, { 'junit.xml': `<testsuite>${xml.join('')}</testsuite>` });
    await job.finish();
    rmSync(path.join(dir, 'junit.xml'));
    return outputs['test-files'];
  };
  expect(await attempt({ 'a.t': '', 'b.t': '<failure/>' })).toBe('a.t b.t c.t');
  run.rerun();
  expect(await attempt({ 'b.t': '', 'c.t': '' })).toBe('b.t c.t');
  expect(await run.merge({ verify: 'strict' })).toMatchObject({
    code: 0,
    summary: expect.stringContaining('3 tests passed'),
  });
});

it('a second shardwise run is a retry only with the same environment', async () => {
  const source =
    "it('t', () => { const fs = require('fs'); if (process.env.MODE === 'bad' || !fs.existsSync('mark')) throw (fs.writeFileSync('mark', ''), new Error('boom')); });";
  const outcomeOf = async (...modes) => {
    const run = on.github.run();
    const job = run.job(workspace({ 'test/a.js': source }));
    await job.uses({ shard: '1/1', runner: 'mocha' });
    for (const MODE of modes) await job.run(`shardwise run -- ${command}`, { MODE });
    await job.finish();
    const { outputs, summary } = await run.merge();
    return [outputs.flaky, /1 test failed/.test(summary)];
  };
  expect([await outcomeOf('good', 'good'), await outcomeOf('bad', 'good')]).toEqual([
    ['1', false],
    ['0', true],
  ]);
});
