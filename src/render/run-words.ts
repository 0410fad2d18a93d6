import type { RunFacts, RunFailure } from '../analysis/facts.js';
import type { ShardLeg } from '../analysis/items.js';
import { amount, number, percent } from '../base/format.js';
import { maxOf, sumOf } from '../base/numbers.js';
import { formatSeconds, listSome } from '../base/text.js';
import { slowestSeconds } from '../model/plan-queries.js';
import { FLAKY_DAYS, timesFlaky } from '../timings/flaky-record.js';

// The words of a run that read the same in every medium. Those that hold a name must be escaped by their callers.

export const NOTHING_TO_MERGE = 'This run has no plan and no result, so there is nothing to report.';

/** `2 failed, 1,204 passed (1 flaky), 3 skipped`, after any missing shards. */
export function headline({ totals, noun, shards, status, flaky }: RunFacts): string {
  const missing = shards.filter(({ state }) => state === 'missing').length;
  const counts = (['failed', 'error', 'passed', 'skipped'] as const)
    .filter((outcome) => totals[outcome] > 0)
    .map((outcome, index) => {
      if (outcome === 'error') return amount(totals.error, 'error');
      const ofThem = outcome === 'passed' && flaky.length > 0 ? ` (${number(flaky.length)} flaky)` : '';
      return `${index === 0 ? amount(totals[outcome], noun) : number(totals[outcome])} ${outcome}${ofThem}`;
    });
  if (missing > 0) counts.unshift(`${amount(missing, 'shard')} missing`);
  return counts.join(', ') || (status === 'empty' ? 'nothing to merge' : 'no tests reported');
}

export function balanceSentence({ balance, run, seconds, shards, manyLegs }: RunFacts): string | undefined {
  if (!balance) return seconds > 0 ? `The reports hold ${formatSeconds(seconds)} of tests.` : undefined;
  const timed = run.plan !== undefined && balance.slowest.predicted !== undefined;
  const predicted = timed ? ` The plan predicted ${formatSeconds(slowestSeconds(run.plan))}.` : '';
  const tail = predicted + (manyLegs ? " A shard's time is the mean of its legs." : '');
  const took = formatSeconds(balance.seconds);
  const partial = shards.some(({ state }) => state === 'missing' || state === 'unread');
  if (balance.shards === 1) return `The one shard${partial ? ' with a report' : ''} took ${took}.${tail}`;
  const excess = balance.ideal > 0 ? balance.seconds / balance.ideal - 1 : 0;
  const gap =
    excess < 0.0005 ? 'which is the ideal' : `${percent(excess)} above the ideal of ${formatSeconds(balance.ideal)}`;
  return `The slowest of ${balance.shards} shards${partial ? ' with a report' : ''} took ${took}, ${gap}.${tail}`;
}

export function auditSentence({ run: { audit, plan }, shards }: RunFacts): string {
  const errors = audit.findings.filter(({ level }) => level === 'error').length;
  const warnings = audit.findings.length - errors;
  const found = [errors > 0 && amount(errors, 'error'), warnings > 0 && amount(warnings, 'warning')].filter(Boolean);
  const missing = shards.filter(({ state }) => state === 'missing').map(({ shard }) => shard);
  const absent =
    missing.length > 0 ? ` Missing: ${missing.length > 1 ? 'shards' : 'shard'} ${listSome(missing, 10)}.` : '';
  if (found.length > 0) return `${errors > 0 ? 'failed' : 'incomplete'}, with ${found.join(' and ')}.${absent}`;
  if (!plan) return 'nothing to check, since there is no plan.';
  return 'complete. Every shard reported, and no item was lost or run twice.';
}

export function timingsSentence({ run: { saved, changed, whyNotSaved } }: RunFacts): string {
  if (saved) return `saved, with ${number(changed)} ${changed === 1 ? 'entry' : 'entries'} changed.`;
  return whyNotSaved ? `not saved, because ${whyNotSaved.replace(/\.$/, '')}.` : 'not saved.';
}

/** If all items slow down alike, none is listed as slower, so the slowdown gets a sentence of its own. */
export function driftSentence({ items, run }: RunFacts): string | undefined {
  const known = items.filter((item) => item.clean && run.before.entries.has(item.id));
  const before = sumOf(known, (item) => run.before.entries.get(item.id)?.seconds ?? 0);
  const now = sumOf(known, (item) => item.wholeSeconds);
  if (known.length < 10 || before === 0 || now < Math.max(before * 1.25, before + 10)) return undefined;
  return `Together, the ${number(known.length)} items with a timing took ${percent(now / before - 1)} longer than on the default branch.`;
}

export function coOwnedNote({ items }: RunFacts): string {
  return items.some(({ owners }) => owners.length > 1) ? 'A co-owned item counts for each of its teams.' : '';
}

/** `shard 2`, or `shard 2 (windows)` where the leg tells jobs apart. Empty for imported reports. */
export function placeName({ manyLegs }: RunFacts, { shard, leg }: ShardLeg): string {
  if (shard === undefined) return '';
  return manyLegs && leg !== '' ? `shard ${shard} (${leg})` : `shard ${shard}`;
}

/** The file and the name, as far as it has them. */
export function titleOf({ item, file = item?.id, name }: RunFailure): string[] {
  return [file ?? '', name].filter(Boolean);
}

export function noMessage({ outcome }: RunFailure): string {
  return outcome === 'passed' ? 'It passed on a retry. The runner kept no error.' : 'The report gives no message.';
}

/** `flaky on main 3 times in 30 days`, or nothing. */
export function flakyRecord({ run }: RunFacts, { item, name }: RunFailure): string {
  const now = maxOf(run.results, ({ finishedAt }) => finishedAt);
  const times = item ? timesFlaky(run.before, item.id, name, now) : 0;
  if (times === 0) return '';
  return `flaky on ${run.defaultBranch ?? 'the default branch'} ${times === 1 ? 'once' : `${number(times)} times`} in ${FLAKY_DAYS} days`;
}

export function failurePlaces(facts: RunFacts, { faults }: Pick<RunFailure, 'faults'>): string {
  return listSome([...new Set(faults.map((fault) => placeName(facts, fault)))].filter(Boolean), 4);
}

/** Each different message once, under the places that gave it where they disagree. */
export function failureMessage(facts: RunFacts, { faults }: Pick<RunFailure, 'faults'>): string {
  const messages = [...new Set(faults.map((fault) => fault.message))].filter((message) => message.trim() !== '');
  if (messages.length < 2) return messages[0] ?? '';
  const labelled = messages.slice(0, 4).map((message) => {
    const places = failurePlaces(facts, { faults: faults.filter((fault) => fault.message === message) });
    return places === '' ? message : `On ${places}:\n${message}`;
  });
  return labelled.join('\n\n');
}
