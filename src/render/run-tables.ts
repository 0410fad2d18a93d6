import type { RunFacts } from '../analysis/facts.js';
import type { RunItem } from '../analysis/items.js';
import type { RunShard } from '../analysis/shards.js';
import { amount, change, number, percent } from '../base/format.js';
import { maxOf } from '../base/numbers.js';
import { code, say } from '../base/phrase.js';
import { formatSeconds, listSome } from '../base/text.js';
import { UNOWNED } from '../plan/groups.js';
import { bar } from './bars.js';
import { tableOf, type Cell, type Table } from './table.js';

function time(seconds: number | undefined): string {
  return seconds === undefined ? '' : formatSeconds(seconds);
}

export function shardTable(facts: RunFacts, rows: readonly RunShard[]): Table {
  const scale = maxOf(facts.shards, ({ actual = 0, predicted = 0 }) => Math.max(actual, predicted));
  const failures = new Map<number, number>();
  for (const { faults } of facts.failures) {
    for (const shard of new Set(faults.flatMap((fault) => fault.shard ?? [])))
      failures.set(shard, (failures.get(shard) ?? 0) + 1);
  }
  const picture = ({ state, actual, predicted }: RunShard): Cell =>
    ({
      ran: bar(scale, actual, predicted),
      idle: 'nothing to run',
      missing: 'MISSING',
      unread: 'no test report',
    })[state];
  return tableOf(rows, [
    { title: 'Shard', numeric: true, cell: ({ shard }) => String(shard) },
    { title: 'Team', cell: ({ label }) => (label ? [code(label)] : '') },
    { title: 'Started', numeric: true, cell: (shard) => (facts.run.plan?.batches ? startOf(shard) : '') },
    { title: 'Batches', cell: batchesOf },
    {
      title: 'Items',
      numeric: true,
      cell: ({ legs }) =>
        legs.some(({ result }) => result.queue) ? legs.map(({ spans }) => number(spans.length)).join('; ') : '',
    },
    { title: 'Predicted', numeric: true, cell: ({ predicted }) => time(predicted) },
    { title: 'Actual', numeric: true, cell: ({ actual }) => time(actual) },
    { title: '', cell: picture },
    {
      title: 'Off by',
      numeric: true,
      cell: ({ actual, predicted = 0 }) => (actual === undefined ? '' : change(predicted, actual)),
    },
    { title: 'Legs', cell: (shard) => (facts.manyLegs ? legRange(shard) : '') },
    { title: 'Clock', numeric: true, cell: ({ clock }) => time(clock) },
    {
      title: 'Failures',
      numeric: true,
      cell: ({ shard }) => (failures.has(shard) ? number(failures.get(shard) ?? 0) : ''),
    },
  ]);
}

function startOf({ legs }: RunShard): string {
  return legs.flatMap(({ start }) => (start === undefined ? [] : `+${time(start)}`)).join('; ');
}

function batchesOf({ legs }: RunShard): string {
  return legs.flatMap(({ result: { queue } }) => (queue ? listSome(queue.batches, 12) || 'none' : [])).join('; ');
}

function legRange({ legs }: RunShard): string {
  const times = legs.flatMap((leg) => leg.seconds ?? []).sort((a, b) => a - b);
  if (times.length < 2) return times.length === 1 ? '1' : '';
  return `${times.length}: ${time(times[0])} to ${time(times.at(-1))}`;
}

function whereItRan({ always, parts, shards }: RunItem): string {
  if (always) return 'all';
  if (shards.length > 4) return `${shards.length} ${parts > 1 ? 'parts' : 'shards'}`;
  return shards.join(', ');
}

export function slowestTable({ slowest, seconds, noun }: RunFacts, most: number): Table {
  return tableOf(slowest.slice(0, most), [
    { title: 'Item', cell: ({ id }) => [code(id)] },
    { title: 'Time', numeric: true, cell: (item) => time(item.seconds) },
    { title: 'Share', numeric: true, cell: (item) => percent(item.seconds / seconds) },
    { title: 'Tests', numeric: true, cell: ({ tests }) => (noun === 'test' ? number(tests.length) : '') },
    { title: 'Shard', numeric: true, cell: whereItRan },
  ]);
}

export function slowerTable({ slower }: RunFacts, most: number): Table {
  return tableOf(slower.slice(0, most), [
    {
      title: 'Item',
      cell: ({ id, test }) => (test === undefined ? [code(id)] : say`${code(id)}, mostly ${code(test)}`),
    },
    { title: 'Before', numeric: true, cell: ({ before }) => time(before) },
    { title: 'Now', numeric: true, cell: ({ now }) => time(now) },
    { title: 'Change', numeric: true, cell: ({ before, now }) => change(before, now) },
  ]);
}

export function teamTable({ teams, noun }: RunFacts, most: number): Table {
  // Where not all fit, a team in trouble matters more than a slow one.
  const kept = new Set(
    teams
      .toSorted((a, b) => Math.sign(b.failures + b.unreported) - Math.sign(a.failures + a.unreported))
      .slice(0, most),
  );
  return tableOf(
    teams.filter((team) => kept.has(team)),
    [
      { title: 'Team', cell: ({ owner }) => (owner === undefined ? UNOWNED : [code(owner)]) },
      { title: 'Time', numeric: true, cell: ({ seconds }) => time(seconds) },
      { title: 'Items', numeric: true, cell: ({ items }) => number(items) },
      { title: 'Tests', numeric: true, cell: ({ tests }) => (noun === 'test' ? number(tests) : '') },
      { title: 'Failures', numeric: true, cell: ({ failures }) => number(failures) },
      {
        title: 'Not reported',
        numeric: true,
        cell: ({ unreported }) => (unreported > 0 ? amount(unreported, 'item') : ''),
      },
    ],
  );
}

/** Says what a shortened list leaves out. */
export function andMore(total: number, shown: number): string {
  return total > shown ? `… and ${number(total - shown)} more.` : '';
}
