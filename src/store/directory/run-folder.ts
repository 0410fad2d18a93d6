import { mkdir, rename, rm, rmdir } from 'node:fs/promises';
import path from 'node:path';
import { latestResults } from '../../analysis/attempts.js';
import { digest, suiteKey } from '../../base/keys.js';
import type { Log } from '../../base/log.js';
import type { Plan } from '../../model/plan.js';
import { hasFailed, type Result } from '../../model/results.js';
import { readPlan, readResult } from '../formats.js';
import { readStored, writeAtomically } from '../json-file.js';
import type { StoredRun } from '../store.js';
import { namesIn, readOrWarn } from './files.js';

const FAILED = 'failed.txt';

/**
 * One suite's run that waits for its merge:
 *
 *     plan-<digest>.json
 *     started-<shard>.txt                    which plan the shard was given
 *     result-<shard>-<leg>-<unique>.json
 *     queue-<digest>/                        one leg's seats and claims
 *     failed.txt                             the results that a merge has failed on
 *
 * No two jobs of a run write different content under one name, so their folders can be copied over each other.
 * A merge moves a run with failed tests to `last-run` beside this folder, from where a re-run takes it up again.
 */
export class RunFolder {
  /** What `read` saw and understood, and a merge may therefore delete. */
  private consumable: readonly string[] = [];
  private isRed = false;

  constructor(
    readonly folder: string,
    private readonly key: string,
    private readonly log: Log,
  ) {}

  async start(plan: Plan, shard: number): Promise<void> {
    await this.writePlan(plan);
    await writeAtomically(this.file(`started-${shard}.txt`), plan.id);
  }

  async startedPlan(shard: number): Promise<Plan | undefined> {
    const id = await this.text(`started-${shard}.txt`);
    return id === undefined ? undefined : this.plan(planName(id));
  }

  async begunPlan(shard: number): Promise<Plan | undefined> {
    const names = (await namesIn(this.folder)).filter((name) => /^started-\d+\.txt$/.test(name));
    const [id, ...others] = new Set(await Promise.all(names.map((name) => this.text(name))));
    return id === undefined || others.length > 0 || names.includes(`started-${shard}.txt`)
      ? undefined
      : this.plan(planName(id));
  }

  async resume(run: string, fits: (plan: Plan) => boolean): Promise<Plan | undefined> {
    if (await this.merged().planOf(run, fits)) {
      // Only one shard's rename can succeed, and only while no other run has begun.
      await rmdir(this.folder).catch(() => undefined);
      await rename(this.merged().folder, this.folder).catch(() => undefined);
    }
    return this.planOf(run, fits);
  }

  /** The results whose file names start like this. */
  async results(prefix = 'result-'): Promise<Result[]> {
    const names = (await namesIn(this.folder)).filter((name) => name.startsWith(prefix) && name.endsWith('.json'));
    const results = await Promise.all(names.map((name) => readOrWarn(this.file(name), readResult, this.log)));
    return results.filter((result) => result !== undefined);
  }

  /** Replaces what the same shard and leg recorded here before, other than in an earlier attempt of the same run. */
  async add(result: Result, plan: Plan): Promise<void> {
    const job = `result-${result.shard}-${digest(result.leg)}-`;
    const attempts = result.attempt > 1 ? await this.results(job) : [];
    const kept = attempts
      .filter(({ run, attempt }) => run === result.run && attempt < result.attempt)
      .map(({ id }) => `${job}${id}.json`);
    const earlier = (await namesIn(this.folder)).filter((name) => name.startsWith(job) && !kept.includes(name));
    await this.writePlan(plan);
    await writeAtomically(this.file(`${job}${result.id}.json`), JSON.stringify(result));
    await this.remove(earlier);
  }

  async read(): Promise<StoredRun | undefined> {
    const names = await namesIn(this.folder);
    const resultNames = names.filter((name) => /^result-.*\.json$/.test(name));
    const results = new Map<string, Result>();
    for (const name of resultNames) {
      const result = await readOrWarn(this.file(name), readResult, this.log);
      if (result && suiteKey(result.suite) === this.key) results.set(name, result);
    }
    const newest = [...results.values()].sort((a, b) => a.finishedAt - b.finishedAt).at(-1);
    if (!newest) return this.withoutResults(names, resultNames.length === 0);

    const plan = await this.plan(planName(newest.planId));
    // What could not be read may be a later release's, and stays with its plan.
    const isAllRead = plan !== undefined && results.size === resultNames.length;
    this.consumable = names.filter(
      (name) =>
        results.has(name) ||
        name === FAILED ||
        /^(started-\d+\.txt|queue-\w+)$/.test(name) ||
        (isAllRead && /^plan-\w+\.json$/.test(name)),
    );
    const failed = new Set((await this.text(FAILED))?.split('\n'));
    const isNewRun = [...results.keys()].some((name) => !failed.has(name));
    // A left-over must neither stand in for a shard that died in this run, nor fail a run on a new plan.
    const current = [...results].filter(
      ([name, { run, planId }]) => run === newest.run && !(isNewRun && failed.has(name) && planId !== newest.planId),
    );
    this.isRed = latestResults(current.map(([, result]) => result)).some(
      ({ exitCode, items }) => Boolean(exitCode) || items.some(hasFailed),
    );
    return { suite: newest.suite, plan, results: current.map(([, result]) => result) };
  }

  /** A run that failed its audit is kept. Otherwise merging again would pass, with nothing left to object to. */
  async close(passed: boolean): Promise<void> {
    if (!passed) return writeAtomically(this.file(FAILED), this.consumable.join('\n'));
    const last = this.merged();
    if (this.consumable.length > 0) await rm(last.folder, { recursive: true, force: true });
    if (this.isRed) {
      await mkdir(last.folder);
      // Another merge may have taken them first.
      for (const name of this.consumable.filter((one) => one !== FAILED))
        await rename(this.file(name), last.file(name)).catch(() => undefined);
    }
    await this.remove(this.consumable);
  }

  private merged(): RunFolder {
    return new RunFolder(path.join(this.folder, '..', 'last-run'), this.key, this.log);
  }

  private async planOf(run: string, fits: (plan: Plan) => boolean): Promise<Plan | undefined> {
    const newest = (await this.results()).sort((a, b) => a.finishedAt - b.finishedAt).at(-1);
    const plan = newest?.run === run ? await this.plan(planName(newest.planId)) : undefined;
    return plan && fits(plan) ? plan : undefined;
  }

  /** No result is there or can be read: the audit must see the shards' plan to say so. */
  private async withoutResults(names: readonly string[], onlyStarted: boolean): Promise<StoredRun | undefined> {
    const started = names.filter((name) => /^(plan-\w+\.json|started-\d+\.txt)$/.test(name));
    const name = started.find((candidate) => candidate.startsWith('plan-'));
    const plan = name === undefined ? undefined : await this.plan(name);
    if (onlyStarted && !plan) return undefined;
    if (onlyStarted) this.consumable = [...started, FAILED];
    return { suite: plan?.origin?.suite ?? this.key, plan, results: [], onlyStarted };
  }

  private plan(name: string): Promise<Plan | undefined> {
    return readOrWarn(this.file(name), readPlan, this.log);
  }

  private text(name: string): Promise<string | undefined> {
    return readOrWarn(this.file(name), readStored, this.log);
  }

  private writePlan(plan: Plan): Promise<void> {
    return writeAtomically(this.file(planName(plan.id)), JSON.stringify(plan));
  }

  private async remove(names: readonly string[]): Promise<void> {
    for (const name of names) await rm(this.file(name), { recursive: true, force: true });
  }

  private file(name: string): string {
    return path.join(this.folder, name);
  }
}

/** The id may have been read from a file, so only its digest becomes part of a path. */
function planName(id: string): string {
  return `plan-${digest(id)}.json`;
}
