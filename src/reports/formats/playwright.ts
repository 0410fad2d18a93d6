import { lineIn } from '../../base/places.js';
import { fieldsOf, lineOf, objectsOf, textOf, type Fields } from '../fields.js';
import { cappedMessage, checkDepth } from '../limits.js';
import type { Case, Names, Report, Suite } from '../model.js';
import { instantOf, sumKnown, type TimeReader } from '../times.js';

/** One test in one project, with the line at which its file declares it. */
interface Entry {
  readonly test: Fields;
  readonly name: string;
  readonly line?: number;
}

/** Playwright also says `skipped` of a test that a failure kept from running. */
function didNotRun({ test: { status, expectedStatus = 'skipped', results } }: Entry): boolean {
  const wasInterrupted = objectsOf(results).at(-1)?.status === 'interrupted';
  return status === 'skipped' && expectedStatus !== 'skipped' && !wasInterrupted;
}

/** Its retries took time too. */
function caseOf({ test, name, line }: Entry, names: Names, times: TimeReader): Case {
  const results = objectsOf(test.results);
  const { expectedStatus = 'passed' } = test;
  const last = results.findLast(({ status }) => status !== 'skipped' || expectedStatus === 'skipped') ?? {};
  const status = test.status ?? (last.status === 'passed' || last.status === 'skipped' ? last.status : 'unexpected');
  // In a serial group, Playwright also calls a test flaky that passed first and failed when the group ran again.
  const relapsed = status === 'flaky' && last.status !== undefined && last.status !== expectedStatus;
  const failed = status === 'unexpected' || last.status === 'interrupted' || relapsed;
  const skipped = status === 'skipped' || last.status === 'skipped' || results.length === 0;
  const fault = failed ? last : results.find((one) => one.status !== expectedStatus && one.status !== 'skipped');
  const error = fieldsOf(fault?.error ?? objectsOf(fault?.errors)[0]);
  const message = cappedMessage(textOf(error.message) ?? textOf(fault?.status));
  return {
    names,
    name,
    // A test that never started has the duration -1.
    seconds: sumKnown(results.map(({ duration }) => times.read(duration === -1 ? 0 : duration, 1000))),
    outcome: failed ? 'failed' : skipped ? 'skipped' : 'passed',
    message: failed ? message : undefined,
    flaky: status === 'flaky' ? (message ?? '') : undefined,
    line: lineIn(textOf(error.stack), names[0]) ?? line,
    startedAt: instantOf(results[0]?.startTime),
    scope: textOf(test.projectName),
  };
}

function entriesOf(suite: Fields, file: string, titles: readonly string[]): Entry[] {
  checkDepth(titles.length);
  const own = objectsOf(suite.specs).flatMap((spec) => {
    // An anonymous describe block adds nothing to a test's name.
    const name = [...titles, textOf(spec.title)].filter(Boolean).join(' › ');
    const line = spec.file === file ? lineOf(spec.line) : undefined;
    return objectsOf(spec.tests).map((test) => ({ test, name, line }));
  });
  const nested = objectsOf(suite.suites).flatMap((child) =>
    entriesOf(child, file, [...titles, textOf(child.title) ?? '']),
  );
  return [...own, ...nested];
}

export function readPlaywright(data: unknown, times: TimeReader): Report {
  const report = fieldsOf(data);
  const rootDir = textOf(fieldsOf(report.config).rootDir);
  // The top-level suite names the spec file. A spec's own `file` may be a helper that declared the test.
  const files = objectsOf(report.suites).map((suite): Suite => {
    const file = textOf(suite.file) ?? textOf(suite.title) ?? '';
    const names = [rootDir === undefined || /^([A-Za-z]:)?[\\/]/.test(file) ? file : `${rootDir}/${file}`];
    const entries = entriesOf(suite, file, []);
    const children = entries.filter((entry) => !didNotRun(entry)).map((entry) => caseOf(entry, names, times));
    return { names, children, unrun: children.length < entries.length };
  });
  const loadErrors = objectsOf(report.errors).flatMap(({ location, message }): Suite[] => {
    const file = textOf(fieldsOf(location).file);
    if (file === undefined) return [];
    return [{ names: [file], outcome: 'crashed', message: cappedMessage(textOf(message)), children: [] }];
  });
  return { format: 'playwright', kind: 'run', suites: [...files, ...loadErrors] };
}
