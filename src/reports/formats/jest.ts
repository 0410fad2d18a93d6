// The JSON of Jest, and of Vitest, which copies it.
import { groupBy } from '../../base/lists.js';
import { lineIn } from '../../base/places.js';
import { fieldsOf, lineOf, listOf, objectsOf, textOf, type Fields } from '../fields.js';
import { cappedMessage } from '../limits.js';
import type { Case, Names, Report, Suite } from '../model.js';
import { instantOf, type TimeReader } from '../times.js';

const wasRepeated = ({ invocations }: Fields): boolean => typeof invocations === 'number' && invocations > 1;

/**
 * The tests that Jest ran again because they failed. It can also retry a whole describe block, and then only
 * `retryReasons` tells which of its tests was at fault.
 */
function retriedIn(tests: readonly Fields[]): Set<Fields> {
  if (!tests.some(wasRepeated)) return new Set();
  const ran = tests.filter(({ status }) => status === 'passed' || status === 'failed');
  const isRetriedWhole = (block: readonly Fields[]): boolean =>
    block.length > 1 && listOf(block[0]?.ancestorTitles).length > 0 && block.every(wasRepeated);
  const blocks = [...groupBy(ran, ({ ancestorTitles }) => JSON.stringify(ancestorTitles)).values()];
  return new Set(blocks.flatMap((block) => (isRetriedWhole(block) ? [] : block.filter(wasRepeated))));
}

function caseOf(test: Fields, names: Names, joiner: string, times: TimeReader, retried: boolean): Case {
  const titles = [...listOf(test.ancestorTitles), test.title].filter((title) => typeof title === 'string');
  // Early Vitest lists the file as an ancestor with no title.
  const joined = (joiner === ' ' ? titles : titles.filter((title) => title !== '')).join(joiner);
  const outcome = test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped';
  // Vitest keeps the errors of earlier attempts among the failures, and Jest in a list of their own, if asked to.
  const error = textOf(listOf(test.failureMessages)[0] ?? listOf(test.retryReasons)[0]);
  return {
    names,
    name: (joiner === ' ' || joined === '' ? textOf(test.fullName) : undefined) ?? joined,
    seconds: times.read(test.duration, 1000),
    outcome,
    message: outcome === 'failed' ? cappedMessage(error) : undefined,
    flaky: outcome === 'passed' && (retried || error !== undefined) ? (cappedMessage(error) ?? '') : undefined,
    line: lineIn(error, names[0]) ?? lineOf(fieldsOf(test.location).line),
    startedAt: instantOf(test.startAt),
  };
}

function suiteOf(file: Fields, joiner: string, times: TimeReader): Suite {
  // A results processor gets the same data under other names, and some write it out as it is.
  const names = [textOf(file.name ?? file.testFilePath) ?? ''];
  const { start = file.startTime, end = file.endTime } = fieldsOf(file.perfStats);
  const tests = objectsOf(file.assertionResults ?? file.testResults);
  const retried = retriedIn(tests);
  const children = tests.map((test) => caseOf(test, names, joiner, times, retried.has(test)));
  const failed = file.status === 'failed' || isSet(file.testExecError);
  const unexplained = failed && !children.some(({ outcome }) => outcome === 'failed');
  const ran = children.some(({ outcome }) => outcome !== 'skipped');
  return {
    names,
    seconds: typeof start === 'number' && typeof end === 'number' ? times.read(end - start, 1000) : undefined,
    outcome: unexplained ? (ran ? 'failed' : 'crashed') : undefined,
    message: unexplained ? cappedMessage(textOf(file.message ?? file.failureMessage)) : undefined,
    startedAt: instantOf(start),
    children,
  };
}

function isSet(value: unknown): boolean {
  return value !== undefined && value !== null;
}

export function readJest(data: unknown, times: TimeReader): Report {
  const report = fieldsOf(data);
  const files = objectsOf(report.testResults);
  const jestOnly = 'numRuntimeErrorTestSuites' in report || 'wasInterrupted' in report;
  const first = fieldsOf(files.map((file) => listOf(file.assertionResults)[0]).find(isSet));
  const vitest = 'meta' in first || (!jestOnly && 'numPendingTestSuites' in report);
  const suites = files.map((file) => suiteOf(file, vitest ? ' > ' : ' ', times));
  return { format: vitest ? 'vitest' : 'jest', kind: 'run', suites };
}
