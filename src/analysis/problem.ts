import { listSome } from '../base/text.js';
import type { Finding } from '../model/merged-run.js';

/** A finding of the audit, before `verify` has given it a level. */
export type Problem = Omit<Finding, 'level'>;

export function shardsIn(numbers: readonly number[]): string {
  const distinct = [...new Set(numbers)];
  return `${distinct.length === 1 ? 'shard' : 'shards'} ${listSome(distinct, 12)}`;
}
