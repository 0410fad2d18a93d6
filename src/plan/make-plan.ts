import { createHash } from 'node:crypto';
import { tidy } from '../base/numbers.js';
import { compare, formatSeconds } from '../base/text.js';
import type { Batch, Item, Plan, PlanFacts, PlannedItem, PlanSettings, Shard } from '../model/plan.js';
import type { Timings } from '../model/timings.js';
import { assign, type Solution } from './assign.js';
import { batchesOf, losesByRestarts, roundsFor } from './batches.js';
import { factsOf } from './facts.js';
import { itemsInOrder } from './order.js';
import { hasTarget } from './shard-count.js';
import type { Units } from './split-heavy/test-units.js';
import { wallTime } from './wall-time.js';
import { workloadOf, type TimedItem } from './workload.js';

export interface PlanInput {
  readonly items: readonly Item[];
  readonly timings: Timings;
  /** As `parseOptions` gives them, which has checked them. */
  readonly settings: PlanSettings;
  /** From the runner. Without it, each known test is taken to run apart from the others. */
  readonly units?: Units;
  /** What a queue must know of the command: it starts its runner anew for each `batch`, or `several` times in any case. */
  readonly starts?: 'batch' | 'several';
}

function plannedItem({ item: { id, owners }, timing, work, only, except }: TimedItem, always: boolean): PlannedItem {
  const seconds = only || except ? tidy(work) : (timing?.seconds ?? work);
  const planned: { -readonly [K in keyof PlannedItem]: PlannedItem[K] } = {
    id,
    seconds,
    source: timing ? 'measured' : 'estimated',
  };
  if (only) planned.only = only.toSorted(compare);
  if (except) planned.except = except.toSorted(compare);
  if (always) planned.always = true;
  if (owners) planned.owners = owners;
  return planned;
}

function shardsOf({ layout, count, terms }: Solution): Shard[] {
  // Under `hash` a shard must keep its number. Otherwise empty shards go last, or are dropped if there is a target.
  const keepsPlaces = terms.settings.algorithm === 'hash';
  const laid = keepsPlaces ? layout.shards : layout.shards.filter((shard) => shard.pieces.length > 0);
  const length = hasTarget(terms.settings) ? Math.max(1, laid.length) : count;
  return Array.from({ length }, (_, index): Shard => {
    const { pieces = [], seconds = 0, label } = laid[index] ?? {};
    const ordered = pieces.length > 0 ? itemsInOrder(pieces, terms) : [];
    const items = ordered.map((timed, place) => plannedItem(timed, place < terms.always.length));
    return { shard: index + 1, seconds: tidy(seconds), ...(label === undefined ? {} : { label }), items };
  });
}

/** A digest of what runs on which shard, or in which batch. Times and order are left out: they cannot make a test run twice or never. */
function idOf(shards: readonly Pick<Shard, 'items'>[]): string {
  const hash = createHash('sha256');
  for (const { items } of shards) {
    const lines = items.map(({ id, only, except }) =>
      only || except ? `${id}\0${JSON.stringify([only, except])}` : id,
    );
    hash.update(`${lines.sort().join('\n')}\r`);
  }
  return hash.digest('hex').slice(0, 16);
}

/** The batches of a queue, or a note on why the plan has none. */
function queueOf({ layout, terms }: Solution, facts: PlanFacts, starts: PlanInput['starts']): Batch[] | string {
  const fixed = 'The plan is fixed and has no queue, because';
  if (starts === 'several') {
    return `${fixed} the command starts its runner several times, and the first would claim the work of all. Give each start its own command and name.`;
  }
  const busy = layout.shards.map(({ pieces }) => pieces).filter((pieces) => pieces.length > 0);
  // Without timings a queue has most to gain, unless each batch costs a start of which nothing is known yet.
  const seconds = terms.timed ? Math.max(0, layout.slowest - terms.fixed) : starts ? 0 : Infinity;
  const startup = starts === 'batch' ? (facts.startup ?? 0) : 0;
  if (losesByRestarts(seconds, startup)) {
    return `${fixed} its runner would start anew for each batch. At ${formatSeconds(startup)} a start, on shards of ${formatSeconds(seconds)}, that costs more than a queue gains.`;
  }
  // A plan with no items may be open, and then the files that its runner finds are shared among these.
  if (busy.length === 0) return layout.shards.map(() => ({ seconds: 0, items: [] }));
  const bare = { ...terms, always: [], fixed: 0 };
  return batchesOf(busy, roundsFor(seconds, startup), terms.settings)
    .map((own) => ({
      seconds: tidy(wallTime(own, bare)),
      items: itemsInOrder(own, bare).map((timed) => plannedItem(timed, false)),
    }))
    .sort((a, b) => b.seconds - a.seconds);
}

/** Assigns every item. The plan is a function of the input alone, whatever the order of its items and entries. */
export function makePlan(input: PlanInput): Plan & { settings: PlanSettings; facts: PlanFacts } {
  const { items, timings, settings, units } = input;
  const workload = workloadOf(items, timings);
  const solution = assign(workload, settings, units);
  const shards = shardsOf(solution);
  const facts = factsOf(workload, solution, units);
  const plan = { version: 1, id: idOf(shards), shards, settings, facts } as const;
  if (!settings.queue) return plan;
  const batches = queueOf(solution, facts, input.starts);
  if (typeof batches === 'string') return { ...plan, facts: { ...facts, notes: [...facts.notes, batches] } };
  return { ...plan, id: idOf([...shards, ...batches]), batches };
}
