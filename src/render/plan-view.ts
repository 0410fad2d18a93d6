import { amount, number, percent } from '../base/format.js';
import { setting } from '../base/option-names.js';
import { code, say, type Phrase } from '../base/phrase.js';
import { count, formatSeconds } from '../base/text.js';
import { busyShards, hasTimes, isPart, missedTargets, slowestSeconds, sourcesOf } from '../model/plan-queries.js';
import type { Plan, Shard } from '../model/plan.js';
import { bar } from './bars.js';
import { tableOf, type Table } from './table.js';

/** What the split summary and the terminal both say of a plan. */
export interface PlanView extends PlanWords {
  readonly shards: Table;
  readonly alternatives: Table;
}

export interface PlanWords {
  readonly headline: string;
  /** Where the times come from, what bounds the run, and the planner's notes. */
  readonly facts: readonly Phrase[];
  readonly unmetTarget: readonly Phrase[];
  readonly advice?: Phrase;
}

export function planView(plan: Plan): PlanView {
  return { ...planWords(plan), shards: shardTable(plan, hasTimes(plan)), alternatives: alternativeTable(plan) };
}

export function planWords(plan: Plan): PlanWords {
  const { measured, estimated } = sourcesOf(plan);
  const timed = hasTimes(plan);
  const { unmetTarget, others } = notesOf(plan);
  const time = timed ? `, about ${formatSeconds(slowestSeconds(plan))}` : '';
  return {
    headline: `${amount(measured + estimated, 'item')} on ${amount(busyShards(plan).length, 'shard')}${time}`,
    facts: [
      sourceFact(measured, estimated, timed),
      timed ? boundFact(plan) : [],
      ...pieceFacts(plan),
      ...others,
    ].filter((fact) => fact.length > 0),
    unmetTarget,
    advice: splitAdvice(plan),
  };
}

function shardTable(plan: Plan, timed: boolean): Table {
  const scale = slowestSeconds(plan);
  const measured = (shard: Shard): number => shard.items.filter((item) => item.source === 'measured').length;
  return tableOf(plan.shards, [
    { title: 'Shard', numeric: true, cell: ({ shard }) => String(shard) },
    { title: 'Team', cell: ({ label }) => (label ? [code(label)] : '') },
    { title: 'Items', numeric: true, cell: ({ items }) => number(items.length) },
    { title: 'Measured', numeric: true, cell: (shard) => (timed ? number(measured(shard)) : '') },
    { title: 'Estimate', numeric: true, cell: ({ seconds }) => (timed ? formatSeconds(seconds) : '') },
    {
      title: '',
      cell: ({ items, seconds }) => (items.length === 0 ? 'nothing to run' : timed ? bar(scale, seconds) : ''),
    },
  ]);
}

function sourceFact(measured: number, estimated: number, timed: boolean): Phrase {
  const counts = `${amount(measured, 'item')} measured, ${number(estimated)} estimated.`;
  if (timed || estimated === 0) return [counts];
  return say`${counts} There are no timings yet, so no time can be predicted; they come from merging a run on the default branch.`;
}

function boundFact(plan: Plan): Phrase {
  if (!plan.facts) return [];
  const { kind, id = '', seconds } = plan.facts.bound;
  const time = formatSeconds(seconds);
  if (kind !== 'total') return say`One ${kind} bounds the run: the shard with ${code(id)} takes at least ${time}.`;
  const excess = seconds > 0 ? slowestSeconds(plan) / seconds - 1 : 0;
  const gap = excess >= 0.001 ? `, and this one is ${percent(excess)} above that` : '';
  const work = plan.settings?.algorithm === 'owner' ? "The busiest team's work" : 'The total work';
  return say`${work} bounds the run: no plan on this many shards can beat ${time}${gap}.`;
}

function pieceFacts(plan: Plan): Phrase[] {
  const items = plan.shards.flatMap((shard) => shard.items.filter((item) => isPart(item) || item.always));
  const parts = items.filter(isPart);
  const split = [...new Set(parts.map((part) => part.id))];
  const always = new Set(items.filter((item) => item.always).map((item) => item.id));
  const facts: Phrase[] = [];
  if (split.length > 0) {
    const names = split.slice(0, 3).flatMap((id, index) => say`${index > 0 ? ', ' : ''}${code(id)}`);
    const more = split.length > 3 ? ` and ${number(split.length - 3)} more` : '';
    facts.push(say`Split into ${amount(parts.length, 'part')}: ${names}${more}.`);
  }
  if (plan.batches)
    facts.push(
      say`The shards claim ${count(plan.batches.length, 'batch', 'batches')} from a queue, so what each one runs may differ from its share here.`,
    );
  if (always.size > 0)
    facts.push(say`Every shard that has work starts with ${amount(always.size, 'always-run item')}.`);
  return facts;
}

/** The planner's notes say why a target was missed. Those are set apart, since the user asked for something else. */
function notesOf(plan: Plan): { unmetTarget: Phrase[]; others: Phrase[] } {
  const others = (plan.facts?.notes ?? []).map((note) => [note]);
  const causes = others.splice(0, missedTargets(plan).length);
  const unexplained = plan.facts?.targetMet === false && causes.length === 0;
  return { unmetTarget: unexplained ? [['The plan does not meet its target.']] : causes, others };
}

function splitAdvice(plan: Plan): Phrase | undefined {
  const after = plan.facts?.secondsIfSplit;
  const before = slowestSeconds(plan);
  if (after === undefined || after >= before) return undefined;
  const heavy = code(plan.facts?.bound.id ?? '');
  return say`${code(setting('split-heavy', 'auto'))} would divide ${heavy} and save about ${formatSeconds(before - after)}: the slowest shard would take ${formatSeconds(after)} instead of ${formatSeconds(before)}.`;
}

function alternativeTable(plan: Plan): Table {
  const alternatives = plan.facts?.alternatives ?? [];
  const own = alternatives.some(({ shards }) => shards === plan.shards.length) ? plan.shards : busyShards(plan);
  return tableOf(alternatives.length > 1 ? alternatives : [], [
    { title: 'Shards', numeric: true, cell: ({ shards }) => String(shards) },
    { title: 'Wall time', numeric: true, cell: ({ seconds }) => formatSeconds(seconds) },
    { title: 'Billed minutes', numeric: true, cell: ({ billedMinutes }) => number(billedMinutes) },
    { title: '', cell: ({ shards }) => (shards === own.length ? '← this plan' : '') },
  ]);
}
