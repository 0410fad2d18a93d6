import path from 'node:path';
import { attemptsJoined } from '../../analysis/attempts.js';
import { audit, type Verify } from '../../analysis/audit.js';
import { digest } from '../../base/keys.js';
import { silentLog } from '../../base/log.js';
import { option } from '../../base/option-names.js';
import { listSome } from '../../base/text.js';
import type { Audit, MergedRun } from '../../model/merged-run.js';
import { plannedIds } from '../../model/plan-queries.js';
import type { Imported } from '../../model/results.js';
import type { Timings } from '../../model/timings.js';
import { DEFAULT_SUITE, type Options } from '../../options/parse.js';
import type { Folded, StoredRun } from '../../store/store.js';
import { foldRun } from '../../timings/fold.js';
import { loadAdapter, runnerOf } from '../assignment.js';
import type { Context } from '../context.js';
import { readReportGlobs } from '../read-reports.js';
import { discoverIds } from '../split/items.js';

const NO_FINDINGS: Audit = { complete: true, findings: [], missingShards: [] };

/** Audits each suite of the run, folds its results into the timings, and saves them where that is allowed. */
export async function merge(options: Options, context: Context): Promise<MergedRun[]> {
  const named = options.name ?? DEFAULT_SUITE;
  const imports = options.reports.length > 0;
  const runs = await context.store.readRuns(options.name);
  if (runs.length === 0 && options.name !== undefined && !imports) await warnOfOtherSuites(options.name, context);
  if (runs.length === 0 || (imports && !runs.some((run) => run.suite === named))) {
    runs.push({
      suite: named,
      results: [],
      mayHaveExpired: context.store.folder === undefined && context.job.attempt > 1,
    });
  }

  const merged: MergedRun[] = [];
  for (const run of runs) {
    const imported = imports && run.suite === named ? await importReports(run, options, context) : [];
    merged.push(await mergeRun(run, imported, options, context));
  }
  return merged;
}

/** A misspelt name would otherwise look like a run without tests, and switch the audit off. */
async function warnOfOtherSuites(name: string, { store, log }: Context): Promise<void> {
  const others = (await store.suiteKeys().catch(() => [])).map((key) => JSON.stringify(key));
  if (others.length === 0) return;
  log.warn(
    `${option('name')} is ${JSON.stringify(name)}, but this run has only ${listSome(others)}. Correct it, or leave it out to merge all.`,
  );
}

function verdictOn(run: StoredRun, verify: Verify, { job }: Context): Audit {
  // Outside CI, a list that was printed and never recorded was most likely only looked at.
  return audit(run, run.onlyStarted && job.run === '' && verify === 'on' ? 'off' : verify);
}

async function mergeRun(
  run: StoredRun,
  imported: readonly Imported[],
  { verify }: Options,
  context: Context,
): Promise<MergedRun> {
  const results = attemptsJoined(run.results);
  const onlyImports = imported.length > 0 && results.length === 0 && (!run.plan || run.onlyStarted);
  const plan = onlyImports ? undefined : run.plan;
  const verdict = onlyImports ? NO_FINDINGS : verdictOn(run, verify, context);
  const now = Date.now();

  const fold = (timings: Timings): Folded => {
    // Without its plan, a part of an item cannot be told from the whole.
    const first = foldRun(timings, { plan, results: plan ? results : [], complete: verdict.complete, now });
    if (imported.length === 0) return first;
    const second = foldRun(first.timings, { results: imported, complete: false, now });
    return { timings: second.timings, changed: first.changed + second.changed };
  };
  const passed = verdict.findings.every(({ level }) => level !== 'error');
  const update = await context.store.updateTimings(run, fold, passed);
  if (passed && plan?.batches) await context.store.clearQueues(results);
  const runner = runnerOf(plan);
  const adapter = runner && (await loadAdapter(runner));
  const canSplit = !adapter || adapter.units !== undefined;
  return {
    suite: run.suite,
    plan,
    canSplit,
    staysUp: adapter?.staysUp,
    results: [...results, ...imported],
    audit: verdict,
    ...update,
  };
}

/** The reports as one result, matched to whatever ids are known: the plan's, the checkout's or the stored ones. */
async function importReports(
  { suite, plan }: StoredRun,
  options: Options,
  { store, workspace, log, job }: Context,
): Promise<Imported[]> {
  const root = path.resolve(workspace, options.workingDirectory);
  let ids = plan ? plannedIds(plan) : (await discoverIds(options, { root, workspace, log: silentLog })).ids;
  if (ids.length === 0) ids = [...((await store.readTimings(suite))?.timings.entries.keys() ?? [])];
  const items = await readReportGlobs('reports', options.reports, { ids, root, keepUnmatched: true }, log);
  if (items.length === 0) return [];
  const id = digest(JSON.stringify(items));
  return [
    {
      version: 1,
      id,
      suite,
      planId: '',
      run: job.run,
      attempt: job.attempt,
      leg: job.leg,
      exact: false,
      finishedAt: Date.now(),
      items,
    },
  ];
}
