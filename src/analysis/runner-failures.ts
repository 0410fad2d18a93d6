// A coverage threshold or a broken set-up fails the runner and no test. Such a run must not look green.
import { groupBy } from '../base/lists.js';
import { listSome } from '../base/text.js';
import { hasFailed, type Imported, type Result, type RunnerError } from '../model/results.js';
import type { RunTest } from './items.js';

function errorsOf({ errors = [], items, exitCode = 0, stopped }: Result | Imported): readonly RunnerError[] {
  if (errors.length > 0 || items.some((item) => hasFailed(item) && !item.unrun)) return errors;
  const unrun = items.filter((item) => item.unrun).map(({ id }) => id);
  if (exitCode === 0 && unrun.length === 0) return [];
  const what = exitCode === 0 ? 'stopped early' : `exited with code ${exitCode}`;
  const left = unrun.length > 0 ? `\nIt did not get through ${listSome(unrun)}.` : '';
  return [
    { message: stopped ?? `The runner ${what}, but reported no failed test. The job's log should say why.${left}` },
  ];
}

/** The failures that belong to no item. A set-up that failed on every shard is one failure. */
export function runnerFailures(results: readonly (Result | Imported)[]): (RunTest & Pick<RunnerError, 'file'>)[] {
  const all = results
    .toSorted((a, b) => (a.shard ?? 0) - (b.shard ?? 0))
    .flatMap((result) => errorsOf(result).map((error) => ({ ...error, result })));
  const groups = groupBy(all, ({ file, name, message, result: { shard, errors } }) =>
    JSON.stringify(errors?.length ? [file, name ?? message.split('\n', 1)] : shard),
  );
  return [...groups.values()].map((same) => ({
    file: same[0]?.file,
    name: same[0]?.name ?? (same[0]?.file === undefined ? 'The runner failed' : ''),
    outcome: 'error',
    seconds: 0,
    shards: [...new Set(same.flatMap(({ result }) => result.shard ?? []))],
    faults: same.map(({ result: { shard, leg }, message, line }) => ({ shard, leg, message, line })),
  }));
}
