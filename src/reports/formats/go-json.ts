// The events of `go test -json`, one a line.
import { CONFLICT_MARKER, conflicted, MIB, withoutControls } from '../../base/decode.js';
import { listSome } from '../../base/text.js';
import { fieldsOf, textOf, type Fields } from '../fields.js';
import { cappedMessage, checkTestCount, MAX_MESSAGE, messageAllowance } from '../limits.js';
import type { Case, Names, Report, Stream, Suite } from '../model.js';
import { instantOf, type TimeReader } from '../times.js';
import { isPanic, OpenFailures, topLevelOf } from './go-retries.js';

/** A top-level test under way. Its subtests' output is its own. */
interface RunningTest {
  readonly index: number;
  output: string;
  longestSubtest: number;
}

/** One run of one package. */
interface PackageRun {
  readonly names: Names;
  readonly startedAt?: number;
  readonly tests: Case[];
  readonly running: Map<string, RunningTest>;
  /** The full names of the tests and subtests that ended so. Passes are kept only where this may be a retry. */
  readonly failed: string[];
  readonly passed?: string[];
  /** How many tests and subtests ended. */
  ended: number;
  output: string;
  cached: boolean;
  panicked?: boolean;
}

/** A run with failures, which later runs of its package may retry. */
interface FailedRun {
  readonly run: PackageRun;
  readonly open: OpenFailures;
}

const OUTCOMES = new Map([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
] as const) as ReadonlyMap<unknown, Case['outcome']>;
/** Go cuts output into events of a few KiB, so a longer line is something else. */
const MAX_LINE = 16 * MIB;
/** Before 1.24, a package that does not compile gets this line of plain text and no event. */
const BUILD_FAILED = /^FAIL\s+(\S+) \[(build|setup) failed\]/;

function* linesOf(before: string, chunks: Iterable<string>): Generator<string> {
  yield* before.split('\n');
  let rest = '';
  for (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = rest.length > MAX_LINE ? rest : rest + (lines[0] ?? '');
    rest = lines.pop() ?? '';
    yield* lines;
  }
  yield rest;
}

function eventOf(line: string): Fields {
  if (!line.includes('"Action"')) return {};
  try {
    return fieldsOf(JSON.parse(line));
  } catch {
    const bare = withoutControls(line.slice(line.indexOf('{'), line.lastIndexOf('}') + 1));
    return bare === line ? {} : eventOf(bare);
  }
}

/** The end of the output says why a test failed. Cutting only now and then keeps this linear. */
function withOutput(output: string, more: string): string {
  return (output.length > 4 * MAX_MESSAGE ? output.slice(-MAX_MESSAGE) : output) + more;
}

function lastWords(output: string, room = MAX_MESSAGE): string | undefined {
  return cappedMessage(output.slice(-room));
}

function onTestEvent(run: PackageRun, fullName: string, event: Fields, times: TimeReader, room: number): void {
  const name = topLevelOf(fullName);
  const outcome = OUTCOMES.get(event.Action);
  let test = run.running.get(name);
  if (!test && name === fullName && (outcome || event.Action === 'run')) {
    test = { index: run.tests.length, output: '', longestSubtest: 0 };
    run.running.set(name, test);
    run.tests.push({ names: run.names, name, outcome: 'passed' });
  }
  if (!test) return;
  const output = textOf(event.Output);
  if (output !== undefined && !output.startsWith('=== ')) test.output = withOutput(test.output, output);
  if (!outcome) return;
  run.ended++;
  if (outcome !== 'skipped') run[outcome]?.push(fullName);
  // A parent's time leaves out its parallel subtests.
  const seconds = Math.max(times.read(event.Elapsed) ?? 0, test.longestSubtest);
  test.longestSubtest = seconds;
  if (name !== fullName) return;
  const message = outcome === 'failed' ? lastWords(test.output, room) : undefined;
  run.tests[test.index] = { names: run.names, name, seconds, outcome, message };
  run.running.delete(name);
}

/** `ending` is undefined for a package that the report never closes. */
function suiteOf(run: PackageRun, ending: Case['outcome'] | undefined, seconds?: number): Suite {
  const { names, startedAt, tests } = run;
  // A panic or a timeout leaves tests without a last event. In a package that passed, those are benchmarks.
  for (const [name, { index, output }] of ending === 'passed' ? [] : run.running) {
    tests[index] = { names, name, outcome: 'failed', message: lastWords(output) };
  }
  const suite = { names, startedAt, seconds, parallel: true, children: tests };
  if (ending === undefined)
    return { ...suite, outcome: 'crashed', message: 'The report ends before this package does.' };
  if (run.cached) return { ...suite, outcome: 'cached' };
  if (ending !== 'failed') return tests.length === 0 ? { ...suite, outcome: 'skipped' } : suite;
  if (tests.some(({ outcome }) => outcome === 'failed')) return suite;
  return { ...suite, outcome: tests.length === 0 ? 'crashed' : 'failed', message: lastWords(run.output) };
}

/**
 * Takes a run as a retry if it has only one test, which had failed, and leaves out something that the failed run had.
 * Otherwise it may be the same tests under other settings.
 */
function foldRetry({ run: first, open }: FailedRun, run: PackageRun, ending: Case['outcome']): boolean {
  const { tests, failed, passed = [], ended, running } = run;
  const name = tests[0]?.name ?? '';
  const isExplained = running.size === 0 && (ending === 'passed' || failed.length > 0);
  if (!isExplained || ended >= first.ended || !open.hasFailedBefore(name)) return false;
  if (tests.some((test) => test.name !== name)) return false;
  // A test that fails again after it has recovered is a failure of its own.
  if (failed.length > 0 && !first.tests.some((test) => test.name === name && test.outcome === 'failed')) return false;
  if (!open.retry(name, { failed, passed })) return true;
  first.tests.forEach((test, at) => {
    if (test.name !== name || test.outcome !== 'failed') return;
    first.tests[at] = { ...test, outcome: 'passed', message: undefined, flaky: test.message ?? '' };
  });
  return true;
}

export function readGoJson({ before, chunks }: Stream, times: TimeReader): Report {
  const open = new Map<string, PackageRun>();
  const failedRuns = new Map<string, FailedRun>();
  const suites: Suite[] = [];
  let counted = 0;
  let failures = 0;
  let cutShort = false;
  for (const line of linesOf(before, chunks)) {
    const event = eventOf(line);
    const name = textOf(event.Package);
    if (line.trim() !== '') cutShort = event.Action === undefined && line.startsWith('{') && !/\}\s*$/.test(line);
    if (name === undefined) {
      if (CONFLICT_MARKER.test(line)) throw conflicted();
      const broken = BUILD_FAILED.exec(line)?.[1];
      if (broken !== undefined)
        suites.push({ names: [broken], outcome: 'crashed', message: line.trim(), children: [] });
      continue;
    }
    let run = open.get(name);
    if (!run) {
      run = {
        names: [name],
        startedAt: instantOf(event.Time),
        tests: [],
        running: new Map(),
        failed: [],
        passed: failedRuns.has(name) ? [] : undefined,
        ended: 0,
        output: '',
        cached: false,
      };
      open.set(name, run);
      checkTestCount(++counted);
    }
    const ending = OUTCOMES.get(event.Action);
    run.panicked ||= isPanic(textOf(event.Output));
    if (typeof event.Test === 'string') {
      const known = run.tests.length;
      if (ending === 'failed') failures++;
      onTestEvent(run, event.Test, event, times, messageAllowance(failures));
      checkTestCount((counted += run.tests.length - known));
    } else if (ending) {
      open.delete(name);
      const earlier = failedRuns.get(name);
      if (earlier && foldRetry(earlier, run, ending)) continue;
      suites.push(suiteOf(run, ending, times.read(event.Elapsed)));
      if (run.failed.length > 0 && !run.panicked) failedRuns.set(name, { run, open: new OpenFailures(run.failed) });
      else failedRuns.delete(name);
    } else if (typeof event.Output === 'string') {
      run.output = withOutput(run.output, event.Output);
      run.cached ||= event.Output.startsWith('ok') && event.Output.includes('(cached)');
    }
  }
  for (const run of open.values()) suites.push(suiteOf(run, undefined));
  const where = open.size > 0 ? `before the end of ${listSome([...open.keys()], 3)}` : 'in the middle of a line';
  return {
    format: 'go',
    kind: 'run',
    suites,
    flaw: open.size > 0 || cutShort ? `it is truncated ${where}` : undefined,
  };
}
