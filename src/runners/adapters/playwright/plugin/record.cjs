// Notes how each test ended.
'use strict';
const shard = require('../../../plugin/runtime/shared.cjs');
const { fileOf, nameOf } = require('./names.cjs');

/** @typedef {import('./internals.js').PlaywrightTest} Test */

/**
 * Playwright also says `skipped` of an attempt that a failure kept from running.
 * @param {Test} test
 */
const attemptsOf = (test) =>
  test.results.filter(({ status }) => status !== 'skipped' || test.expectedStatus === status);

/**
 * How a test ended, if it did. The last attempt decides, and a test that is marked to fail passes by failing.
 * @param {Test} test
 */
function endingOf(test) {
  const attempts = attemptsOf(test).filter(({ status }) => status !== 'interrupted');
  const last = attempts.at(-1);
  if (!last) return undefined;
  const seconds = Math.max(0, last.duration) / 1000;
  if (last.status === 'skipped') return { seconds, outcome: /** @type {const} */ ('skipped') };
  const failed = last.status !== test.expectedStatus;
  const fault = failed ? last : attempts.find(({ status }) => status !== test.expectedStatus);
  if (!fault) return { seconds, outcome: /** @type {const} */ ('passed') };
  const message =
    shard.textOf(fault.error) || `Expected the test to end as ${test.expectedStatus}, but it ${fault.status}.`;
  const line = [fault.error?.location, test.location].find((place) => place?.file === fileOf(test))?.line;
  return failed
    ? { seconds, outcome: /** @type {const} */ ('failed'), message, line }
    : { seconds, outcome: /** @type {const} */ ('passed'), flaky: message, line };
}

/** @param {Test} test */
function record(test) {
  const [file, last, ending] = [fileOf(test), attemptsOf(test).at(-1), endingOf(test)];
  if (last) shard.note({ type: 'start', file, at: last.startTime.getTime() });
  if (!ending) return shard.note({ type: 'unrun', file });
  shard.note({ type: 'test', file, name: nameOf(test), ...ending });
  shard.note({ type: 'end', file, seconds: ending.seconds });
}

/** @param {Test} test */
function recordSetUp(test) {
  const { message, line } = endingOf(test) ?? {};
  if (message) shard.note({ type: 'outside', file: fileOf(test), name: nameOf(test), message, line });
}

module.exports = { attemptsOf, record, recordSetUp };
