import type { RunFacts } from '../../analysis/facts.js';
import { isFlaky, type RunTest } from '../../analysis/items.js';
import { multiLine, oneLine } from '../../base/format.js';
import { compare } from '../../base/text.js';
import { UNOWNED } from '../../plan/groups.js';
import { failureMessage } from '../run-words.js';
import { markup, type Markup } from './markup.js';

/** `missing`: a planned item, or part, of which no report tells. */
export type RowOutcome = RunTest['outcome'] | 'flaky' | 'missing';
/** Tuples, since keys would be most of a large page. */
export type TestData = readonly [
  name: string,
  outcome: RowOutcome,
  seconds: number,
  shards: readonly number[],
  message?: string,
];
export type ItemData = readonly [id: string, owners: readonly string[], tests: readonly TestData[]];

/** The filters and an empty table. The page's script fills it from the data, a few hundred rows at a time. */
export function testList(facts: RunFacts, id: string): Markup | false {
  const items = [...runnerFailures(facts), ...reported(facts), ...unreported(facts)];
  if (items.length === 0) return false;
  const owners = [...new Set(items.flatMap(([, owned]) => owned))].sort(compare);
  const shards = facts.shards.filter(({ state }) => state !== 'idle');
  const option = (value: string | number, label: string): Markup => markup`<option value="${value}">${label}</option>`;
  const select = (name: string, label: string, options: readonly (Markup | false)[]): Markup =>
    markup`<div><label for="${id}-${name}">${label}</label><select id="${id}-${name}" name="${name}">${options}</select></div>`;
  const unowned = items.some(([, owned]) => owned.length === 0);
  const missing = facts.unreported.length > 0;
  // JSON may spell `<` as an escape, and then nothing in it can end the element.
  const data = JSON.stringify(items).replaceAll('<', '\\u003c');

  return markup`<section class="card tests">
<h3>All ${facts.noun}s</h3>
<form role="search" autocomplete="off" aria-label="Filter ${facts.run.suite}">
<div class="grow"><label for="${id}-text">Search</label><input id="${id}-text" type="search" name="text" placeholder="File, test or message" aria-keyshortcuts="/"></div>
${select('outcome', 'Outcome', [option('', 'All'), option('failed', 'Failed'), facts.flaky.length > 0 && option('flaky', 'Flaky'), option('passed', 'Passed'), option('skipped', 'Skipped'), missing && option('missing', 'Not reported')])}
${shards.length > 0 && select('shard', 'Shard', [option('', 'All'), ...shards.map(({ shard, state }) => option(shard, state === 'missing' ? `${shard} (missing)` : String(shard)))])}
${owners.length > 0 && select('owner', 'Owner', [option('', 'All'), ...owners.map((owner) => option(owner, owner)), unowned && option(' ', UNOWNED)])}
${select('order', 'Order', [option('', 'Failures first'), option('time', 'Slowest first'), option('name', 'By name')])}
<button type="reset">Clear</button>
</form>
<p class="note" role="status"></p>
<noscript><p>This list needs JavaScript.</p></noscript>
<table><thead><tr><th scope="col" class="outcome">Outcome</th><th scope="col" class="text">Name</th>${owners.length > 0 && markup`<th scope="col" class="owners">Owner</th>`}${shards.length > 0 && markup`<th scope="col" class="number">Shard</th>`}<th scope="col" class="number">Time</th></tr></thead><tbody></tbody></table>
<p><button type="button" class="more" hidden>Show more</button></p>
<script type="application/json">${{ html: data }}</script>
</section>`;
}

function testData(facts: RunFacts, one: RunTest): TestData {
  const row = [
    oneLine(one.name),
    isFlaky(one) ? 'flaky' : one.outcome,
    Number(one.seconds.toFixed(3)),
    one.shards,
  ] as const;
  return one.faults.length === 0 ? row : [...row, multiLine(failureMessage(facts, one))];
}

function reported(facts: RunFacts): ItemData[] {
  return facts.items.map(({ id, owners, tests }) => [
    oneLine(id),
    owners.map(oneLine),
    tests.map((one) => testData(facts, one)),
  ]);
}

function runnerFailures(facts: RunFacts): ItemData[] {
  return facts.failures.filter(({ item }) => !item).map((one) => [oneLine(one.file ?? ''), [], [testData(facts, one)]]);
}

function unreported(facts: RunFacts): ItemData[] {
  return facts.unreported.map(({ id, owners, shards }) => [
    oneLine(id),
    owners.map(oneLine),
    [['', 'missing', 0, shards]],
  ]);
}
