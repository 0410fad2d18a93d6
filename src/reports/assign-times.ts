// Shares out the times of one report among the items.
import type { Resolution } from './match-names.js';
import type { Matcher } from './match/matcher.js';
import { hasFileExtension } from './match/names.js';
import { earliest, isSuite, type Case, type Names, type Report, type Suite } from './model.js';

/** What one report says of one item. */
export interface ItemTimes {
  readonly id: string;
  readonly report: Report;
  seconds: number;
  /** What a timing file gives for the whole item. It and `seconds` are two accounts of the same time. */
  total: number;
  /** Whether the report gave any usable time. */
  timed: boolean;
  readonly cases: Case[];
  /** Whether some part really ran, as opposed to being skipped, cached or broken. */
  ran: boolean;
  failed: boolean;
  cached: boolean;
  unrun?: boolean;
  message?: string;
  startedAt?: number;
}

export interface AssignedTimes {
  readonly measurements: Map<string, ItemTimes>;
  /** Names that have no item. */
  readonly strays: readonly string[];
}

export function newItemTimes(id: string, report: Report, startedAt: number | undefined): ItemTimes {
  return {
    id,
    report,
    startedAt,
    seconds: 0,
    total: 0,
    cases: [],
    timed: false,
    ran: false,
    failed: false,
    cached: false,
  };
}

/** What a subtree has credited to items so far, and to which one if it was just one. */
interface Credit {
  readonly owner: ItemTimes | 'none' | 'mixed';
  readonly seconds: number;
  readonly ran: boolean;
}

const NOTHING: Credit = { owner: 'none', seconds: 0, ran: false };

class Ledger {
  readonly measurements = new Map<string, ItemTimes>();
  /** Tests in a file of which other tests are items. */
  readonly strays: string[] = [];

  constructor(
    private readonly report: Report,
    private readonly matches: Resolution['matches'],
    private readonly matcher: Matcher,
    private readonly keepUnmatched: boolean,
  ) {}

  /** Credits a suite's tests, and the suite's own time if it is all one item. */
  addSuite(suite: Suite, outerStart: number | undefined, cached: boolean): Credit {
    const startedAt = suite.startedAt ?? outerStart;
    const isCached = cached || suite.outcome === 'cached';
    const unfinished = suite.outcome === 'crashed';
    let { owner, seconds, ran } = NOTHING;
    for (const child of suite.children) {
      const credit = isSuite(child)
        ? this.addSuite(child, startedAt, isCached)
        : this.addCase(child, startedAt, isCached || unfinished);
      if (credit.owner !== 'none') owner = owner === 'none' || owner === credit.owner ? credit.owner : 'mixed';
      seconds += credit.seconds;
      ran ||= credit.ran;
    }
    const item = owner === 'none' ? this.itemOf(suite.names, startedAt) : owner;
    if (item === undefined || item === 'mixed') return { owner: item ?? 'none', seconds, ran };

    // A suite without tests is a total from a timing file, or from a reporter that leaves the tests out.
    if (owner === 'none' && suite.outcome === undefined)
      ran = this.report.kind === 'timings' || (suite.seconds ?? 0) > 0;
    item.ran ||= ran;
    item.cached ||= isCached;
    item.failed ||= unfinished || suite.outcome === 'failed';
    item.message ??= suite.message;
    if (suite.unrun) item.unrun = true;
    if (suite.seconds === undefined || isCached) return { owner: item, seconds, ran };
    const whole = suite.parallel ? suite.seconds : Math.max(suite.seconds, seconds);
    if (owner === 'none' && this.isFileTotal(suite.names)) item.total = Math.max(item.total, whole);
    else item.seconds += whole - seconds;
    item.timed = true;
    return { owner: item, seconds: whole, ran };
  }

  private addCase(test: Case, suiteStart: number | undefined, unreal: boolean): Credit {
    const match = this.matches.get(test.names);
    const { tests } = this.matcher;
    const joiner = test.joiner && (match?.id.endsWith('.py') ? '::' : test.joiner);
    const name = match?.rest?.length && joiner ? [...match.rest, test.name].join(joiner) : test.name;
    // An id that is this very test wins over its file. .NET and the JVM write such an id as `Class.method`.
    const method =
      test.joiner === '.' && test.scope !== undefined ? `${test.scope}.${test.name.split('(', 1)[0] ?? ''}` : '';
    const testId = tests.isItem(method) ? method : match && tests.find(match.id, name, test.anchors);
    const id = testId ?? (match && this.isItem(match.id) ? match.id : undefined);
    if (id === undefined) {
      if (match) this.strays.push(`${match.id}::${name}`);
      return { ...NOTHING, owner: 'mixed' };
    }

    const item = this.measurementOf(id, test.startedAt ?? suiteStart);
    const seconds = unreal ? 0 : (test.seconds ?? 0);
    const ran = !unreal && test.kind !== 'error' && (test.outcome !== 'skipped' || test.kind === 'xfail');
    item.seconds += seconds;
    item.timed ||= ran && test.seconds !== undefined;
    item.ran ||= ran;
    item.failed ||= test.outcome === 'failed';
    if (test.kind === 'error') item.message ??= test.message ?? test.name;
    else item.cases.push(name === test.name ? test : { ...test, name });
    // The time of the file around a test is not that test's.
    return { owner: testId === undefined ? item : 'mixed', seconds, ran };
  }

  /** Totals of classes in one file, or of files in one folder, add up. Totals of one file under two names do not. */
  private isFileTotal(names: Names): boolean {
    const [name = ''] = names;
    return (
      this.report.kind === 'timings' &&
      (hasFileExtension(name) ? !this.matches.get(names)?.rest : this.matches.get(names)?.id === name)
    );
  }

  private isItem(id: string): boolean {
    return this.matcher.tests.isItem(id) || (this.keepUnmatched && !this.matcher.tests.holdsTests(id));
  }

  private itemOf(names: Names, startedAt: number | undefined): ItemTimes | undefined {
    const id = this.matches.get(names)?.id;
    return id !== undefined && this.isItem(id) ? this.measurementOf(id, startedAt) : undefined;
  }

  private measurementOf(id: string, startedAt: number | undefined): ItemTimes {
    let item = this.measurements.get(id);
    if (!item) this.measurements.set(id, (item = newItemTimes(id, this.report, startedAt)));
    item.startedAt = earliest(item.startedAt, startedAt);
    return item;
  }
}

/**
 * Gives each item the time of its tests, and of any suite that holds only that item.
 *
 * Say a suite of 5 s has two tests of 1 s each in a.test.js. The item gets 5 s, of which 3 s are imports and hooks. If
 * one of the tests were in b.test.js, nothing would tell whose the 3 s are, and each item would get just its 1 s.
 */
export function assignTimes(
  report: Report,
  { matches }: Resolution,
  matcher: Matcher,
  keepUnmatched: boolean,
): AssignedTimes {
  const ledger = new Ledger(report, matches, matcher, keepUnmatched);
  for (const suite of report.suites) ledger.addSuite(suite, undefined, false);
  ledger.measurements.forEach((item) => (item.seconds = Math.max(item.seconds, item.total)));
  return ledger;
}
