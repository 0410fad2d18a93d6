// The runners' own retries. In each suite one test passes at its second try, and one never does.
import { expect, test } from 'vitest';
import { describeRunner, recordedItems, run, workspace } from './harness.js';

const javascript = (head, options = '') => `${head}
let tries = 0;
it('shaky', ${options}() => { if (++tries === 1) throw new Error('first error'); });
it('twin', ${options}() => { throw new Error('boom'); });
it('twin', ${options}() => {});
`;

const SUITES = {
  jest: { source: javascript('jest.retryTimes(1);'), line: 4 },
  vitest: { source: javascript("import { it } from 'vitest';", '{ retry: 1 }, '), line: 4 },
  mocha: { source: javascript(''), args: ['--retries', '1'], line: 4 },
  pytest: {
    source: `TRIES = []\ndef test_shaky():\n    TRIES.append(1)\n    assert len(TRIES) > 1, "first error"\ndef test_long():\n${'    padding = "a line that pushes the error down"\n'.repeat(90)}    assert False, "boom"\ndef test_fine():\n    pass\n`,
    args: ['--reruns', '1'],
    line: 96,
  },
};

for (const [name, { source, args = [], line }] of Object.entries(SUITES)) {
  describeRunner(name, (suite) => {
    test('a test that passes on a retry is flaky, with its first error, and a failure stays one', async () => {
      const dir = workspace({ ...suite.base, [suite.file('a')]: source });
      const ending = await run(dir, ['--shard', '1/1'], [...suite.command, ...args]);
      const [{ tests }] = recordedItems(dir);
      expect(tests, ending.output).toMatchObject([
        { outcome: 'passed', flaky: expect.stringMatching(/^.*first error/) },
        { outcome: 'failed', message: expect.stringMatching(/^.*boom/), line },
        { outcome: 'passed' },
      ]);
      expect(tests[2].flaky).toBeUndefined();
    });
  });
}
