// Shardwise's side of one command: it answers the runners while they run, and then weighs what they have written.
import { Failure } from '../base/errors.js';
import { groupBy } from '../base/lists.js';
import { tidy } from '../base/numbers.js';
import { option } from '../base/option-names.js';
import type { Claimed } from '../model/results.js';
import type { Task } from './adapter.js';
import { Dealer, type Watch } from './dealer.js';
import { evidenceOf, type Evidence } from './evidence.js';
import type { RunnerName } from './names.js';
import { withOwed } from './owed.js';
import type { Host } from './plugin/channel.js';
import { itemsIn } from './plugin/events.js';
import type { PluginEvent } from './plugin/protocol.js';
import type { Ending } from './process/spawn.js';
import { Selection } from './selection.js';
import type { Share, ShareRequest } from './share.js';
import { namedTests, withoutRepeatedSkips } from './tasks.js';

export interface ShardOutcome extends Evidence, Ending {
  /** The runner whose adapter chose the tests. Without one they were appended, and split items ran whole. */
  readonly runner?: RunnerName;
  /** All that it was to run. */
  readonly tasks?: readonly Task[];
  /** See `Result`. */
  readonly starts?: readonly string[];
  readonly queue?: Omit<Claimed, 'leg'>;
  /** The reports of earlier batches, under their new names. */
  readonly keptReports?: readonly string[];
}

/** What the command leaves on the disk. */
export interface Traces extends Pick<Watch, 'mayBeFailing' | 'beforeRestart'> {
  readonly journals: () => PluginEvent[][];
}

export class Session implements Host {
  readonly selection: Selection;
  private readonly dealer?: Dealer;
  private readonly from = Date.now();

  constructor(
    share: Share,
    private readonly request: Pick<ShareRequest, 'plan' | 'feed' | 'log'>,
    private readonly traces: Traces,
  ) {
    const { feed, log } = request;
    this.selection = new Selection(share, log);
    const watch: Watch = {
      ...traces,
      items: () => itemsIn(traces.journals().flat(), this.selection.idOf, Date.now()),
      idsIn: (batch) => share.lists[batch]?.map(({ id }) => id) ?? [],
    };
    this.dealer = feed && new Dealer(feed, watch, log);
  }

  readonly announce: Host['announce'] = (announcement) => this.selection.answer(announcement);

  readonly nextBatch: Host['nextBatch'] = (asked) => this.dealer?.deal(asked) ?? Promise.resolve({ batches: [] });

  /** `commandText` is all that could be read of the command. */
  async conclude(ending: Ending, commandText: string): Promise<ShardOutcome> {
    const { selection, dealer } = this;
    const { exitCode, interrupted } = ending;
    const leftOver = exitCode === 0 ? await this.finishQueue() : undefined;
    const journals = this.traces.journals();
    const cutShort = interrupted ? { from: this.from, to: Date.now() } : undefined;
    const named = namedTests(this.request.plan);
    const evidence = evidenceOf({ selection, journals, exitCode, commandText, named, cutShort }, this.request.log);
    const failure = evidence.failure ?? leftOver;
    const due = groupBy(selection.due, ({ id }) => id);
    const timesDue = (id: string): number => due.get(id)?.length ?? 0;
    const items = withoutRepeatedSkips(evidence.items, (id) => timesDue(id) > 1);
    const isRed = exitCode !== 0 || failure !== undefined;
    return {
      ...ending,
      ...evidence,
      failure,
      runner: selection.share.runner,
      items: isRed ? withOwed(items, journals.flat(), selection.idOf, (id) => selection.timesOffered(id)) : items,
      tasks: [...selection.tasks.values()],
      starts: isRed && !evidence.errors ? [...selection.starts.values()] : undefined,
      queue: dealer && { batches: selection.share.held().slice(1), waited: tidy(dealer.waited), starts: dealer.starts },
    };
  }

  /** A command that passed must have left nothing in the queue that its runner would run. */
  private async finishQueue(): Promise<Failure | undefined> {
    const { failure, folders, hasMoreToFind } = this.selection;
    const { feed } = this.request;
    if (!feed || this.dealer?.ending || failure || folders.size === 0) return undefined;
    if (hasMoreToFind) {
      return new Failure(
        'The command passed, but its runner ended before the queue did. Look for a script that hides an exit code, ' +
          `or for a plugin that runs the tests in its own way. Or turn ${option('queue')} off.`,
      );
    }
    // The merge wants a result for each batch, also for one in which the runner found nothing.
    while (await feed.claim());
    return undefined;
  }
}
