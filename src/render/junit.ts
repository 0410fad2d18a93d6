import { runFacts, type RunFacts } from '../analysis/facts.js';
import { isFlaky, type Outcome, type RunTest } from '../analysis/items.js';
import { clip, escapeMarkup, multiLine, oneLine } from '../base/format.js';
import { sumOf } from '../base/numbers.js';
import type { MergedRun } from '../model/merged-run.js';
import { failureMessage, titleOf } from './run-words.js';

interface TestCase {
  readonly name: string;
  readonly outcome: Outcome;
  readonly seconds: number;
  /** Why it failed, or the first error of a flaky test. */
  readonly message: string;
  readonly flaky?: boolean;
}

interface TestSuite {
  readonly name: string;
  readonly file?: string;
  readonly seconds: number;
  readonly properties: readonly (readonly [string, string])[];
  readonly cases: readonly TestCase[];
}

const ELEMENTS = { failed: 'failure', error: 'error' };

/** All shards as one JUnit XML file: a `testsuite` for each item, and each test once. */
export function junitReport(runs: readonly MergedRun[]): string {
  const suites = runs
    .map(runFacts)
    .flatMap((facts) => [...itemSuites(facts, runs.length > 1), ...troubleSuites(facts)]);
  const { tests, failures, errors } = countsOf(suites.flatMap((suite) => suite.cases));
  const time = decimal(sumOf(suites, (suite) => suite.seconds));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'Shardwise', tests, failures, errors, time })}>`,
    ...suites.map(suiteXml),
    '</testsuites>\n',
  ].join('\n');
}

function itemSuites(facts: RunFacts, named: boolean): TestSuite[] {
  const { suite } = facts.run;
  return facts.items.map(({ id, seconds, shards, owners, tests }) => ({
    // Readers merge test suites of one name, and two of our suites may hold the same file.
    name: named ? `${suite}: ${id}` : id,
    file: id,
    seconds,
    properties: [
      ['suite', suite],
      ['shard', shards.join(' ')],
      ['owners', owners.join(' ')],
    ],
    cases: tests.map((one) => testCase(facts, one, one.name || id)),
  }));
}

function testCase(facts: RunFacts, one: RunTest, name: string): TestCase {
  return { name, outcome: one.outcome, seconds: one.seconds, message: failureMessage(facts, one), flaky: isFlaky(one) };
}

/** What went wrong outside any item. Without it, a reader would show a run that lost a shard as green. */
function troubleSuites(facts: RunFacts): TestSuite[] {
  const { suite, audit } = facts.run;
  const problem = (name: string, outcome: Outcome, message: string): TestCase => ({
    name,
    outcome,
    seconds: 0,
    message,
  });
  const cases = [
    ...facts.shards.flatMap(({ shard, state }) => {
      if (state === 'missing')
        return problem(
          `Shard ${shard} is missing`,
          'error',
          'It did not report a whole run, so its tests may not have run.',
        );
      return state === 'unread' ? problem(`Shard ${shard} left no test report`, 'skipped', '') : [];
    }),
    ...facts.failures
      .filter(({ item }) => !item)
      .map((one) =>
        testCase(facts, one, [titleOf(one).join(' › '), one.shards.join()].filter(Boolean).join(' on shard ')),
      ),
    ...audit.findings
      .filter(({ level, kind }) => level === 'error' && kind !== 'missing-shard')
      .map(({ kind, message }) => problem(`Audit: ${kind}`, 'error', message)),
  ];
  return cases.length > 0 ? [{ name: `Shardwise: ${suite}`, seconds: 0, properties: [['suite', suite]], cases }] : [];
}

function suiteXml({ name, file, seconds, properties, cases }: TestSuite): string {
  const set = properties.filter(([, value]) => value !== '');
  return [
    `  <testsuite${attributes({ name, ...countsOf(cases), time: decimal(seconds), file })}>`,
    `    <properties>${set.map(([key, value]) => `<property${attributes({ name: key, value })}/>`).join('')}</properties>`,
    ...cases.map((one) => `    ${caseXml(one, name)}`),
    '  </testsuite>',
  ].join('\n');
}

/** The file is named on the `testsuite` alone, since Jenkins's schema refuses it on a `testcase`. */
function caseXml({ name, outcome, seconds, message, flaky }: TestCase, classname: string): string {
  const start = `<testcase${attributes({ name, classname, time: decimal(seconds) })}`;
  if (outcome === 'passed' && !flaky) return `${start}/>`;
  if (outcome === 'skipped') return `${start}><skipped/></testcase>`;
  const text = multiLine(message);
  const summary = clip(text.split('\n', 1).join().replaceAll('\t', ' '), 500);
  if (outcome === 'passed') {
    const trace = `<stackTrace>${escapeMarkup(text)}</stackTrace>`;
    return `${start}><flakyFailure${attributes({ message: summary, type: 'failure' })}>${trace}</flakyFailure></testcase>`;
  }
  const tag = ELEMENTS[outcome];
  return `${start}><${tag}${attributes({ message: summary, type: tag })}>${escapeMarkup(text)}</${tag}></testcase>`;
}

function countsOf(cases: readonly TestCase[]): Record<'tests' | 'failures' | 'errors' | 'skipped', number> {
  const having = (outcome: Outcome): number => cases.filter((one) => one.outcome === outcome).length;
  return { tests: cases.length, failures: having('failed'), errors: having('error'), skipped: having('skipped') };
}

/** Schemas allow three decimals and no exponent. */
function decimal(seconds: number): string {
  return seconds.toFixed(3);
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([key, value]) => (value === undefined ? '' : ` ${key}="${escapeMarkup(oneLine(String(value)))}"`))
    .join('');
}
