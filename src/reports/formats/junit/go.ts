// A Go package as gotestsum and go-junit-report write it.
import { groupBy } from '../../../base/lists.js';
import { maxOf, sumOf } from '../../../base/numbers.js';
import type { Case, Suite } from '../../model.js';
import { instantOf } from '../../times.js';
import type { Element } from '../../xml.js';
import { isPanic, OpenFailures, topLevelOf } from '../go-retries.js';
import { endingOf, type Surroundings } from './case.js';

const GO_TEST = /^(Test|Example|Fuzz|Benchmark)\S*$/;
/** The cases that the two tools make up for a package that did not build or whose TestMain failed. */
const STAND_IN = /^(TestMain|Failure|\[.*\])$/;

function isGo({ attributes: { name = '' }, children }: Element): boolean {
  if (children.some(({ tag }) => tag === 'property')) return true;
  if (!/\/|^[a-z][a-z\d_.-]*$/.test(name) || children.length === 0) return false;
  return children.every(
    ({ attributes: { classname = '', name: test = '', file } }) =>
      file === undefined && name.endsWith(classname) && (GO_TEST.test(test) || STAND_IN.test(test)),
  );
}

/** Go gives a test's time in hundredths of a second. */
const ROUNDING = 0.005;

/**
 * The tests that failed and then passed on gotestsum's rerun. `-count=2` lists the same cases, and so does a name that
 * both a package and its `_test` package declare. But the suite's time is that of the last `go test`, so there was a
 * rerun if that is too short for the cases of one name: 0.33 s cannot hold a failure of 0.32 s and a pass of 0.30 s.
 */
function recoveredIn(cases: readonly Case[], seconds: number | undefined): Set<string> {
  const byName = groupBy(cases, ({ name }) => name);
  const tests = [...byName].filter(([name]) => !name.includes('/')).map(([, same]) => same);
  const failed = cases.filter(({ outcome }) => outcome === 'failed').map(({ name }) => name);
  const needed = maxOf(tests, (same) => sumOf(same, (test) => (test.seconds ?? 0) - ROUNDING));
  const repeatsAll = tests.some((same) => same.length > 1 && same.every(({ outcome }) => outcome !== 'failed'));
  const panicked = cases.some(({ message }) => message?.split('\n').some(isPanic));
  if (!seconds || seconds >= needed || repeatsAll || panicked) return new Set();
  // A test passes once, and then is not run again. Only a parent passes with each of its subtests.
  const parents = new Set(failed.map((name) => name.slice(0, Math.max(0, name.lastIndexOf('/')))));
  const passed = failed.filter((name) => {
    const passes = byName.get(name)?.filter(({ outcome }) => outcome === 'passed').length ?? 0;
    return passes === 1 || (passes > 1 && parents.has(name));
  });
  const open = new OpenFailures(failed);
  const byTest = groupBy(passed, topLevelOf);
  return new Set(
    [...byTest].filter(([test, own]) => open.retry(test, { failed: [], passed: own })).map(([test]) => test),
  );
}

/** Each test that has recovered once, as flaky. gotestsum lists the failures first, in the order of running. */
function withoutAttempts(tests: readonly Case[], recovered: ReadonlySet<string>): Case[] {
  const attempts = groupBy(tests, ({ name }) => name);
  return tests.flatMap((test) => {
    if (!recovered.has(test.name)) return test;
    const isFirst = attempts.get(test.name)?.[0] === test;
    return isFirst ? { ...test, outcome: 'passed', message: undefined, flaky: test.message ?? '' } : [];
  });
}

/** The suite with its top-level tests only, or undefined if it is not from Go. */
export function goSuiteOf(element: Element, { times, pool, producer }: Surroundings): Suite | undefined {
  if (producer !== 'other' || !isGo(element)) return undefined;
  const { name: importPath, time, timestamp } = element.attributes;
  const names = pool(importPath);
  const tests: Case[] = [];
  const all: Case[] = [];
  const subtests = new Map<string, Case>();
  for (const testcase of element.children.filter(({ tag }) => tag === 'testcase')) {
    const { name: fullName = '' } = testcase.attributes;
    const name = topLevelOf(fullName);
    const ending = endingOf(testcase);
    const kind = STAND_IN.test(name) && ending.outcome === 'failed' ? 'error' : undefined;
    const test: Case = { names, name, seconds: times.read(testcase.attributes.time), ...ending, kind };
    all.push({ ...test, name: fullName });
    const other = subtests.get(name);
    if (name === fullName) tests.push(test);
    else
      subtests.set(
        name,
        !other ? test : test.outcome === 'failed' ? withSubtest(test, other) : withSubtest(other, test),
      );
  }
  const parents = new Set(tests.map(({ name }) => name));
  const listed = [
    ...tests.map((test) => withSubtest(test, subtests.get(test.name))),
    ...[...subtests.values()].filter(({ name }) => !parents.has(name)),
  ];
  // gotestsum, which writes six decimals, gives a cached package no time. go-junit-report 1 may give any package none.
  const seconds = times.read(time);
  const passed = listed.every(({ outcome }) => outcome !== 'failed');
  const outcome = listed.length === 0 ? 'skipped' : time === '0.000000' && passed ? 'cached' : undefined;
  // After gotestsum's reruns, the suite's time is that of the last one only.
  const rerun = parents.size < tests.length && !passed;
  const parallel = seconds !== undefined && seconds > 0 && !rerun;
  const children = rerun ? withoutAttempts(listed, recoveredIn(all, seconds)) : listed;
  return { names, seconds, parallel, outcome, startedAt: instantOf(timestamp), children };
}

/** A parent's time leaves out its parallel subtests, and its message leaves out why they failed. */
function withSubtest(test: Case, subtest: Case | undefined): Case {
  if (!subtest) return test;
  const seconds = Math.max(test.seconds ?? 0, subtest.seconds ?? 0);
  return { ...test, seconds, message: test.outcome === 'failed' ? (subtest.message ?? test.message) : undefined };
}
