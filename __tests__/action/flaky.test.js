// Retries and failures outside the items, from a real runner to the merge's summary and annotations.
import { expect, test } from 'vitest';
import { describeRunner, workspace } from '../runners/harness.js';
import { useGitHub } from '../support/suite.js';

const on = useGitHub();

/** Runs the shards and the merge. `marks` are its annotations, as `level file:line title`. */
async function runSuite(dir, inputs, shards = 1) {
  const run = on.github.run();
  const codes = [];
  for (let shard = 1; shard <= shards; shard++) {
    const job = run.job(dir, { index: shard - 1, total: shards });
    codes.push((await job.uses({ shard: `${shard}/${shards}`, ...inputs })).code);
    await job.finish();
  }
  const merge = await run.merge();
  const marks = [...merge.log.matchAll(/^::(\w+) title=(.*?)(?:,file=(.*?),line=(\d+))?::/gm)].map(
    ([, level, title, file, line]) => `${level} ${file ? `${file}:${line} ` : ''}${decodeURIComponent(title)}`,
  );
  return { ...merge, codes, marks };
}

describeRunner('playwright', () => {
  const spec = (...lines) => ["const { test } = require('@playwright/test');", ...lines].join('\n');
  const inputs = { command: '../node_modules/.bin/playwright test', 'working-directory': 'web', runner: 'playwright' };
  const site = (config, files) =>
    workspace({
      'web/package.json': '{}',
      'web/playwright.config.js': `module.exports = ${JSON.stringify({ workers: 1, ...config })};`,
      'web/a.spec.js': spec("test('a', () => {});"),
      ...files,
    });

  test('a retry is flaky, and what a failure kept from running is not skipped', async () => {
    const dir = site(
      { retries: 1, maxFailures: 1 },
      {
        'web/a.spec.js': spec("test('shaky', ({}, { retry }) => {", "if (!retry) throw new Error('try 1'); });"),
        'web/b.spec.js': spec(
          "test.describe.configure({ mode: 'serial', retries: 0 });",
          "test('broken', () => { throw new Error('no'); });",
          "test('next', () => {});",
        ),
        'web/c.spec.js': spec("test('c', () => {});"),
      },
    );
    const merge = await runSuite(dir, inputs);
    expect(merge.marks).toEqual([
      'error web/b.spec.js:3 b.spec.js › broken',
      'notice web/a.spec.js:3 Flaky: a.spec.js › shaky',
    ]);
    expect(merge.summary).toMatch(/1 test failed, 1 passed \(1 flaky\)\n[^]*Flaky tests[^]*try 1/);
    expect(merge.outputs.flaky).toBe('1');
  });

  test('a set-up project that fails on every shard is one failure, in its own file', async () => {
    const projects = [
      { name: 'setup', testMatch: '*.setup.js' },
      { name: 'app', dependencies: ['setup'] },
    ];
    const dir = site(
      { projects },
      {
        'web/b.spec.js': spec("test('b', () => {});"),
        'web/auth.setup.js': spec("test('signs in', () => { throw new Error('no password'); });"),
      },
    );
    const merge = await runSuite(dir, inputs, 2);
    expect(merge.marks).toEqual(['error web/auth.setup.js:2 auth.setup.js › signs in']);
    expect(merge.summary).toMatch(/1 error\n[^]*shard 1, shard 2[^]*no password/);
  });
});

describeRunner('go', () => {
  const source = `package a
import ("os"; "testing")
func once(t *testing.T, name string) {
	if _, err := os.Stat(name); err != nil { os.WriteFile(name, nil, 0o644); t.Fatal("first try") }
}
func TestFlaky(t *testing.T) { t.Run("x", func(t *testing.T) { once(t, "x") }) }
func TestMixed(t *testing.T) {
	t.Run("set", func(t *testing.T) { if os.Getenv("A") == "" { t.Fatal("no A") } })
	t.Run("y", func(t *testing.T) { once(t, "y") })
}`;

  test("gotestsum's retry is flaky, and a pass under other settings is not", async () => {
    const dir = workspace({ 'go.mod': 'module example.test/m\n', 'a/a_test.go': source });
    const command = `gotestsum --rerun-fails=1 --packages=./... -- -vet=off || A=1 go test -vet=off -run '^TestMixed$' ./a`;
    const merge = await runSuite(dir, { command, runner: 'go' });
    expect(merge.marks).toEqual(['error a/a_test.go:8 ./a › TestMixed', 'notice a/a_test.go:4 Flaky: ./a › TestFlaky']);
  });
});
