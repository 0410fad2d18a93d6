// What a store offers the shards of a plan that has a queue.
import { Failure } from '../base/errors.js';
import { option } from '../base/option-names.js';

/** A shard's place in one leg's queue. */
export interface Seat {
  readonly suite: string;
  readonly planId: string;
  readonly leg: string;
  readonly shard: number;
}

/** The batches that a shard ran in an earlier attempt. */
export interface Holding {
  readonly shard: number;
  readonly batches: readonly number[];
  readonly passed: boolean;
}

/** `unsure`: the name is taken, but perhaps by this job's own earlier try, whose reply was lost. */
export type ClaimOutcome = 'won' | 'taken' | 'unsure';

/** One leg's queue in one attempt, as the job that holds a seat sees it. Its calls throw if the store is down. */
export interface Queue {
  readonly earlier: readonly Holding[];
  /** The batches that are known to be claimed. Others may be too. */
  readonly taken: () => Promise<readonly number[]>;
  readonly claim: (batch: number) => Promise<ClaimOutcome>;
  readonly leave: () => Promise<void>;
}

export function seatTaken({ suite, leg, shard }: Seat, more = ''): Failure {
  return new Failure(
    `Another job is shard ${shard} of the suite ${JSON.stringify(suite)} on the leg ${JSON.stringify(leg)}, and legs that share a queue would each run ` +
      `only some of the tests. Set ${option('leg')} to what tells the two jobs apart, such as a version, or give each its own ${option('name')}.${more}`,
  );
}
