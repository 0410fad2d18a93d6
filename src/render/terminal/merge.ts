import { bestAdvice } from '../../analysis/advice.js';
import { runFacts, type RunFacts, type RunFailure } from '../../analysis/facts.js';
import { clip, multiLine } from '../../base/format.js';
import { plain } from '../../base/phrase.js';
import type { MergedRun } from '../../model/merged-run.js';
import { BAR_LEGEND } from '../bars.js';
import { queueSentence } from '../queue-words.js';
import { andMore, shardTable, slowerTable, slowestTable, teamTable } from '../run-tables.js';
import * as words from '../run-words.js';
import { textTable } from '../table.js';

const MOST = { failures: 10, messageLines: 4, items: 5, teams: 20 };

/** One suite's run for a terminal or a log. The audit's findings are left to the caller, which logs them by level. */
export function mergeLines(run: MergedRun): string[] {
  const facts = runFacts(run);
  const advice = bestAdvice(facts);
  const { shards } = facts;
  const compared = shards.some(({ actual, predicted }) => actual !== undefined && predicted !== undefined);
  const paragraphs = [
    [
      `Suite ${run.suite}: ${words.headline(facts)}.`,
      queueSentence(facts) ?? words.balanceSentence(facts),
      words.driftSentence(facts),
    ],
    [...textTable(shardTable(facts, shards)), compared ? plain(BAR_LEGEND) : undefined],
    testSection('Failures', facts, facts.failures),
    testSection('Flaky tests', facts, facts.flaky),
    section('Slowest items', textTable(slowestTable(facts, MOST.items))),
    section(
      'Slower than on the default branch',
      textTable(slowerTable(facts, MOST.items)),
      andMore(facts.slower.length, MOST.items),
    ),
    section('Teams', textTable(teamTable(facts, MOST.teams)), andMore(facts.teams.length, MOST.teams)),
    [
      `Audit: ${words.auditSentence(facts)}`,
      `Timings: ${words.timingsSentence(facts)}`,
      advice && `Advice: ${plain(advice)}`,
    ],
  ];
  return paragraphs
    .map((lines) => lines.filter((line) => line !== undefined))
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

function section(title: string, lines: readonly string[], more = ''): string[] {
  return lines.length === 0 ? [] : [`${title}:`, ...[...lines, more].filter(Boolean).map((line) => `  ${line}`)];
}

function testSection(title: string, facts: RunFacts, tests: readonly RunFailure[]): string[] {
  const lines = tests.slice(0, MOST.failures).flatMap((test) => failureLines(facts, test));
  return section(title, lines, andMore(tests.length, MOST.failures));
}

function failureLines(facts: RunFacts, failure: RunFailure): string[] {
  const title = words.titleOf(failure).join(' › ');
  const record = words.flakyRecord(facts, failure);
  const places = words.failurePlaces(facts, failure);
  const message = multiLine(failure.faults[0]?.message ?? '').split('\n');
  const start = message.filter((line) => line.trim() !== '').slice(0, MOST.messageLines);
  return [
    `${clip(title, 300)}${places ? `, on ${places}` : ''}${record && ` (${record})`}`,
    ...start.map((line) => `  ${clip(line.replaceAll('\t', '  '), 200)}`),
  ];
}
