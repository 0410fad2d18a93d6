// The journals that plugins write: one file for each process, with one event a line.
import { randomUUID } from 'node:crypto';
import { appendFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import * as v from 'valibot';
import { sumOf } from '../../base/numbers.js';
import { idOf } from '../../base/paths.js';
import { lineIn } from '../../base/places.js';
import { UNRUN, type ItemOutcome, type ItemResult, type RunnerError, type TestResult } from '../../model/results.js';
import { readSource } from '../files.js';
import type { PluginEvent } from './protocol.js';
import { withRetriesFolded } from './retries.js';

const LONGEST_MESSAGE = 2000;
const MOST_ERRORS = 50;
const seconds = v.fallback(v.pipe(v.number(), v.finite(), v.minValue(0)), 0);
const line = v.fallback(v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))), undefined);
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
  v.object({
    type: v.literal('outside'),
    message: v.string(),
    file: v.optional(file),
    name: v.optional(v.string()),
    line,
  }),
  v.object({ type: v.literal('unrun'), file }),
  v.object({
    type: v.literal('try'),
    file,
    settings: v.string(),
    only: v.optional(v.string()),
    failed: texts,
    passed: texts,
  }),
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
    line,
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

function parseEvent(text: string): PluginEvent[] {
  try {
    return [v.parse(EVENT, JSON.parse(text))];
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
export function eventsOf({ seconds, outcome, tests, message, unrun }: ItemResult, file: string): PluginEvent[] {
  const isUnexplained =
    !unrun && (outcome === 'failed' || outcome === 'crashed') && !tests.some((test) => test.outcome === 'failed');
  return [
    { type: 'start', file },
    ...tests.map((test) => ({ type: 'test' as const, file, ...test })),
    ...(isUnexplained ? [{ type: 'error' as const, file, message: message ?? 'It failed outside its tests.' }] : []),
    ...(unrun ? [{ type: 'unrun' as const, file }] : []),
    { type: 'end', file, seconds, cached: outcome === 'cached' },
  ];
}

interface Progress {
  unfinished: number;
  seconds: number;
  cached?: boolean;
  lastStart?: number;
  error?: string;
  unrun?: boolean;
  readonly tests: TestResult[];
}

/** The items in the order in which they started. `itemOf` gives nothing for a file that is no item. */
export function itemsIn(
  events: readonly PluginEvent[],
  itemOf: (file: string) => string | undefined,
  stoppedAt?: number,
): ItemResult[] {
  const items = new Map<string, Progress>();
  for (const event of withRetriesFolded(events)) {
    if (
      !('file' in event) ||
      event.type === 'names' ||
      event.type === 'due' ||
      event.type === 'outside' ||
      event.type === 'try'
    )
      continue;
    const id = itemOf(event.file);
    if (id === undefined) continue;
    const item = items.get(id) ?? { unfinished: 0, seconds: 0, tests: [] };
    items.set(id, item);
    if (event.type === 'start') {
      item.unfinished++;
      item.lastStart = event.at;
    } else if (event.type === 'error') item.error ??= tidyMessage(event.message);
    else if (event.type === 'unrun') item.unrun = true;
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
    if (stoppedAt === undefined && item.unrun && outcome !== 'failed' && item.error === undefined)
      return { ...result, ...UNRUN };
    if (stoppedAt === undefined || item.unfinished <= 0 || item.lastStart === undefined) return result;
    return { ...result, seconds: item.seconds + Math.max(0, stoppedAt - item.lastStart) / 1000, unfinished: true };
  });
}

/** Whether a failure kept tests of some file from running, and no later process took up that file again. */
export function leftTestsUnrun(journals: readonly (readonly PluginEvent[])[]): boolean {
  const unrun = new Set<string>();
  for (const journal of journals) {
    for (const event of journal) if (event.type === 'start') unrun.delete(event.file);
    for (const event of journal) if (event.type === 'unrun') unrun.add(event.file);
  }
  return unrun.size > 0;
}

/** The failures that belong to no item, each once. `root` is the working directory. */
export function errorsIn(
  events: readonly PluginEvent[],
  root: string,
  itemOf: (file: string) => string | undefined,
): RunnerError[] {
  const errors = events.flatMap((event): RunnerError[] => {
    if (event.type !== 'outside' && (event.type !== 'error' || itemOf(event.file) !== undefined)) return [];
    const { message, file, name, line = lineIn(message, file) }: RunnerError = event;
    return [{ message: tidyMessage(message), ...(file && { file: idOf(root, file), line }), name }];
  });
  return [...new Map(errors.map((error) => [JSON.stringify(error), error])).values()].slice(0, MOST_ERRORS);
}

function testOf(event: PluginEvent & { type: 'test' }): TestResult {
  const { file, name, seconds, outcome, message, flaky } = event;
  const isFlaky = outcome === 'passed' && typeof flaky === 'string';
  // A long message is cut before its stack.
  const line = event.line ?? lineIn((isFlaky ? flaky : message) ?? undefined, file);
  return {
    name,
    seconds,
    outcome,
    ...(outcome === 'failed' && message && { message: tidyMessage(message) }),
    ...(isFlaky && { flaky: tidyMessage(flaky) }),
    ...((outcome === 'failed' || isFlaky) && line && { line }),
  };
}

function outcomeOf({ tests, error, unfinished, unrun, cached }: Progress): ItemOutcome {
  const ran = tests.some((test) => test.outcome !== 'skipped');
  if (tests.some((test) => test.outcome === 'failed')) return 'failed';
  if (unfinished > 0) return 'crashed';
  if (error !== undefined) return ran ? 'failed' : 'crashed';
  if (unrun) return 'crashed';
  return cached ? 'cached' : ran ? 'passed' : 'skipped';
}

function tidyMessage(message: string): string {
  return stripVTControlCharacters(message).trim().slice(0, LONGEST_MESSAGE);
}
