// The journals that plugins write: one file for each process, with one event a line.
import { randomUUID } from 'node:crypto';
import { appendFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import * as v from 'valibot';
import { sumOf } from '../../base/numbers.js';
import type { ItemOutcome, ItemResult, TestResult } from '../../model/results.js';
import { readSource } from '../files.js';
import type { PluginEvent } from './protocol.js';

const LONGEST_MESSAGE = 2000;
const seconds = v.fallback(v.pipe(v.number(), v.finite(), v.minValue(0)), 0);
const [file, texts] = [v.string(), v.array(v.string())];
const EVENT: v.GenericSchema<unknown, PluginEvent> = v.variant('type', [
  v.object({ type: v.literal('announced'), files: texts, optional: v.optional(texts) }),
  v.object({ type: v.picklist(['done', 'unread']) }),
  v.object({ type: v.literal('other'), name: v.string() }),
  v.object({ type: v.picklist(['info', 'warning', 'refusal', 'failure']), message: v.string() }),
  v.object({ type: v.literal('start'), file, at: v.optional(v.number()) }),
  v.object({ type: v.literal('end'), file, seconds, cached: v.optional(v.boolean()) }),
  v.object({ type: v.literal('error'), file, message: v.string() }),
  v.object({ type: v.literal('due'), file, names: v.optional(texts) }),
  v.object({ type: v.literal('names'), file, names: texts, values: v.optional(texts) }),
  v.object({
    type: v.literal('test'),
    file,
    name: v.string(),
    seconds,
    outcome: v.picklist(['passed', 'failed', 'skipped']),
    message: v.nullish(v.string()),
    was: v.optional(v.string()),
    flaky: v.nullish(v.string()),
    line: v.fallback(v.nullish(v.pipe(v.number(), v.integer(), v.minValue(1))), undefined),
  }),
]);

/** The events of each process, in the order in which the processes began. */
export function readJournals(folder: string): PluginEvent[][] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.jsonl'));
  return names.sort().map((name) => readJournal(path.join(folder, name)));
}

export function readJournal(journal: string): PluginEvent[] {
  return readSource(journal).split('\n').flatMap(parseEvent);
}

function parseEvent(line: string): PluginEvent[] {
  try {
    return [v.parse(EVENT, JSON.parse(line))];
  } catch {
    // The last line of a process that was killed may be cut short.
    return [];
  }
}

export function openJournal(home: string): (...events: PluginEvent[]) => void {
  const journal = path.join(home, 'events', `${Date.now()}-${randomUUID()}.jsonl`);
  return (...events) => {
    appendFileSync(journal, events.map((event) => `${JSON.stringify(event)}\n`).join(''));
  };
}

export function messagesIn(events: readonly PluginEvent[], type: 'info' | 'warning' | 'refusal' | 'failure'): string[] {
  return [...new Set(events.flatMap((event) => (event.type === type ? [event.message] : [])))];
}

/** A result that was read from a report, as the events that a plugin would have written. */
export function eventsOf({ seconds, outcome, tests, message }: ItemResult, file: string): PluginEvent[] {
  const isUnexplained =
    (outcome === 'failed' || outcome === 'crashed') && !tests.some((test) => test.outcome === 'failed');
  return [
    { type: 'start', file },
    ...tests.map((test) => ({ type: 'test' as const, file, ...test })),
    ...(isUnexplained ? [{ type: 'error' as const, file, message: message ?? 'It failed outside its tests.' }] : []),
    { type: 'end', file, seconds, cached: outcome === 'cached' },
  ];
}

interface Progress {
  unfinished: number;
  seconds: number;
  cached?: boolean;
  lastStart?: number;
  error?: string;
  readonly tests: TestResult[];
}

/** The items in the order in which they started. `idOf` gives nothing for a file that is no item. */
export function itemsIn(
  events: readonly PluginEvent[],
  idOf: (file: string) => string | undefined,
  stoppedAt?: number,
): ItemResult[] {
  const items = new Map<string, Progress>();
  for (const event of events) {
    if (!('file' in event) || event.type === 'names' || event.type === 'due') continue;
    const id = idOf(event.file);
    if (id === undefined) continue;
    const item = items.get(id) ?? { unfinished: 0, seconds: 0, tests: [] };
    items.set(id, item);
    if (event.type === 'start') {
      item.unfinished++;
      item.lastStart = event.at;
    } else if (event.type === 'error') item.error ??= tidyMessage(event.message);
    else if (event.type === 'end') {
      item.unfinished--;
      item.seconds += event.seconds;
      item.cached ||= event.cached;
    } else item.tests.push(testOf(event));
  }
  return [...items].map(([id, item]) => {
    const outcome = outcomeOf(item);
    const message = item.error ?? (outcome === 'crashed' ? 'The runner stopped before this item finished.' : undefined);
    const total = item.seconds || sumOf(item.tests, (test) => test.seconds);
    const result = { id, seconds: total, outcome, tests: item.tests, ...(message === undefined ? {} : { message }) };
    if (stoppedAt === undefined || item.unfinished <= 0 || item.lastStart === undefined) return result;
    return { ...result, seconds: item.seconds + Math.max(0, stoppedAt - item.lastStart) / 1000, unfinished: true };
  });
}

function testOf({ name, seconds, outcome, message, flaky, line }: PluginEvent & { type: 'test' }): TestResult {
  const isFlaky = outcome === 'passed' && typeof flaky === 'string';
  return {
    name,
    seconds,
    outcome,
    ...(outcome === 'failed' && message && { message: tidyMessage(message) }),
    ...(isFlaky && { flaky: tidyMessage(flaky) }),
    ...((outcome === 'failed' || isFlaky) && line && { line }),
  };
}

function outcomeOf({ tests, error, unfinished, cached }: Progress): ItemOutcome {
  const ran = tests.some((test) => test.outcome !== 'skipped');
  if (tests.some((test) => test.outcome === 'failed')) return 'failed';
  if (unfinished > 0) return 'crashed';
  if (error !== undefined) return ran ? 'failed' : 'crashed';
  return cached ? 'cached' : ran ? 'passed' : 'skipped';
}

function tidyMessage(message: string): string {
  return stripVTControlCharacters(message).trim().slice(0, LONGEST_MESSAGE);
}
