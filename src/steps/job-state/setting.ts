// Tells a retry in one job from the same command under another setting.
import { withFlaky } from '../../analysis/attempts.js';
import { digest } from '../../base/keys.js';
import { compare } from '../../base/text.js';
import { joinItems } from '../../timings/join-items.js';
import type { Measurement } from '../record.js';

/** These differ between two steps, or two lines of a script, that do the same. */
const OF_THE_STEP =
  /^(_|SHLVL|OLDPWD|GITHUB_(ACTION(_.*)?|OUTPUT|ENV|PATH|STATE|STEP_SUMMARY|ARTIFACTS.*)|(ACTIONS|INPUT|STATE|SHARDWISE_JOB)(_.*)?)$/;

export function settingOf(command: readonly string[]): string {
  const variables = Object.entries(process.env).filter(([name]) => !OF_THE_STEP.test(name));
  return digest(JSON.stringify([command, variables.sort(([a], [b]) => compare(a, b))]));
}

/** A retry replaces the measurement before it, and what passed only now is flaky. */
export function afterRetry(earlier: Measurement | undefined, later: Measurement): Measurement {
  return earlier ? { ...later, items: withFlaky(earlier.items, later.items) } : later;
}

/** What several commands of one job measured, as one. */
export function joinMeasurements(given: readonly Measurement[]): Measurement | undefined {
  const all = given.toSorted((a, b) => a.finishedAt - b.finishedAt);
  const [first] = all;
  if (!first) return undefined;
  // `record` has no exit code. After `run`, it reads reports of the tests that `run` has measured already.
  const runs = all.filter(({ exitCode }) => exitCode !== undefined);
  const ran = new Set(runs.flatMap(({ items }) => items.map(({ id }) => id)));
  const measured = all.flatMap(({ exitCode, items }) =>
    items.filter(({ id }) => exitCode !== undefined || !ran.has(id)),
  );
  const views = [...new Set(all.flatMap(({ view }) => view ?? []))].sort().join() || undefined;
  // A later attempt can build on one command's passes, but not on a mixture.
  const [only, other] = runs.length > 0 ? runs : all;
  return {
    items: [...joinItems(measured).values()],
    exact: all.some(({ exact }) => exact),
    startedAt: first.startedAt,
    finishedAt: (all.at(-1) ?? first).finishedAt,
    view: runs.some(({ view }) => view === undefined) ? undefined : views && digest(views),
    stopped: all.find(({ stopped }) => stopped)?.stopped,
    exitCode: (all.find(({ exitCode }) => exitCode) ?? first).exitCode,
    queue: all.find(({ queue }) => queue)?.queue,
    partial: all.find(({ partial }) => partial)?.partial,
    ...(!other && { terms: only?.terms, starts: only?.starts }),
  };
}
