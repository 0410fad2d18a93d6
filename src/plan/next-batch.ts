// Which batch a free shard tries to claim.
import { busyShards } from '../model/plan-queries.js';
import type { Plan } from '../model/plan.js';

/** Batches within this share of the largest free one are as urgent as that. */
const ALIKE = 0.8;

/**
 * The largest free batch comes first. Shards that become free together would all go for that one, so among batches of
 * about its size each shard has a place of its own. After a lost race it has one among the next batches of any size.
 * `free` are the numbers of the batches that nobody is known to have, in the plan's order.
 */
export function nextBatch(plan: Plan, shard: number, free: readonly number[], hasLost: boolean): number | undefined {
  const count = busyShards(plan).length;
  const secondsOf = (batch = 0): number => plan.batches?.[batch - 1]?.seconds ?? 0;
  const choice = free.slice(0, count).filter((batch) => hasLost || secondsOf(batch) >= ALIKE * secondsOf(free[0]));
  return choice.find((batch) => isHomeOf(shard, count, batch)) ?? choice[(shard - 1) % choice.length];
}

/** Deals the batches to `count` shards in turn. */
export function isHomeOf(shard: number, count: number, batch: number): boolean {
  return (batch - shard) % count === 0;
}
