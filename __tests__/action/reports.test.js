import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { launchBrowser, SKIP_BROWSER } from '../render/support/browser.js';
import { readJunit, readMarkdown } from '../render/support/readers.js';
import { cli, writeFiles } from '../support/project.js';
import { checkout, runShard, runShards, teach, useGitHub } from '../support/suite.js';

const TIMES = { 'a.t': 40, 'b.t': 30, 'c.t': 10 };
const NAME = '<img src=x onerror=alert(1)> | `x`';
const MESSAGE = '::error::expected </script> & more';
const on = useGitHub();

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** What a runner would write for these files: c.t fails, and b.t has become slow. */
function junitFor(files) {
  const cases = {
    'a.t': '<testcase file="a.t" name="adds" time="40"/>',
    'b.t': '<testcase file="b.t" name="crawls" time="60"/>',
    'c.t': `<testcase file="c.t" name="${escape(NAME)}" time="10"><failure>${escape(MESSAGE)}</failure></testcase>`,
  };
  return `<testsuite name="all">${files.map((file) => cases[file]).join('')}</testsuite>`;
}

/** A pull request's run on taught timings, in which only these shards of `count` report. */
async function pullRequest(shards, count) {
  await teach(on.github, TIMES);
  const run = on.github.run({ event: 'pull_request', ref: 'refs/pull/1/merge' });
  for (const shard of shards) {
    const job = run.job(checkout(TIMES), { index: shard - 1, total: count });
    const { outputs } = await job.uses({ shard: `${shard}/${count}`, tests: '*.t', reports: 'junit.xml' });
    writeFiles(job.workspace, { 'junit.xml': junitFor(JSON.parse(outputs['test-files-json'])) });
    await job.finish();
  }
  return run.merge();
}

describe('the split summary', () => {
  it('is written once for each plan, however many shards start at once or run again', async () => {
    await teach(on.github, TIMES);
    const run = on.github.run();
    const shards = await runShards(run, TIMES, 2);
    run.rerun();
    shards.push(await runShard(run, TIMES, '1/2'));
    const summaries = shards.map(({ summary }) => summary).filter(Boolean);
    expect(summaries).toHaveLength(1);
    const summary = readMarkdown(summaries[0]);
    expect(summary.table('Estimate').map((row) => row.Estimate)).toEqual(['40s', '40s']);
    expect(summary.text).toContain('3 items measured, 0 estimated.');
  });
});

describe('the merge', () => {
  it('tells the run in its summary and log, and leaves one JUnit file in one artifact', async () => {
    const merge = await pullRequest([1, 2], 2);
    expect([merge.code, merge.errors]).toEqual([0, []]);
    const summary = readMarkdown(merge.summary);
    expect(summary.texts('h2')).toEqual(['❌ 1 test failed, 2 passed']);
    expect(summary.table('Actual').map((row) => [row.Predicted, row.Actual])).toEqual([
      ['40s', '40s'],
      ['40s', '1m 10s'],
    ]);
    expect(summary.text).toContain('27% above the ideal of 55s');
    expect(summary.text).toMatch(/Audit: complete.*\nTimings: not saved, because .*pull_request/);
    expect(summary.table('Before')).toEqual([{ Item: 'b.t', Before: '30s', Now: '1m 0s', Change: '+100%' }]);
    expect(summary.texts('summary')[0]).toContain(NAME);
    expect(summary.texts('pre')).toEqual([MESSAGE]);
    expect(merge.log).toContain('27% above the ideal of 55s');
    expect(merge.log.match(/^\s*::error.{7}/gm)).toEqual(['::error title=']);

    const junit = readJunit(readFileSync(merge.outputs['junit-path'], 'utf8'));
    expect(junit.suites.map(({ name, cases }) => [name, cases[0].status])).toEqual([
      ['a.t', 'PASS'],
      ['b.t', 'PASS'],
      ['c.t', 'FAIL'],
    ]);

    const { backend } = on.github;
    const artifacts = backend.named(/^shardwise\.report/);
    // One is from the run that taught the timings. A zip file holds its members' names as they are.
    expect(artifacts).toHaveLength(2);
    for (const output of ['junit-path', 'html-path', 'timings-path']) {
      expect(backend.blobs.get(artifacts[1].blob).includes(path.basename(merge.outputs[output]))).toBe(true);
    }
  });

  it.skipIf(SKIP_BROWSER)('writes a working page, also when it fails for a missing shard', async () => {
    const merge = await pullRequest([1, 3], 3);
    expect(merge.code).toBe(1);
    expect(readMarkdown(merge.summary).table('Actual')[1]['']).toBe('MISSING');
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage({ offline: true });
      await page.goto(pathToFileURL(merge.outputs['html-path']).href);
      expect(await page.locator('.lane.missing').textContent()).toContain('Shard 2');
      expect(await page.locator('.lanes').evaluate((lanes) => globalThis.getComputedStyle(lanes).display)).toBe('grid');
      expect(await page.locator('.failures pre').textContent()).toBe(MESSAGE);
      expect(await page.locator('.tests .name').allTextContents()).toEqual([NAME, 'b.t', 'adds']);
      await page.getByRole('searchbox').fill('onerror');
      expect(await page.locator('.tests .name').allTextContents()).toEqual([NAME]);
    } finally {
      await browser.close();
    }
  });

  it('prints the same facts from the CLI', async () => {
    const dir = checkout(TIMES);
    for (const shard of ['1/2', '2/2']) {
      const options = ['--shard', shard, '--tests', '*.t'];
      const { stdout } = await cli(dir, ['split', ...options]);
      writeFiles(dir, { 'junit.xml': junitFor(stdout.trim().split('\n')) });
      await cli(dir, ['record', ...options, '--reports', 'junit.xml']);
    }
    const { code, stdout } = await cli(dir, ['merge']);
    expect(code).toBe(0);
    expect(stdout).toContain(
      '1 test failed, 2 passed.\nThe slowest of 2 shards took 1m 0s, 9.1% above the ideal of 55s.',
    );
    expect(stdout).toContain(`c.t › ${NAME}, on shard 1`);
    expect(stdout).toContain('Timings: saved, with 3 entries changed.');
  });
});
