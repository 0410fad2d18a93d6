import { expect, it } from 'vitest';
import { failure, suite, testcase } from '../reports/support.js';
import { project } from '../support/project.js';
import { useGitHub } from '../support/suite.js';

const on = useGitHub();

it("annotates failures at their line, within GitHub's limit, and keeps their text as text", async () => {
  const message = 'at /ci/other/a.py:1\n::warning::a ##[error]b\nFile "/ci/api/tests/a.py", line 7';
  const cases = Array.from({ length: 12 }, (_, n) =>
    testcase('tests.a', `test_${n}[x,line=1::]`, 1, {}, failure('no', message)),
  );
  const dir = project({ 'api/tests/a.py': '', 'api/r.xml': suite({ name: 'pytest' }, ...cases) });
  const inputs = { mode: 'merge', reports: 'r.xml', tests: 'tests/*.py', 'working-directory': 'api' };
  const { log, code } = await on.github.run().job(dir).uses(inputs);
  const commands = log.split('\n').filter((line) => /^\s*::|##\[/.test(line));
  expect([code, commands.length]).toEqual([0, 9]);
  expect(commands[0]).toMatch(/^::error title=[^,:]+,file=api\/tests\/a.py,line=7::/);
  expect(log).toContain('9 of 12 failures');
});
