// What Shardwise and the plugin inside a runner say to each other, through files in the plugin's folder.
// The Python and Ruby plugins follow the same shapes. Every path is absolute.
import type { TestOutcome } from '../../model/results.js';

/** An entry that we add to a variable, and that a runner takes out again so that its tests do not inherit it. */
export interface Mark {
  readonly name: string;
  readonly entry: string;
  readonly separator: string;
}

/** `setup.json`: what is known before the command starts. */
export interface Setup {
  /** The runner is only asked for its files. It notes them and exits. */
  readonly listing: boolean;
  readonly root: string;
  /** The ids of all shards. */
  readonly allIds: readonly string[];
  /** This shard's items, in running order. */
  readonly own: readonly string[];
  /** The items that this shard will not run, which a runner need not even load. */
  readonly others: readonly string[];
  /** The items that the plan has split. */
  readonly split: readonly string[];
  readonly userListed: boolean;
  /** Items that the user listed and the command leaves us to add, even if the runner's patterns pass them by. */
  readonly toAdd: readonly string[];
  /** The plan was made with the command in sight. */
  readonly open: boolean;
  /** The command is only watched, as `shardwise check` does first. */
  readonly watching: boolean;
  /** The shard claims batches, so any file may turn out to be its own. */
  readonly queue: boolean;
  /** This is the first shard that has work. It runs the tests that belong to no file, as a queue's first batch does. */
  readonly first: boolean;
  /** Messages name options as flags. */
  readonly asFlags: boolean;
  readonly marks: readonly Mark[];
  /** The modules that look out for a runner in each Node process. */
  readonly probes: readonly string[];
  /** A pattern for the names of runners that have no adapter. */
  readonly otherRunners: string;
  /** The words that start `relay.ts`. A runner's name and its command line follow them. */
  readonly relay: readonly string[];
}

/** A runner announces itself, with the files that it would run unsharded. */
export interface Announcement {
  readonly runner: string;
  readonly cwd: string;
  readonly args: readonly string[];
  readonly files: readonly string[];
  /** Files that seem to hold no tests of their own, so that the plan may lack them. */
  readonly optional?: readonly string[];
  /** The same for all processes of one start of the runner, if it has several. */
  readonly start?: string;
  /** The files and folders of the reports that its next start would replace. */
  readonly outputs?: readonly string[];
}

/** Under a queue, a runner that has no more to start asks for a batch. */
export interface BatchRequest {
  /** How many replies it has had. */
  readonly after: number;
  /** It has run a batch, and will start anew for the next. */
  readonly restarts?: boolean;
  /** How many of those starts have failed in a row. */
  readonly failedStarts?: number;
}

export interface BatchReply {
  /** Places in `Reply.batches`, to run in this order. With none, the runner ends. */
  readonly batches: readonly number[];
}

/** What to run of one file. With neither list, all of it. */
export interface FileTask {
  readonly file: string;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
  /** Only for the relay: it need not run, since an earlier attempt has passed it. */
  readonly passed?: true;
}

export interface Reply {
  /** In running order. Under a queue, each file that a batch has. */
  readonly tasks: readonly FileTask[];
  /** Under a queue, the tasks of each batch. The first list is that of `always-run`. */
  readonly batches?: readonly (readonly FileTask[])[];
  /** The files that no shard runs. */
  readonly leftOut: readonly string[];
  /** The runner is none of the suite's, and runs all that it found. */
  readonly free?: true;
  /** The runner must exit with this code and run nothing. Shardwise says why. */
  readonly exit?: number;
}

/** One line of a process's journal. It is written as it happens, so that a crash loses nothing. */
export type PluginEvent =
  | { readonly type: 'announced'; readonly files: readonly string[]; readonly optional?: readonly string[] }
  /** The runner has come to its end, so a file of which it said nothing had nothing to run. */
  | { readonly type: 'done' }
  /** The runner writes no report that we know of, so its silence says nothing. */
  | { readonly type: 'unread' }
  /** A runner with no adapter ran, and no test had started it. */
  | { readonly type: 'other'; readonly name: string }
  | { readonly type: 'info' | 'warning' | 'refusal' | 'failure'; readonly message: string }
  /** `at` is in milliseconds since the epoch. It tells how long an item had run if the shard is stopped. */
  | { readonly type: 'start'; readonly file: string; readonly at?: number }
  | { readonly type: 'end'; readonly file: string; readonly seconds: number; readonly cached?: boolean }
  | { readonly type: 'error'; readonly file: string; readonly message: string }
  /** The runner is about to run these tests of a file, or else the file once. What it then does not report is unrun. */
  | { readonly type: 'due'; readonly file: string; readonly names?: readonly string[] }
  /** All tests of a split file. `values` tells what each numbered test stands for. */
  | {
      readonly type: 'names';
      readonly file: string;
      readonly names: readonly string[];
      readonly values?: readonly string[];
    }
  | {
      readonly type: 'test';
      readonly file: string;
      readonly name: string;
      readonly seconds: number;
      readonly outcome: TestOutcome;
      readonly message?: string | null;
      /** The name under which it was due, if running has given it another. */
      readonly was?: string;
      /** See `TestResult` for these two. */
      readonly flaky?: string | null;
      readonly line?: number | null;
    };
