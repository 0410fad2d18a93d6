import { silentLog } from '../../base/log.js';
import { option } from '../../base/option-names.js';
import type { Result } from '../../model/results.js';
import { DEFAULT_SUITE } from '../../options/parse.js';
import { assignmentOf } from '../../steps/assignment.js';
import { earlierFor, keeperFor } from '../../steps/job-state/measurements.js';
import { readShardReports, record, type Measurement, type ShardAssignment } from '../../steps/record.js';
import { earlierForList, listMeasurement } from '../../steps/rerun.js';
import { countDifference, shardOf } from '../../steps/split/compare-plan.js';
import { needsCommand, split } from '../../steps/split/index.js';
import { openContext } from '../host.js';
import { findHandover, shardOptions } from '../resolve-shard.js';
import { log } from '../terminal.js';
import type { Arguments } from './subcommand.js';

async function measure(
  assignment: ShardAssignment,
  reports: readonly string[],
  earlier: Result | undefined,
): Promise<Measurement> {
  if (assignment.plan.batches) throw needsCommand();
  if (reports.length === 0 && assignment.shard.items.length > 0) {
    log.warn(`${option('reports')} is not set, so this shard is recorded with no timings. Give --reports.`);
  }
  const items = await readShardReports(assignment, reports, log);
  return listMeasurement({ exact: false, finishedAt: Date.now(), items }, assignment.root, earlier);
}

export async function recordCommand({ options: raw }: Arguments): Promise<void> {
  const handover = await findHandover(raw);
  if (handover) {
    const keep = await keeperFor(handover, handover.reports);
    await keep(
      await measure(handover.assignment, handover.reports, await earlierFor(handover, undefined, silentLog)),
      log,
    );
    return;
  }
  const options = shardOptions(raw);
  const context = openContext(options);
  // The tests ran on the plan that split gave, whatever has happened to the files and timings since.
  const started =
    options.planFile === undefined
      ? await context.store.startedPlan(options.name ?? DEFAULT_SUITE, options.shard)
      : undefined;
  const planned =
    started && countDifference(started, options.settings.shards).length === 0
      ? assignmentOf(started, options, context.workspace)
      : await split(options, context);
  const assignment = { ...planned, shard: shardOf(planned.plan, options.shard) };
  const earlier = await earlierForList(assignment, options, { ...context, log: silentLog });
  await record(assignment, await measure(assignment, options.reports, earlier), context);
}
