import { groupBy } from '../base/lists.js';
import { meanOf, sumOf } from '../base/numbers.js';
import type { MergedRun } from '../model/merged-run.js';
import { itemsDue } from '../model/plan-queries.js';
import type { Plan, PlannedItem } from '../model/plan.js';
import { isBad, isFlaky, runItems, type Outcome, type RunItem, type RunTest } from './items.js';
import { runnerFailures } from './runner-failures.js';
import { runShards, type RunShard } from './shards.js';
import { slowerItems, type Slower } from './slower.js';
import { teamsOf, type Team } from './teams.js';

/** A failed or flaky case, with the item that it belongs to. A runner's own failure has none, but may have a file. */
export interface RunFailure extends RunTest {
  readonly item?: RunItem;
  readonly file?: string;
}

/** A planned item that no report mentions, a part of one whose shard is missing, or an item that a failure cut short. */
export interface Unreported {
  readonly id: string;
  readonly owners: readonly string[];
  readonly shards: readonly number[];
}

/** The slowest shard, and what each would have taken had the same work been shared evenly. */
export interface Balance {
  readonly shards: number;
  readonly slowest: RunShard;
  readonly seconds: number;
  readonly ideal: number;
}

/** All that the summary, the terminal, the page and the JUnit file say of one suite, worked out once. */
export interface RunFacts {
  readonly run: MergedRun;
  readonly status: 'passed' | 'failed' | 'incomplete' | 'empty';
  readonly shards: readonly RunShard[];
  /** True if some shard ran in more than one job, so that a place needs its leg. */
  readonly manyLegs: boolean;
  readonly balance?: Balance;
  readonly items: readonly RunItem[];
  readonly unreported: readonly Unreported[];
  /** What is counted: items, where no report has tests. */
  readonly noun: 'test' | 'item';
  readonly totals: Readonly<Record<Outcome, number>>;
  readonly seconds: number;
  readonly failures: readonly RunFailure[];
  /** They failed and then passed. `totals` counts them as passed. */
  readonly flaky: readonly RunFailure[];
  /** The items that took any time, slowest first. */
  readonly slowest: readonly RunItem[];
  readonly slower: readonly Slower[];
  /** Slowest first; none without CODEOWNERS. A co-owned item counts for each of its teams. */
  readonly teams: readonly Team[];
}

const known = new WeakMap<MergedRun, RunFacts>();

export function runFacts(run: MergedRun): RunFacts {
  const facts = known.get(run) ?? workOut(run);
  known.set(run, facts);
  return facts;
}

function workOut(run: MergedRun): RunFacts {
  const items = runItems(run);
  const shards = runShards(run);
  const exits = runnerFailures(run.results);
  const totals = { passed: 0, failed: 0, skipped: 0, error: exits.length };
  for (const item of items) for (const { outcome } of item.tests) totals[outcome]++;
  const testsThat = (holds: (test: RunTest) => boolean): RunFailure[] =>
    items.flatMap((item) => item.tests.filter(holds).map((one) => ({ ...one, item })));
  const failures = [...testsThat((one) => isBad(one.outcome)), ...exits];
  const unreported = unreportedItems(run, items, shards);
  const failed = failures.length > 0 || run.audit.findings.some(({ level }) => level === 'error');
  const empty = run.plan === undefined && items.length === 0;
  return {
    run,
    status: failed ? 'failed' : empty ? 'empty' : run.audit.complete ? 'passed' : 'incomplete',
    unreported,
    shards,
    manyLegs: shards.some((shard) => shard.legs.length > 1),
    balance: balanceOf(shards),
    items,
    noun:
      items.some((item) => item.tests.length > 0) && items.every((item) => item.tests.every(({ name }) => name === ''))
        ? 'item'
        : 'test',
    totals,
    seconds: sumOf(items, (item) => item.seconds),
    failures,
    flaky: testsThat(isFlaky),
    slowest: items.filter((item) => item.seconds > 0).sort((a, b) => b.seconds - a.seconds),
    slower: slowerItems(items, run),
    teams: teamsOf(items, unreported),
  };
}

function balanceOf(shards: readonly RunShard[]): Balance | undefined {
  const ran = shards.flatMap((shard) => (shard.actual !== undefined ? { shard, seconds: shard.actual } : []));
  const [slowest] = ran.toSorted((a, b) => b.seconds - a.seconds);
  if (!slowest) return undefined;
  const ideal = meanOf(ran, ({ seconds }) => seconds);
  return { shards: ran.length, slowest: slowest.shard, seconds: slowest.seconds, ideal };
}

/** Where each item was to run. A batch that no result covers has no shard. */
function placesOf(
  plan: Plan,
  results: MergedRun['results'],
): readonly { shard?: number; items: readonly PlannedItem[] }[] {
  if (!plan.batches) return plan.shards;
  const covered = new Set(results.flatMap(({ queue }) => queue?.batches ?? []));
  return [
    ...results.map((result) => ({ shard: result.shard, items: result.queue ? itemsDue(plan, result) : [] })),
    ...plan.batches.filter((_, at) => !covered.has(at + 1)),
  ];
}

function unreportedItems(
  { plan, results }: MergedRun,
  items: readonly RunItem[],
  shards: readonly RunShard[],
): Unreported[] {
  const seen = new Set(items.map((item) => item.id));
  const missing = new Set(shards.filter(({ state }) => state === 'missing').map(({ shard }) => shard));
  const unrun = new Set(
    results.flatMap(({ shard, items: own }) => own.flatMap(({ id, unrun }) => (unrun ? `${shard ?? ''} ${id}` : []))),
  );
  const lost = (plan ? placesOf(plan, results) : []).flatMap(({ shard, items: planned }) =>
    planned
      .filter(
        ({ id, always }) =>
          !seen.has(id) ||
          unrun.has(`${shard ?? ''} ${id}`) ||
          (shard !== undefined && missing.has(shard) && !always && !plan?.batches),
      )
      .map((item) => ({ item, shard })),
  );
  return [...groupBy(lost, ({ item }) => item.id)].map(([id, places]) => ({
    id,
    owners: places[0]?.item.owners ?? [],
    shards: [...new Set(places.flatMap(({ shard }) => shard ?? []))],
  }));
}
