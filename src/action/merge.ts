import path from 'node:path';
import * as core from '@actions/core';
import { runFacts } from '../analysis/facts.js';
import { nonce } from '../base/keys.js';
import type { MERGE_OUTPUTS } from '../options/outputs.js';
import type { Options } from '../options/parse.js';
import { mergeSummary } from '../render/markdown/merge.js';
import { mergeLines } from '../render/terminal/merge.js';
import { enforceAudit } from '../steps/merge/enforce-audit.js';
import { MERGED_FILES, writeMergedFiles } from '../steps/merge/files.js';
import { merge } from '../steps/merge/index.js';
import { annotate } from './annotations.js';
import { defaultBranch } from './default-branch.js';
import { log, openContext, recordingOf, TEMP, writeSummary } from './host.js';

export async function mergeStep(options: Options): Promise<void> {
  const context = await openContext(recordingOf(options));
  const runs = (await merge(options, context)).map((run) => ({ ...run, defaultBranch: defaultBranch() }));
  const folder = path.join(TEMP, `merge-${nonce()}`);
  await writeMergedFiles(runs, folder, options.name, context);

  const outputs: Record<keyof typeof MERGE_OUTPUTS, string> = {
    saved: String(runs.some((run) => run.saved)),
    changed: String(runs.reduce((sum, run) => sum + run.changed, 0)),
    complete: String(runs.every((run) => run.audit.complete)),
    flaky: String(runs.reduce((sum, run) => sum + runFacts(run).flaky.length, 0)),
    'timings-path': path.join(folder, MERGED_FILES.timings),
    'junit-path': path.join(folder, MERGED_FILES.junit),
    'html-path': path.join(folder, MERGED_FILES.html),
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  for (const line of runs.flatMap((run) => mergeLines(run))) log.info(line);
  annotate(runs, options.workingDirectory);
  await writeSummary(mergeSummary(runs));
  enforceAudit(runs, log);
}
