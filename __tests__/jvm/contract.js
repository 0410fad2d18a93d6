// What must hold for Maven and Gradle alike. A start takes seconds, so each test asks several things of it.
import { rmSync } from 'node:fs';
import path from 'node:path';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { planFile, recordedItems, run, runAll, union } from '../runners/harness.js';
import { cli, project } from '../support/project.js';
import { fileOf, method } from './builds.js';

/** `tool` has `files`, `command`, `env`, `javaClass`, and the annotations `filteredOut` and `ignored`. */
export function holdsTheContract(tool) {
  const { files, command, env, javaClass } = tool;
  const first = (dir, shards, listedBy) => run(dir, ['--shard', '1', ...planFile(dir, shards, listedBy)], command, env);

  test('the shards together run each test once, in every module and test set', async () => {
    const dir = project({
      ...files,
      ...javaClass('core', 'a.XTest', { more: tool.nested(method('core/a.XTest', 'nested')) }),
      ...javaClass('core', 'b.a.XTest'),
      ...javaClass('core', 'a.SameTest'),
      ...javaClass('web', 'a.SameTest'),
      ...tool.more.files,
    });
    const runs = await runAll(dir, 2, [], command, env);
    const classes = ['core/a.XTest', 'core/b.a.XTest', 'core/a.SameTest', 'web/a.SameTest', ...tool.more.classes];
    expect(union(runs)).toEqual(['core/a.XTest|nested', ...classes.map((name) => `${name}|works`)].sort());
    expect(runs.map(({ ran }) => ran.filter((line) => line.endsWith('a.XTest|works')).length)).toEqual([1, 1]);
    const merged = await cli(dir, ['merge', '--verify', 'strict']);
    expect(merged.code, merged.stdout + merged.stderr).toBe(0);
    const timings = JSON.parse((await cli(dir, ['timings', '--json'])).stdout);
    expect(Object.keys(timings)).toContain(fileOf('core', 'a.XTest'));
  });

  test('under a queue it starts for each batch, and the reports of all are left', async () => {
    const dir = project({ ...files, ...javaClass('core', 'a.XTest'), ...javaClass('core', 'a.YTest') });
    const ids = ['a.XTest', 'a.YTest'].map((name) => fileOf('core', name));
    const plan = planFile(
      dir,
      [ids],
      'user',
      ids.map((id) => [id]),
    );
    const ending = await run(dir, ['--shard', '1', ...plan], command, env);
    expect(ending, ending.output).toMatchObject({ code: 0, ran: ['core/a.XTest|works', 'core/a.YTest|works'] });
    expect(glob.sync(tool.reports, { cwd: dir })).toHaveLength(2);
  });

  test("a failure is recorded, and the tool's own report says the same", async () => {
    const more = `${method('', 'fails', 'throw new Error("boom");')} ${tool.ignored} ${method('', 'skips')}`;
    const dir = project({
      ...files,
      ...javaClass('core', 'a.MixedTest', { more }),
      ...javaClass('core', 'a.UnlistedTest'),
    });
    const id = fileOf('core', 'a.MixedTest');
    const ending = await first(dir, [[id]]);
    expect(ending.code, ending.output).toBe(1);
    expect(ending.ran.sort()).toEqual(['core/a.MixedTest|works', '|fails']);
    const expectMixed = () => {
      const [item, ...rest] = recordedItems(dir);
      expect([item, ...rest]).toMatchObject([{ id, outcome: 'failed' }]);
      expect(item.seconds).toBeGreaterThan(0);
      expect(item.tests.toSorted((a, b) => a.name.localeCompare(b.name))).toMatchObject([
        { name: 'fails', outcome: 'failed', message: expect.stringContaining('boom') },
        { name: 'skips', outcome: 'skipped' },
        { name: 'works', outcome: 'passed' },
      ]);
    };
    expectMixed();
    rmSync(path.join(dir, '.shardwise'), { recursive: true });
    const recorded = await cli(dir, ['record', '--shard', '1', '--plan-file', 'plan.json', '--reports', tool.reports]);
    expect(recorded.stderr).not.toMatch(/warning/i);
    expectMixed();
  });

  test("a shard passes if the build's own filter leaves out its classes, and fails if the tests are skipped", async () => {
    const dir = project({
      ...files,
      ...javaClass('core', 'a.SlowTest', { annotation: tool.filteredOut }),
      ...javaClass('core', 'a.OtherTest'),
    });
    const shards = [[fileOf('core', 'a.SlowTest')], [fileOf('core', 'a.OtherTest')]];
    const filtered = await first(dir, shards);
    expect(filtered, filtered.output).toMatchObject({ code: 0, ran: [] });
    expect(recordedItems(dir)).toMatchObject([{ id: shards[0][0], outcome: 'skipped' }]);
    const skipped = await run(dir, ['--shard', '2', '--plan-file', 'plan.json'], [...command, ...tool.skipping], env);
    expect(skipped).toMatchObject({
      code: 1,
      ran: [],
      stderr: expect.stringMatching(/may not have run|nothing shows/),
    });
  });

  test('tests that the plan lacks are refused', async () => {
    const dir = project({ ...files, ...javaClass('core', 'a.PlannedTest'), ...tool.unplanned.files });
    const ending = await first(dir, [[fileOf('core', 'a.PlannedTest')]], 'defaults');
    expect(ending.code, ending.output).toBe(2);
    expect(ending.stderr).toContain(`every shard would repeat them: ${tool.unplanned.name}. Set --tests`);
  });
}
