// How the attempts of one job add up.
import { groupBy } from '../base/lists.js';
import { sumOf, tidy } from '../base/numbers.js';
import { compare } from '../base/text.js';
import { hasFailed, type ItemResult, type Result, type TestResult } from '../model/results.js';
import { joinItems } from '../timings/join-items.js';

function eachOnce(results: readonly Result[]): Result[] {
  return [...new Map(results.map((result) => [result.id, result])).values()];
}

/** The latest attempt of each shard and leg, each recording once, in shard order. */
export function latestResults(results: readonly Result[]): Result[] {
  const latest = new Map<string, number>();
  for (const result of results) latest.set(jobOf(result), Math.max(result.attempt, latest.get(jobOf(result)) ?? 0));
  const kept = results.filter((result) => result.attempt === latest.get(jobOf(result)));
  return eachOnce(kept).sort((a, b) => a.shard - b.shard || compare(a.leg, b.leg) || compare(a.id, b.id));
}

/**
 * The results that may still stand. Of jobs that look alike, one can re-run while the other keeps its old result,
 * so an attempt replaces the earlier ones only if it has as many of those jobs.
 */
export function standingResults(results: readonly Result[]): Result[] {
  const inOrder = eachOnce(results).sort((a, b) => a.shard - b.shard);
  return [...groupBy(inOrder, jobOf).values()].flatMap((own) => {
    const attempts = [...groupBy(own, ({ attempt }) => attempt)];
    const most = Math.max(...attempts.map(([, jobs]) => jobs.length));
    const since = Math.max(...attempts.flatMap(([attempt, jobs]) => (jobs.length === most ? attempt : [])));
    return own.filter(({ attempt }) => attempt >= since);
  });
}

export function jobOf({ shard, leg }: Result): string {
  return `${shard} ${leg}`;
}

/** Marks the tests that have passed now and had failed before. A name that repeats is matched by its place. */
export function withFlaky(earlier: readonly ItemResult[], later: readonly ItemResult[]): ItemResult[] {
  const before = joinItems(earlier);
  const isBad = ({ outcome, flaky }: TestResult): boolean => outcome === 'failed' || flaky !== undefined;
  return later.map((item) => {
    const old = before.get(item.id)?.tests;
    if (!old?.some(isBad)) return item;
    const [then, now] = [groupBy(old, ({ name }) => name), groupBy(item.tests, ({ name }) => name)];
    const tests = item.tests.map((test) => {
      const [was = [], is = []] = [then.get(test.name), now.get(test.name)];
      const first = was.length === is.length ? was[is.indexOf(test)] : undefined;
      if (test.outcome !== 'passed' || !first || !isBad(first)) return test;
      return { ...test, flaky: first.flaky ?? first.message ?? '', line: first.line ?? test.line };
    });
    return { ...item, tests };
  });
}

/** The latest results, with each test flaky that an earlier attempt of the same job failed. */
export function attemptsJoined(results: readonly Result[]): Result[] {
  const jobs = groupBy(eachOnce(results), jobOf);
  return latestResults(results).map((latest) => {
    const own = jobs.get(jobOf(latest)) ?? [];
    // Two results from one attempt are of legs that nothing tells apart.
    if (new Set(own.map(({ attempt }) => attempt)).size < own.length) return latest;
    const earlier = own.filter(({ attempt, terms }) => attempt < latest.attempt && (latest.terms ?? terms) === terms);
    const items = earlier
      .sort((a, b) => b.attempt - a.attempt)
      .reduce((later, { items }) => withFlaky(items, later), latest.items);
    return { ...latest, items };
  });
}

/**
 * The items of a partial attempt together with what it left out, so that one result covers the whole shard again.
 * Of the `due` items that did not run now, one that had failed keeps its failure, and any other is no longer done.
 */
export function layOver(
  earlier: Result,
  later: readonly ItemResult[],
  due: ReadonlySet<string> = new Set(),
): ItemResult[] {
  const [before, now] = [joinItems(earlier.items), joinItems(later)];
  const laid = [...before.values()].map((old): ItemResult => {
    const item = now.get(old.id);
    if (!item && hasFailed(old)) return old;
    if (!item) return due.has(old.id) ? { ...old, cut: true } : { ...old, passedIn: old.passedIn ?? earlier.attempt };
    const again = new Set([
      ...(item.owed ?? []),
      ...item.tests.flatMap(({ name, outcome }) => (outcome === 'skipped' ? [] : name)),
    ]);
    const kept = old.tests
      .filter(({ name, outcome }) => outcome === 'passed' && !again.has(name))
      .map((test) => ({ ...test, passedIn: test.passedIn ?? old.passedIn ?? earlier.attempt }));
    if (kept.length === 0) return item;
    const names = new Set(kept.map(({ name }) => name));
    return {
      ...item,
      outcome: item.outcome === 'skipped' ? 'passed' : item.outcome,
      seconds: tidy(item.seconds + sumOf(kept, ({ seconds }) => seconds)),
      tests: [...kept, ...item.tests.filter(({ name }) => !names.has(name))],
      partial: true,
    };
  });
  return [...laid, ...[...now.values()].filter(({ id }) => !before.has(id))];
}

/** What had failed, and has neither passed now nor come back under a new name. */
export function neverPassed(earlier: Result, later: readonly ItemResult[], ranInPart: ReadonlySet<string>): string[] {
  const now = joinItems(later);
  return [...joinItems(earlier.items).values()].filter(hasFailed).flatMap((old) => {
    const item = now.get(old.id);
    if (!item || item.ignored) return [old.id];
    const known = new Set(old.tests.map(({ name }) => name));
    const [passed, skipped] = ['passed', 'skipped'].map((wanted) =>
      groupBy(
        item.tests.filter(({ outcome }) => outcome === wanted),
        ({ name }) => name,
      ),
    );
    // In an item that ran whole, a missing name was that of a hook, or of a test that is gone.
    const isExplained = !ranInPart.has(old.id) || [...(passed?.keys() ?? [])].some((name) => !known.has(name));
    return old.tests
      .filter(
        ({ name, outcome }) =>
          outcome === 'failed' && !passed?.has(name) && (skipped?.has(name) === true || !isExplained),
      )
      .map(({ name }) => `${old.id} › ${name}`);
  });
}
