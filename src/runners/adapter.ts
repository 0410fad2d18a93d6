import type { Log } from '../base/log.js';
import type { Origin } from '../model/plan.js';
import type { ItemResult } from '../model/results.js';
import type { Mark } from './plugin/protocol.js';

/** One test runner. It is narrowed by its `plugin`, or else has a `survey` and is given another command line. */
export interface Adapter {
  /** As people write its name. */
  readonly title: string;
  /** Whether a program (its bare name, such as `jest`) with these arguments starts this runner. */
  readonly recognises: (program: string, args: readonly string[]) => boolean;
  /** What in a script, a Makefile or a manifest points to this runner. */
  readonly signs?: RegExp;
  /** The options with which the runner, or a common plugin, shards by itself. */
  readonly ownSharding?: readonly string[];
  /** The options under which a run without tests is no mistake. */
  readonly maySelectNothing?: readonly string[];
  /** Downloads nothing, and works where the runner is not installed. */
  readonly discover: (context: DiscoverContext) => Promise<Discovery>;
  /** The id of a folder, if items are packages, which do not hold the folders below them. */
  readonly packageId?: (root: string, folder: string) => string;
  /** Arguments that select exactly these whole items. */
  readonly testArgs: (ids: readonly string[], context: { root: string; allIds: readonly string[] }) => string[];
  /**
   * The smallest sets of an item's tests that can run apart. A name in no set stays with the `except` part.
   * Absent if the runner cannot split items.
   */
  readonly units?: (id: string, tests: readonly string[], root: string) => string[][];
  readonly plugin?: Plugin;
  /** Under a queue, one start of the runner takes batch after batch. */
  readonly staysUp?: true;
  /** Globs of the reports that each of its starts replaces. */
  readonly outputs?: readonly string[];
  /** After a failure it may report as skipped the tests that it did not get to. */
  readonly skipsAfterFailure?: true;
  /** Finds what a command line would run. Gives nothing for one that runs no tests, such as `phpunit --version`. */
  readonly survey?: (start: RunnerStart) => Promise<Survey | undefined>;
}

/** The files in an adapter's `plugin/` folder, and the ways in which they get into the runner. */
export interface Plugin {
  /** The adapter's folder, which is also where the files are installed. */
  readonly name: string;
  /** Source text by file name. `probe.cjs` is loaded into every Node process of the command. */
  readonly files: Readonly<Record<string, string>>;
  /** The first way in: the environment. */
  readonly marks?: (folder: string) => readonly Mark[];
  /** The runner crashes if a command keeps only some of the marks, so a command with no known runner gets none. */
  readonly isFragile?: true;
  /** Something in a command that keeps the plugin out, and what to do about it. */
  readonly barrier?: { readonly pattern: RegExp; readonly wayOut: string };
  /** The second way in, for a command that overwrites the variable. `toAdd` is that of `Setup`. */
  readonly options?: (folder: string, args: readonly string[], toAdd: readonly string[]) => readonly string[];
  /** Whether arguments name tests. If not, the files that the user listed are added to what the runner finds. */
  readonly namesTests?: (args: readonly string[]) => boolean;
  /** Programs that get a stand-in on PATH to put back a variable, if the command seems to overwrite it. */
  readonly restores?: { readonly variable: string; readonly programs: readonly string[] };
  /** A program that no variable reaches. A stand-in on PATH hands this subcommand to the relay. */
  readonly catches?: { readonly program: string; readonly subcommand: string };
}

export interface DiscoverContext {
  /** The runner will have the last word when it runs, so a list that is wrong costs only balance. */
  readonly isOpen?: boolean;
  readonly root: string;
  /** The ids that the user's `tests` or `items-file` gave. */
  readonly userListed?: readonly string[];
  /** How the user's command starts the runner in `root`, if that could be read. */
  readonly command?: Command;
  readonly glob: (patterns: readonly string[]) => Promise<string[]>;
  readonly log: Log;
}

export interface Discovery {
  ids: string[];
  listedBy: Origin['listedBy'];
}

/** A command line, cut where the runner's own arguments begin. */
export interface Command {
  /** `npx jest`, or `npm test --`. */
  readonly head: readonly string[];
  readonly args: readonly string[];
  /** What a package script passes to the runner ahead of `args`. */
  readonly scriptArgs: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** The same without the package script, where leaving that out changes nothing. */
  readonly direct?: Command;
}

/** What one shard runs of one item. With neither list, all of it. */
export interface Task {
  readonly id: string;
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

/** A runner that is about to start, and whose command line we may change. */
export interface RunnerStart {
  readonly command: Command;
  /** The runner's working directory: absolute, with links resolved. Ids count from here. */
  readonly root: string;
  /** Those of all shards, and those that the plan leaves out on purpose. */
  readonly allIds: readonly string[];
  /** The user listed the items, and this is the one start that is to run them, whatever it would find by itself. */
  readonly userListed: boolean;
  /** The plan was made with the command in sight. */
  readonly open: boolean;
  /** An empty folder that is removed after the run. */
  readonly scratch: string;
  /** Where the plugins are installed. */
  readonly home: string;
  /** Counts the invocations from 0, so that each can have reports of its own. */
  readonly nextNumber: () => number;
  readonly log: Log;
}

export interface Survey {
  /** The ids that the command line would run unsharded. */
  readonly found: readonly string[];
  /** `leftOut` are those of `found` that no shard runs, and `passed` the tasks that an earlier attempt spares this one. */
  readonly launch: (
    tasks: readonly Task[],
    leftOut: ReadonlySet<string>,
    passed: readonly Task[],
  ) => Launch | Promise<Launch>;
  /** Runs the command line with its own choice of tests, where `found` could differ from that. */
  readonly launchAsItIs?: () => Launch;
  /** Runs after the last invocation, whatever happened. */
  readonly finish?: () => void;
}

/** Takes the place of the terminal for a runner whose output is its report. */
export interface OutputSink {
  readonly line: (text: string) => void;
  readonly close: () => void;
}

export interface Invocation {
  readonly words: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly tasks: readonly Task[];
  /** Runs just before the process starts, and not in a dry run. */
  readonly setUp?: () => void;
  /** Whether an exit code other than 0 says only that the runner had nothing to do. */
  readonly wasIdle?: (exitCode: number) => boolean;
  readonly output?: (write: (text: string) => void) => OutputSink;
  /** Called once the process has ended. Absent if the runner writes no report that we know of. */
  readonly results?: (exitCode: number) => ItemResult[] | Promise<ItemResult[]>;
}

export type Launch = readonly Invocation[];
