import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Log } from '../base/log.js';
import { asArgument, shellQuote } from '../base/text.js';
import { busyShards, isPart, knownIds, slowestSeconds } from '../model/plan-queries.js';
import type { SPLIT_OUTPUTS } from '../options/outputs.js';
import { loadAdapter, type Assignment } from '../steps/assignment.js';
import { PLAN_FILE } from '../steps/job-state/handover.js';
import type { SharedPlan } from '../store/store.js';

/** GitHub allows a job 1 MB of outputs, which it counts in UTF-16. */
const MOST_CHARACTERS = 500_000;

/**
 * Stands for a list that is too long, and fails wherever it is used. A POSIX shell stops at the unset variable. Passed
 * on unexpanded, it is an unknown option and a missing file. It is no JSON either.
 */
const TOO_LONG = '--shardwise-list-too-long-use-test-files-path ${SHARDWISE_LIST_TOO_LONG:?use-test-files-path}';

function fitted(name: string, value: string, log: Log): string {
  if (value.length <= MOST_CHARACTERS) return value;
  log.warn(
    `The output ${name} would have ${value.length} characters, more than GitHub allows, so a step that uses it will fail. ` +
      'Use test-files-path or shardwise run instead.',
  );
  return TOO_LONG;
}

async function testArgs({ plan, root, runner }: Assignment, ids: readonly string[]): Promise<string[]> {
  if (runner === undefined || ids.length === 0) return [];
  return (await loadAdapter(runner)).testArgs(ids, { root, allIds: knownIds(plan) });
}

/** Also writes the list that `test-files-path` names into `folder`. */
export async function splitOutputs(
  assignment: Assignment & SharedPlan,
  ids: readonly string[],
  folder: string,
  log: Log,
): Promise<Record<keyof typeof SPLIT_OUTPUTS, string>> {
  const { plan, shard, cacheHit } = assignment;
  const listPath = path.join(folder, 'test-files.txt');
  await writeFile(listPath, ids.map((id) => `${id}\n`).join(''));
  if (shard?.items.some(isPart)) {
    const message = 'This shard has parts of split items, which only shardwise run can select';
    if (ids.length > 0) log.info(`${message}. In test-files, a split item is whole on one shard.`);
    else log.warn(`${message}, and test-files is empty. Use shardwise run, or turn split-heavy off.`);
  }

  // GitHub refuses an empty matrix, so a suite with no tests gets one shard that has none.
  const busy = busyShards(plan);
  const matrix = busy.length > 0 ? busy : plan.shards.slice(0, 1);
  const include = matrix.map(({ shard: number, label, seconds }) => ({
    shard: number,
    label: label ?? `${number}/${matrix.at(-1)?.shard ?? number}`,
    seconds: Math.round(seconds),
  }));
  return {
    'test-files': fitted('test-files', ids.map(asArgument).map(shellQuote).join(' '), log),
    'test-files-json': fitted('test-files-json', JSON.stringify(ids), log),
    'test-files-path': listPath,
    'test-args': fitted('test-args', (await testArgs(assignment, ids)).map(shellQuote).join(' '), log),
    'has-tests': String(busy.some((one) => !shard || one.shard === shard.shard)),
    'shard-matrix': JSON.stringify(matrix.map(({ shard: number }) => number)),
    'total-shards': String(matrix.length),
    'shard-matrix-include': JSON.stringify(include),
    'estimated-seconds': String(Number((shard?.seconds ?? slowestSeconds(plan)).toFixed(3))),
    'plan-id': plan.id,
    'plan-path': path.join(folder, PLAN_FILE),
    'cache-hit': String(cacheHit),
  };
}
