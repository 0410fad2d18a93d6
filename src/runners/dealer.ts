// Hands a shard's batches to the runners that ask for work, and claims another when they have had all.
import type { Log } from '../base/log.js';
import type { ItemResult, TestOutcome } from '../model/results.js';
import type { BatchReply, BatchRequest } from './plugin/protocol.js';

/** One shard's side of a queue. */
export interface Feed {
  /** The numbers of the batches that it holds, in running order. It has at least one. */
  readonly held: readonly number[];
  /** Adds a batch to `held`, unless none is left for this shard. */
  readonly claim: () => Promise<boolean>;
}

/** A shard is broken once this many items in a row have failed: all of a small batch, or some of a large one. */
const FAILED_IN_A_ROW = { least: 2, most: 5 };

function hasMostlyFailed({ outcome, tests }: ItemResult): boolean {
  const having = (wanted: TestOutcome): number => tests.filter((test) => test.outcome === wanted).length;
  return outcome === 'crashed' || having('failed') > having('passed');
}

export interface Watch {
  /** Whether a test may have failed so far. It is much quicker to tell than `items`. */
  readonly mayBeFailing: () => boolean;
  readonly items: () => readonly ItemResult[];
  readonly idsIn: (batch: number) => readonly string[];
  readonly beforeRestart: () => Promise<void>;
}

export class Dealer {
  /** Why no more was asked of the queue. */
  ending?: 'empty' | 'broken';
  waited = 0;
  starts = 1;
  private line: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly feed: Feed,
    private readonly watch: Watch,
    private readonly log: Log,
  ) {}

  /** Runners that ask at the same time take turns. Each gets every batch, since each may find other files in it. */
  deal(request: BatchRequest): Promise<BatchReply> {
    const reply = this.line.then(() => this.next(request));
    this.line = reply;
    return reply;
  }

  private async next({ after, restarts, failedStarts = 0 }: BatchRequest): Promise<BatchReply> {
    if (after >= this.feed.held.length && !this.ending) await this.claim(failedStarts);
    const batch = this.feed.held[after];
    if (batch === undefined) return { batches: [] };
    if (restarts) {
      this.starts++;
      await this.watch.beforeRestart();
    }
    return { batches: after === 0 ? [0, batch] : [batch] };
  }

  private async claim(failedStarts: number): Promise<void> {
    if (this.isBroken(failedStarts)) {
      this.ending = 'broken';
      this.log.warn('All that this shard ran last has failed, so its set-up may be broken. It claims no more batches.');
      return;
    }
    const from = Date.now();
    if (!(await this.feed.claim())) this.ending = 'empty';
    this.waited += (Date.now() - from) / 1000;
  }

  /** Tests that fail at once would let this shard take the whole queue from the sound ones. */
  private isBroken(failedStarts: number): boolean {
    const { least, most } = FAILED_IN_A_ROW;
    if (failedStarts < least && !this.watch.mayBeFailing()) return false;
    const batches = this.feed.held.slice(-least).map(this.watch.idsIn);
    const ended = this.watch
      .items()
      .filter(({ outcome, unfinished }) => outcome !== 'skipped' && !(unfinished && outcome === 'crashed'));
    const recent = new Set(batches.flat());
    // A runner that fails as it starts reports no item.
    if (failedStarts >= least && ended.every((item) => !recent.has(item.id) || hasMostlyFailed(item))) return true;
    const last = ended.slice(-Math.min(most, Math.max(least, batches.at(-1)?.length ?? 0)));
    return last.length >= least && last.every(hasMostlyFailed);
  }
}
