// `go test -json` is the report. This keeps it, and prints what Go would have printed without the flag.
import { closeSync, openSync, writeSync } from 'node:fs';
import * as v from 'valibot';
import { isPanic, type GoEndings } from '../../../reports/formats/go-retries.js';
import type { OutputSink } from '../../adapter.js';

const EVENT = v.object({
  Action: v.string(),
  Package: v.optional(v.string()),
  Test: v.optional(v.string()),
  Output: v.optional(v.string()),
});
type Event = v.InferOutput<typeof EVENT>;

/** What the user asked for: `-json`, `-v` or neither. */
export type Verbosity = 'json' | 'verbose' | 'quiet';

function parseEvent(line: string): Event | undefined {
  try {
    return v.parse(EVENT, JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** The output of everything but the tests that passed or were skipped, which includes a test that never ended. */
function failuresIn(events: readonly Event[]): string {
  const fine = new Set(events.filter(({ Action }) => Action === 'pass' || Action === 'skip').map(({ Test }) => Test));
  for (const { Action, Test } of events) if (Action === 'fail') fine.delete(Test);
  return events
    .filter(({ Test, Output = '' }) => !fine.has(Test) && !/^=== (RUN|PAUSE|CONT|NAME) /.test(Output))
    .map(({ Output = '' }) => Output)
    .join('');
}

/** Gathers how each package's tests and subtests ended. A package that panicked is left out. */
export function verdictLog(): {
  readonly hear: (event: Event) => void;
  readonly byPackage: () => Map<string, GoEndings>;
} {
  const all = new Map<string, { failed: string[]; passed: string[] }>();
  const panicked = new Set<string>();
  return {
    hear({ Action, Package = '', Test, Output }) {
      if (isPanic(Output)) panicked.add(Package);
      if (Test === undefined || (Action !== 'pass' && Action !== 'fail')) return;
      const own = all.get(Package) ?? { failed: [], passed: [] };
      all.set(Package, own);
      own[Action === 'pass' ? 'passed' : 'failed'].push(Test);
    },
    byPackage: () => new Map([...all].filter(([name]) => !panicked.has(name))),
  };
}

export function goOutput(
  report: string,
  verbosity: Verbosity,
  write: (text: string) => void,
  hear: (event: Event) => void,
): OutputSink {
  const file = openSync(report, 'w');
  const running = new Map<string, Event[]>();
  return {
    line(text) {
      writeSync(file, `${text}\n`);
      const event = parseEvent(text);
      if (event) hear(event);
      if (!event || verbosity === 'json') write(`${text}\n`);
      else if (verbosity === 'verbose' || event.Package === undefined) write(event.Output ?? '');
      else if (event.Test === undefined && ['pass', 'skip', 'fail'].includes(event.Action)) {
        const events = running.get(event.Package) ?? [];
        running.delete(event.Package);
        write(event.Action === 'fail' ? failuresIn(events) : (events.findLast(({ Output }) => Output)?.Output ?? ''));
      } else if (running.has(event.Package)) running.get(event.Package)?.push(event);
      else running.set(event.Package, [event]);
    },
    close() {
      for (const events of running.values()) write(failuresIn(events));
      closeSync(file);
    },
  };
}
