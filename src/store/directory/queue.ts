// A queue in a folder that all shards share: a job claims a seat or a batch by creating a file of that name.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';
import { codeOf } from '../../base/errors.js';
import { digest } from '../../base/keys.js';
import { hasPassed, type Job, type Result } from '../../model/results.js';
import { seatTaken, type Holding, type Queue, type Seat } from '../queue.js';

function create(file: string, text: string): boolean {
  try {
    writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

function hasDied(holder: string): boolean {
  const [host, pid] = holder.split('\n');
  try {
    if (host === hostname()) process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/**
 * Where the CI system counts attempts, each has a folder of its own, and `results` say what the earlier ones ran.
 * Elsewhere a job frees its seat as it ends, and the next on that seat is a re-run, which takes over its claims.
 */
export function joinQueue(runFolder: string, seat: Seat, job: Job, results: readonly Result[]): Queue {
  const folder = path.join(runFolder, `queue-${digest(JSON.stringify([job.run, job.attempt, seat.leg, seat.planId]))}`);
  const seatFile = path.join(folder, `seat-${seat.shard}`);
  const holder = `${hostname()}\n${process.pid}`;
  mkdirSync(folder, { recursive: true });
  if (!create(seatFile, holder)) {
    if (job.countsAttempts) throw seatTaken(seat);
    if (!hasDied(readFileSync(seatFile, 'utf8'))) throw seatTaken(seat, ` If that job has died, delete ${seatFile}.`);
    writeFileSync(seatFile, holder);
  }
  const fileOf = (batch: number): string => path.join(folder, `batch-${batch}`);
  const taken = (): number[] =>
    readdirSync(folder).flatMap((name) => /^batch-(\d+)$/.exec(name)?.slice(1).map(Number) ?? []);
  const own = taken().filter((batch) => readFileSync(fileOf(batch), 'utf8') === String(seat.shard));
  const earlier = results.flatMap((result): Holding[] => {
    const { run, attempt, planId, shard, queue } = result;
    const isEarlier = run === job.run && attempt < job.attempt && planId === seat.planId && queue?.leg === seat.leg;
    return isEarlier ? [{ shard, batches: queue.batches, passed: hasPassed(result) }] : [];
  });
  return {
    earlier: [...earlier, { shard: seat.shard, batches: own, passed: false }],
    taken: () => Promise.resolve(taken()),
    claim: (batch) => Promise.resolve(create(fileOf(batch), String(seat.shard)) ? 'won' : 'taken'),
    leave: () => (job.countsAttempts ? Promise.resolve() : rm(seatFile, { force: true })),
  };
}
