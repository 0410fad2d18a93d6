import { expect, it } from 'vitest';
import { detectRun } from '../../src/cli/ci.ts';

it.each([
  { GITHUB_RUN_ID: '7', GITHUB_RUN_ATTEMPT: '2' },
  { CI_PIPELINE_ID: '7', CI_JOB_RETRY_COUNT: '1' },
  { BUILDKITE_BUILD_ID: '7', BUILDKITE_RETRY_COUNT: '1' },
  { BUILD_BUILDID: '7', SYSTEM_JOBATTEMPT: '2' },
])('takes a first retry for attempt 2: %o', (env) => {
  expect(detectRun(env)).toEqual({ run: '7', attempt: 2, countsAttempts: true });
});
