import { bestAdvice } from '../../analysis/advice.js';
import type { RunFacts, RunFailure } from '../../analysis/facts.js';
import { isBad } from '../../analysis/items.js';
import { amount, escapeMarkup, multiLine, number, percent } from '../../base/format.js';
import { formatSeconds } from '../../base/text.js';
import { queueSentence } from '../queue-words.js';
import { andMore, slowerTable, slowestTable, teamTable } from '../run-tables.js';
import * as words from '../run-words.js';
import type { Table } from '../table.js';
import { markup, phraseMarkup, type Markup } from './markup.js';
import { testList } from './tests.js';
import { timeline } from './timeline.js';

const MOST = { failures: 20, openFailures: 3, slowest: 10, slower: 50 };

export function suiteMarkup(facts: RunFacts, id: string, named: boolean): Markup {
  const { suite, audit } = facts.run;
  const advice = bestAdvice(facts);
  return markup`<section class="suite" id="${id}" aria-labelledby="${id}-title">
<h2 id="${id}-title" class="${facts.status}">${(named || suite !== 'default') && markup`<code>${suite}</code> `}${words.headline(facts)}</h2>
<p class="lead">${queueSentence(facts) ?? words.balanceSentence(facts)} ${words.driftSentence(facts)}</p>
<dl class="tiles">${tiles(facts)}</dl>
<div class="card verdicts">
<p><b>Audit</b> <span>${words.auditSentence(facts)}</span></p>
${audit.findings.map(({ level, message }) => markup`<p class="finding ${level}"><b>${level}</b> <span>${message}</span></p>`)}
<p><b>Timings</b> <span>${words.timingsSentence(facts)}</span></p>
${advice && markup`<p class="advice"><b>Advice</b> <span>${phraseMarkup(advice)}</span></p>`}
</div>
${timeline(facts)}
${testCard(facts, 'failed')}
${testCard(facts, 'flaky')}
<div class="cards">
${card('Slowest items', slowestTable(facts, MOST.slowest))}
${card('Teams', teamTable(facts, Infinity), words.coOwnedNote(facts))}
${card('Slower than on the default branch', slowerTable(facts, MOST.slower), andMore(facts.slower.length, MOST.slower))}
</div>
${testList(facts, id)}
</section>
`;
}

function tiles({ run, flaky, totals, balance, seconds }: RunFacts): Markup[] {
  const tile = (label: string, value: string, kind = ''): Markup =>
    markup`<div class="${kind}"><dt>${label}</dt><dd>${value}</dd></div>`;
  const tiles = [
    tile('Passed', number(totals.passed), totals.passed > 0 ? 'good' : ''),
    tile('Failed', number(totals.failed), totals.failed > 0 ? 'bad' : ''),
    totals.error > 0 && tile('Errors', number(totals.error), 'bad'),
    flaky.length > 0 && tile('Flaky', number(flaky.length), 'flaky'),
    tile('Skipped', number(totals.skipped)),
    tile('Test time', formatSeconds(seconds)),
    balance && tile('Slowest shard', formatSeconds(balance.seconds)),
    balance &&
      balance.shards > 1 &&
      balance.ideal > 0 &&
      !run.plan?.batches &&
      tile('Above the ideal', percent(balance.seconds / balance.ideal - 1)),
  ];
  return tiles.filter((one) => typeof one === 'object');
}

function failureMarkup(facts: RunFacts, failure: RunFailure, index: number): Markup {
  const { item, file = item?.id, name } = failure;
  const message = multiLine(words.failureMessage(facts, failure)) || words.noMessage(failure);
  const where = [
    name !== '' && file,
    words.failurePlaces(facts, failure),
    item?.owners.join(' '),
    words.flakyRecord(facts, failure),
  ].filter(Boolean);
  return markup`<details${index < MOST.openFailures && isBad(failure.outcome) && markup` open`}><summary><b>${name || file}</b> <small>${where.join(' · ')}</small></summary><pre tabindex="0">${{ html: escapeMarkup(message) }}</pre></details>`;
}

function testCard(facts: RunFacts, outcome: 'failed' | 'flaky'): Markup | false {
  const { tests, title, noun, kind } =
    outcome === 'failed'
      ? { tests: facts.failures, title: 'Failures', noun: 'failure', kind: 'failures' }
      : { tests: facts.flaky, title: 'Flaky tests', noun: 'flaky test', kind: 'flakes' };
  const shown = tests.slice(0, MOST.failures).map((test, index) => failureMarkup(facts, test, index));
  const more =
    tests.length > shown.length &&
    markup`<p><button type="button" data-outcome="${outcome}">List all ${amount(tests.length, noun)}</button></p>`;
  return tests.length > 0 && markup`<section class="card ${kind}"><h3>${title}</h3>${shown}${more}</section>`;
}

function card(title: string, { columns, rows }: Table, note = ''): Markup | false {
  const kind = (index: number): string => (columns[index]?.numeric ? 'number' : 'text');
  const head = columns.map((column, index) => markup`<th scope="col" class="${kind(index)}">${column.title}</th>`);
  const body = rows.map(
    (row) =>
      markup`<tr>${row.map((cell, index) => markup`<td class="${kind(index)}">${phraseMarkup(cell)}</td>`)}</tr>`,
  );
  return (
    rows.length > 0 &&
    markup`<section class="card"><h3>${title}</h3><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>${note !== '' && markup`<p class="note">${note}</p>`}</section>`
  );
}
