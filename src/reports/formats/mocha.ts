import { lineIn } from '../../base/places.js';
import { fieldsOf, objectsOf, textOf, type Fields } from '../fields.js';
import { cappedMessage } from '../limits.js';
import { namePool, type Case, type Report } from '../model.js';
import { instantOf, type TimeReader } from '../times.js';

/** How Mocha and Cypress title a failure that belongs to no test. */
export const MOCHA_ERROR = /"(before|after) (all|each)" hook|uncaught error (was detected )?outside/i;

function keyOf(test: Fields): string {
  return `${textOf(test.file) ?? ''}\0${textOf(test.fullTitle) ?? ''}`;
}

export function readMocha(data: unknown, times: TimeReader): Report {
  const report = fieldsOf(data);
  const pool = namePool();
  // `tests` has every test once. The other lists repeat them, and only `failures` has the hooks that failed.
  const tests = objectsOf(report.tests);
  const pending = new Set(objectsOf(report.pending).map(keyOf));
  const known = new Set(tests.map(keyOf));
  const hooks = new Set(objectsOf(report.failures).filter((failure) => !known.has(keyOf(failure))));

  const children = [...tests, ...hooks].map((test): Case => {
    const error = fieldsOf(test.err);
    const failed = hooks.has(test) || Object.keys(error).length > 0;
    return {
      names: pool(textOf(test.file)),
      name: textOf(test.fullTitle) ?? textOf(test.title) ?? '',
      seconds: times.read(test.duration, 1000),
      outcome: failed ? 'failed' : test.speed === undefined && pending.has(keyOf(test)) ? 'skipped' : 'passed',
      message: failed ? cappedMessage(textOf(error.message) ?? textOf(error.stack)) : undefined,
      // Mocha keeps no error of an earlier attempt.
      flaky: typeof test.currentRetry === 'number' && test.currentRetry > 0 ? '' : undefined,
      line: lineIn(textOf(error.stack), textOf(test.file)),
      kind: hooks.has(test) ? 'error' : undefined,
    };
  });
  const suites = [{ names: [], startedAt: instantOf(fieldsOf(report.stats).start), children }];
  return { format: 'mocha', kind: 'run', suites, advice: 'Upgrade Mocha: its JSON reporter now writes them.' };
}
