// Each of gotestsum's retries is a `go test` of its own, and so has its own journal.
import { append } from '../../base/lists.js';
import { OpenFailures } from '../../reports/formats/go-retries.js';
import type { PluginEvent } from './protocol.js';

/** The runs of one package under the same settings. */
interface Series {
  readonly open: OpenFailures;
  /** For each test, where its failures are among the kept events. */
  readonly failures: Map<string, number[]>;
}

/** Drops the tests of each retry, and makes the failures that it made good flaky. */
export function withRetriesFolded(events: readonly PluginEvent[]): readonly PluginEvent[] {
  if (!events.some((event) => event.type === 'try' && event.only !== undefined)) return events;
  const kept: PluginEvent[] = [];
  const all = new Map<string, Series>();
  const running = new Map<string, { series: Series; isRetry: boolean }>();
  for (const event of events) {
    if (event.type === 'try') {
      const { file, settings, only = '' } = event;
      const series = all.get(settings + file) ?? { open: new OpenFailures(), failures: new Map<string, number[]>() };
      all.set(settings + file, series);
      const isRetry = series.open.hasFailedBefore(only);
      running.set(file, { series, isRetry });
      if (!isRetry) series.open.add(event.failed);
      else if (series.open.retry(only, event)) markFlaky(kept, series.failures.get(only) ?? []);
      continue;
    }
    const run = event.type === 'test' ? running.get(event.file) : undefined;
    if (run && event.type === 'test') {
      // A test that fails again after it has recovered is a failure of its own.
      const isCounted = run.series.failures.get(event.name)?.some((at) => isFailure(kept[at]));
      if (run.isRetry && (event.outcome !== 'failed' || isCounted)) continue;
      if (event.outcome === 'failed') append(run.series.failures, event.name, kept.length);
    }
    kept.push(event);
  }
  return kept;
}

function isFailure(event: PluginEvent | undefined): event is PluginEvent & { type: 'test' } {
  return event?.type === 'test' && event.outcome === 'failed';
}

function markFlaky(events: PluginEvent[], places: readonly number[]): void {
  for (const at of places) {
    const event = events[at];
    if (isFailure(event)) events[at] = { ...event, outcome: 'passed', flaky: event.message ?? '' };
  }
}
