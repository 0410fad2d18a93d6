import { bestAdvice } from '../../analysis/advice.js';
import { runFacts, type RunFacts, type RunFailure } from '../../analysis/facts.js';
import { isBad } from '../../analysis/items.js';
import { amount, clip, escapeMarkup, number, oneLine } from '../../base/format.js';
import type { MergedRun } from '../../model/merged-run.js';
import { BAR_LEGEND } from '../bars.js';
import { queueSentence } from '../queue-words.js';
import { andMore, shardTable, slowerTable, slowestTable, teamTable } from '../run-tables.js';
import * as words from '../run-words.js';
import { markdownTable } from '../table.js';
import * as md from './syntax.js';

/** How much of each list a summary shows, and how many characters of a message or a finding. */
interface Detail {
  readonly allShards: boolean;
  readonly shards: number;
  readonly failures: number;
  readonly items: number;
  readonly teams: number;
  readonly message: number;
  readonly finding: number;
}

/** The first of these at which all suites fit together is used. */
const DETAILS: readonly Detail[] = [
  { allShards: true, shards: 24, failures: 25, items: 10, teams: 50, message: 2000, finding: Infinity },
  { allShards: false, shards: 12, failures: 10, items: 5, teams: 10, message: 500, finding: 2000 },
  { allShards: false, shards: 0, failures: 0, items: 0, teams: 0, message: 0, finding: 300 },
];
const FOOTER =
  "<sub>Every test, with a timeline and filters, is in `report.html`: see this run's `shardwise.report` artifact, or the `html-path` output.</sub>";
const OPEN_FAILURES = 3;
const ICONS = { passed: '✅', failed: '❌', incomplete: '⚠️', empty: '⚠️' };

/** The step summary of a merge, for all its suites, within GitHub's size limit. */
export function mergeSummary(runs: readonly MergedRun[]): string {
  if (runs.length === 0) return `## ${ICONS.empty} Tests: nothing to merge\n\n${words.NOTHING_TO_MERGE}\n`;
  // Trouble first: it is what a reader came for, and what must survive any cut.
  const suites = runs.map(runFacts).sort((a, b) => Number(a.status === 'passed') - Number(b.status === 'passed'));
  let kept: string[] = [];
  for (const detail of DETAILS) {
    kept = asManyAsFit(suites, detail);
    if (kept.length === suites.length)
      return `${md.blocks([...kept, suites.some(({ items }) => items.length > 0) && FOOTER])}\n`;
  }
  const rest = `${amount(suites.length - kept.length, 'more suite')} did not fit here. The HTML report has them all.`;
  return `${md.blocks([...kept, rest])}\n`;
}

function asManyAsFit(suites: readonly RunFacts[], detail: Detail): string[] {
  const sections: string[] = [];
  let bytes = 0;
  for (const facts of suites) {
    const section = suiteSection(facts, detail, suites.length > 1);
    bytes += Buffer.byteLength(section) + 2;
    if (bytes > md.SUMMARY_BYTES) break;
    sections.push(section);
  }
  return sections;
}

function suiteSection(facts: RunFacts, detail: Detail, named: boolean): string {
  const { suite, audit } = facts.run;
  const title =
    named || suite !== 'default' ? `${md.name(suite)}: ${words.headline(facts)}` : capital(words.headline(facts));
  const advice = bestAdvice(facts);
  const coOwned = words.coOwnedNote(facts);
  const findings = (level: string): string[] => {
    const all = audit.findings.filter((finding) => finding.level === level);
    const shown = detail.finding === Infinity ? all : all.slice(0, 10);
    return [
      ...shown.map(({ message }) => md.text(clip(message, detail.finding))),
      andMore(all.length, shown.length),
    ].filter(Boolean);
  };
  return md.blocks([
    `## ${ICONS[facts.status]} ${title}`,
    [queueSentence(facts) ?? words.balanceSentence(facts), words.driftSentence(facts)].filter(Boolean).join(' '),
    `- **Audit:** ${words.auditSentence(facts)}\n- **Timings:** ${md.text(clip(words.timingsSentence(facts), 1000))}`,
    md.alert('CAUTION', findings('error')),
    md.alert('WARNING', findings('warning')),
    advice && md.alert('TIP', [md.phrase(advice)]),
    shardBlocks(facts, detail),
    testBlocks('Failures', facts, facts.failures, detail),
    testBlocks('Flaky tests', facts, facts.flaky, detail),
    section(
      'Slower than on the default branch',
      markdownTable(slowerTable(facts, detail.items)),
      andMore(facts.slower.length, detail.items),
    ),
    section(
      'Teams',
      markdownTable(teamTable(facts, detail.teams)),
      md.blocks([andMore(facts.teams.length, detail.teams), coOwned && `<sub>${coOwned}</sub>`]),
    ),
    section('Slowest items', markdownTable(slowestTable(facts, detail.items))),
  ]);
}

function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function section(title: string, body: string, more = ''): string {
  return body && md.blocks([`### ${title}`, body, more]);
}

function shardBlocks(facts: RunFacts, detail: Detail): string {
  const all = facts.shards;
  if (all.length === 0 || detail.shards === 0) return '';
  const compared = all.some(({ actual, predicted }) => actual !== undefined && predicted !== undefined);
  const legend = compared && `<sub>${md.phrase(BAR_LEGEND)}</sub>`;
  if (all.length <= detail.shards) return md.blocks([markdownTable(shardTable(facts, all)), legend]);

  const urgency = ({ state, actual = 0 }: (typeof all)[number]): number =>
    state === 'missing' ? Number.MAX_VALUE : actual;
  const worst = all.toSorted((a, b) => urgency(b) - urgency(a)).slice(0, detail.shards / 2);
  return md.blocks([
    `The ${worst.length} ${worst[0]?.state === 'missing' ? 'missing or slowest' : 'slowest'} of ${all.length} shards:`,
    markdownTable(shardTable(facts, worst)),
    legend,
    detail.allShards && md.details(`All ${number(all.length)} shards`, markdownTable(shardTable(facts, all))),
  ]);
}

function testBlocks(title: string, facts: RunFacts, tests: readonly RunFailure[], detail: Detail): string {
  const shown = tests.slice(0, detail.failures);
  const body = shown.map((test, index) =>
    failureBlock(facts, test, detail.message, index < OPEN_FAILURES && isBad(test.outcome)),
  );
  const more = andMore(tests.length, shown.length);
  return section(title, body.join('\n'), more && `${more} The HTML report has them all.`);
}

function failureBlock(facts: RunFacts, failure: RunFailure, longest: number, open: boolean): string {
  const { item, file, name } = failure;
  const title =
    item || file !== undefined ? words.titleOf(failure).map(md.htmlName).join(' › ') : escapeMarkup(oneLine(name));
  const record = escapeMarkup(oneLine(words.flakyRecord(facts, failure)));
  const places = escapeMarkup(oneLine(clip(words.failurePlaces(facts, failure), 200)));
  const owners = item?.owners.slice(0, 3).map(md.htmlName).join(' ');
  const message = clip(words.failureMessage(facts, failure), longest);
  const body = message === '' ? words.noMessage(failure) : md.preformatted(message);
  return md.details([title, places, owners, record].filter(Boolean).join(' · '), body, open);
}
