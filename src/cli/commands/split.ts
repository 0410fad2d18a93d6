import { printable } from '../../base/text.js';
import type { Result } from '../../model/results.js';
import type { RawOptions } from '../../options/parse.js';
import { planTable } from '../../render/terminal/split.js';
import type { Assignment } from '../../steps/assignment.js';
import { earlierFor } from '../../steps/job-state/measurements.js';
import { earlierForList, listedIds } from '../../steps/rerun.js';
import { needsCommand, split } from '../../steps/split/index.js';
import { logAssignment } from '../../steps/split/log.js';
import { openContext } from '../host.js';
import { findHandover, optionsWithShard } from '../resolve-shard.js';
import { log, printLines } from '../terminal.js';
import type { Arguments } from './subcommand.js';

/** The assignment, and the earlier result whose passes its list leaves out. */
async function assign(raw: RawOptions, json: boolean): Promise<[Assignment, Result | undefined]> {
  const handover = await findHandover(raw);
  if (handover?.assignment.plan.batches && !json) throw needsCommand();
  if (handover) return [handover.assignment, await earlierFor(handover, undefined, log)];
  const options = optionsWithShard(raw);
  const context = openContext(options);
  // Under a queue, printing the plan starts no shard.
  const assignment = await split(options, context, { dryRun: json && options.settings.queue === true });
  const { shard } = assignment;
  return [assignment, shard && (await earlierForList({ ...assignment, shard }, options, context))];
}

export async function splitCommand({ options: raw, switched: json }: Arguments): Promise<void> {
  const [assignment, earlier] = await assign(raw, json);
  const { plan, shard } = assignment;
  if (json) printLines([JSON.stringify(plan)]);
  else printLines(shard ? await listedIds({ ...assignment, shard }, earlier, log) : planTable(plan).map(printable));
  logAssignment(assignment, log);
}
