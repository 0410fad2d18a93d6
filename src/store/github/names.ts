import { digest, nonce, suiteKey } from '../../base/keys.js';
import { compare } from '../../base/text.js';
import { hasPassed, type Result } from '../../model/results.js';
import type { Holding, Seat } from '../queue.js';
import type { Artifact } from './services.js';

/** A listing tells nothing but names, and ids do not grow with time, so the names carry suite and attempt. */
export interface OwnArtifact extends Artifact {
  readonly kind: 'plan' | 'result';
  readonly key: string;
  readonly attempt: number;
}

/** A job's id in the workflow, and its place in that job's matrix. */
export interface MatrixJob {
  readonly id: string;
  readonly index: number;
  readonly total: number;
}

/** A name stays taken if its upload breaks off, so after waiting out one slot, jobs race for the next. */
export const PLAN_SLOTS = 3;

export function planName(suite: string, attempt: number, slot: number): string {
  return `shardwise.plan.${suiteKey(suite)}.attempt-${attempt}.${slot}`;
}

function placeOf(job: MatrixJob | undefined): string {
  return job ? `.job-${digest(job.id)}-${job.index}-of-${job.total}` : '';
}

function queueKey({ planId, leg }: Pick<Seat, 'planId' | 'leg'>): string {
  return digest(JSON.stringify([planId, leg]));
}

/** Under a queue it also says which batches the job ran, one bit each, so that a re-run need not download every result. */
export function resultName(result: Result, job: MatrixJob | undefined): string {
  const { suite, attempt, shard, planId, queue } = result;
  const bits = queue?.batches.reduce((all, batch) => all | (1n << BigInt(batch - 1)), 0n).toString(16) ?? '';
  const held = queue
    ? `.queue-${queueKey({ planId, ...queue })}-${hasPassed(result) ? 'passed' : 'failed'}-${bits}`
    : '';
  return `shardwise.result.${suiteKey(suite)}.attempt-${attempt}.shard-${shard}${placeOf(job)}${held}.${nonce()}`;
}

export function isResultOf(name: string, suite: string, shard: number, job: MatrixJob | undefined): boolean {
  return name
    .replace(/\.attempt-\d+/, '')
    .startsWith(`shardwise.result.${suiteKey(suite)}.shard-${shard}${placeOf(job)}.`);
}

/** What the names of the results say of one leg's queue. */
export function holdingsIn(artifacts: readonly Artifact[], seat: Seat): (Holding & { attempt: number })[] {
  return ownArtifacts(artifacts).flatMap(({ name, key, attempt }) => {
    const [, shard, queue, outcome, bits] = /\.shard-(\d+).*\.queue-(\w+)-(\w+)-([\da-f]+)\./.exec(name) ?? [];
    if (bits === undefined || key !== suiteKey(seat.suite) || queue !== queueKey(seat)) return [];
    const digits = BigInt(`0x${bits}`).toString(2).split('').reverse();
    const batches = digits.flatMap((digit, at) => (digit === '1' ? at + 1 : []));
    return { shard: Number(shard), attempt, batches, passed: outcome === 'passed' };
  });
}

export function claimPrefix(suite: string | undefined): string {
  return `shardwise.claim.${suite === undefined ? '' : `${suiteKey(suite)}.`}`;
}

export function queuePrefix(queue: Omit<Seat, 'shard'>): string {
  return `${claimPrefix(queue.suite)}${queueKey(queue)}.`;
}

export function claimName(seat: Seat, attempt: number, what: string): string {
  return `${queuePrefix(seat)}attempt-${attempt}.${what}`;
}

/** Whether `later` is the result of the same shard and job as `earlier`, from a later attempt. */
export function replaces(later: OwnArtifact, earlier: OwnArtifact): boolean {
  const jobOf = ({ name }: OwnArtifact): string => name.replace(/\.attempt-\d+|(\.queue-[\w-]+)?\.\w+$/g, '');
  return later.attempt > earlier.attempt && jobOf(later) === jobOf(earlier);
}

/** Whether every job of the matrices that ran the suite `key` is among these results, for that suite or another. */
export function coverMatrices(results: readonly OwnArtifact[], key: string): boolean {
  const places = results.flatMap((result) => {
    const [place, matrix, total] = /\.shard-\d+\.job-(\w+)-\d+-of-(\d+)\./.exec(result.name) ?? [];
    return place === undefined ? [] : [{ place, matrix, total: Number(total), key: result.key }];
  });
  const jobsIn = (matrix: string | undefined): number =>
    new Set(places.filter((other) => other.matrix === matrix).map(({ place }) => place)).size;
  return places.every((place) => place.key !== key || jobsIn(place.matrix) >= place.total);
}

export function reportName(suite: string | undefined, attempt: number): string {
  return `shardwise.report${suite === undefined ? '' : `.${suiteKey(suite)}`}.attempt-${attempt}`;
}

/** Our plans and results among a run's artifacts, in an order that every job agrees on. */
export function ownArtifacts(artifacts: readonly Artifact[]): OwnArtifact[] {
  const own = artifacts.flatMap((artifact): OwnArtifact[] => {
    const [, kind, key, attempt] = /^shardwise\.(plan|result)\.([^.]+)\.attempt-(\d+)\./.exec(artifact.name) ?? [];
    if (key === undefined) return [];
    return [{ ...artifact, kind: kind === 'plan' ? 'plan' : 'result', key, attempt: Number(attempt) }];
  });
  return own.sort((a, b) => compare(a.name, b.name) || a.id - b.id);
}

/** A job publishes a plan only when it sees none, so a later attempt's plan replaces an earlier one's. */
export function newestPlans(artifacts: readonly OwnArtifact[], key: string): OwnArtifact[] {
  const plans = artifacts.filter((artifact) => artifact.kind === 'plan' && artifact.key === key);
  const attempt = Math.max(...plans.map((plan) => plan.attempt));
  return plans.filter((plan) => plan.attempt === attempt);
}
