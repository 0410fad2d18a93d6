// Decides, for each runner that announces itself, which of its files run on this shard.
import { realpathSync } from 'node:fs';
import path from 'node:path';
import { Failure } from '../base/errors.js';
import { digest } from '../base/keys.js';
import { groupBy } from '../base/lists.js';
import type { Log } from '../base/log.js';
import { option } from '../base/option-names.js';
import { idOf, kindOf } from '../base/paths.js';
import { count, listSome } from '../base/text.js';
import type { Adapter, Task } from './adapter.js';
import { hasOption } from './command/args.js';
import { ADAPTERS } from './index.js';
import { RUNNER_NAMES } from './names.js';
import { PLUGIN_FOLDER } from './plugin/install.js';
import type { Announcement, FileTask, Reply } from './plugin/protocol.js';
import { refuseOwnSharding, secondRunner } from './refusals.js';
import type { Share } from './share.js';
import { joinTasks } from './tasks.js';

const STOP: Reply = { tasks: [], leftOut: [], exit: 1 };

const keyOf = (file: string): string =>
  process.platform === 'win32' ? path.resolve(file).toLowerCase() : path.resolve(file);

export class Selection {
  /** A digest of each start of the runner, by the name that its processes gave it. */
  readonly starts = new Map<string | symbol, string>();
  /** The reports that the runners say that they write. */
  readonly outputs = new Set<string>();
  /** Every id that some runner would run unsharded. */
  readonly found = new Set<string>();
  /** The folders in which the runner started. */
  readonly folders = new Set<string>();
  mayRunNothing = false;
  /** Why a runner was stopped. */
  failure?: Failure;
  /** Those of the share, with what they have taken from outside the plan. */
  private readonly lists: Task[][];
  /** The items of a start that the earlier attempt did not get to. */
  private readonly unspared = new Set<string | undefined>();
  /** For each item, the lists in which each start was given it. */
  private readonly offers = new Map<string, Map<string, number>>();
  private readonly ids: Map<string, string>;
  private readonly planned: ReadonlySet<string>;
  private readonly adapter?: Adapter;

  constructor(
    readonly share: Share,
    private readonly log: Log,
  ) {
    this.lists = share.lists.map((tasks) => [...tasks]);
    this.ids = new Map(share.allIds.map((id) => [keyOf(path.resolve(share.root, id)), id]));
    this.planned = new Set(share.allIds);
    this.adapter = share.runner && ADAPTERS[share.runner];
  }

  /** The tasks of the lists that this shard holds, less what it need not run again. An item may have several. */
  get due(): Task[] {
    const { held, remainder } = this.share;
    return held().flatMap((at) =>
      (this.lists[at] ?? []).flatMap((task) =>
        remainder && !this.unspared.has(task.id) ? (remainder.of(task, at) ?? []) : task,
      ),
    );
  }

  /** The same, with one for each item. */
  get tasks(): Map<string, Task> {
    return joinTasks(this.due);
  }

  /** How many runs of an item the starts so far have taken on. */
  timesOffered(id: string): number {
    const held = this.share.held();
    return [...(this.offers.get(id)?.values() ?? [])].filter((at) => held.includes(at)).length;
  }

  /** Whether a list that this shard does not hold has anything that a runner found. */
  get hasMoreToFind(): boolean {
    const held = new Set(this.share.held());
    return this.lists.some((tasks, at) => !held.has(at) && tasks.some(({ id }) => this.found.has(id)));
  }

  /** The item that a file is, or lies in. */
  readonly idOf = (file: string): string | undefined => {
    const nearest = (key: string): string | undefined =>
      this.ids.get(key) ??
      (this.adapter?.packageId || path.dirname(key) === key ? undefined : nearest(path.dirname(key)));
    return nearest(keyOf(file)) ?? (kindOf(file) && nearest(keyOf(realpathSync(file))));
  };

  readonly answer = (announcement: Announcement): Promise<Reply> => {
    try {
      return Promise.resolve(this.failure ? STOP : this.select(announcement));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.failure = error;
      return Promise.resolve(STOP);
    }
  };

  private select(announcement: Announcement): Reply {
    const { runner, cwd, args, files, optional = [], outputs = [] } = announcement;
    const { share } = this;
    const name = RUNNER_NAMES.find((known) => known === runner);
    // The command to which the items are appended tells nothing of what it runs.
    if (name === undefined) return this.reply(announcement, (id) => [id], []);
    const adapter: Adapter = ADAPTERS[name];
    if (name !== share.runner && !this.isTheSuites(adapter, files)) {
      return { tasks: files.map((file) => ({ file })), leftOut: [], free: true };
    }
    refuseOwnSharding(adapter, args);
    this.folders.add(cwd);
    for (const output of outputs) this.outputs.add(output);
    this.mayRunNothing ||= hasOption(args, ...(adapter.maySelectNothing ?? []));
    this.admit(
      adapter,
      files.filter((file) => this.idOf(file) === undefined),
    );
    const all = [...new Set([...files, ...optional])];
    for (const file of all) {
      const id = this.idOf(file);
      if (id !== undefined) this.found.add(id);
    }
    if (share.watching) return { tasks: all.map((file) => ({ file })), leftOut: [] };
    const byId = groupBy(all, this.idOf);
    const leftOut = [...byId].flatMap(([id, own]) =>
      id === undefined || (this.planned.has(id) && share.isLeftOut(id)) ? own : [],
    );
    return this.reply(announcement, (id) => byId.get(id) ?? [], leftOut);
  }

  /** For a runner that the plan does not name. One that has none of the plan's items was most likely started by a test. */
  private isTheSuites({ title }: Adapter, files: readonly string[]): boolean {
    if (files.length === 0) return false;
    if (this.adapter) throw secondRunner(this.adapter.title, title);
    if (this.share.watching || files.some((file) => this.idOf(file) !== undefined)) return true;
    this.log.warn(
      `The command started ${title} on files that the plan lacks. Unless a test did that, every shard repeats them.`,
    );
    return false;
  }

  /** Files outside the plan fail the shard, unless the user left them out or the plan is open. */
  private admit(adapter: Adapter, files: readonly string[]): void {
    const { root, isLeftOut, listFor, runner } = this.share;
    const idFor = (file: string): string => (adapter.packageId ?? idOf)(root, file);
    const missed = files.filter((file) => !isLeftOut(idFor(file)));
    if (missed.length === 0) return;
    if (!listFor) {
      const wayOut = runner
        ? `Where the plan is made, give the command too, or set ${option('tests')} to globs that cover them.`
        : `Where the plan is made, set ${option('runner')}, since the command starts ${adapter.title}.`;
      throw new Failure(
        `This command would run ${count(missed.length, 'item')} that the plan lacks: ${listSome(missed.map(idFor))}. No shard would run them. ${wayOut}`,
      );
    }
    for (const file of new Set(missed)) {
      const id = idFor(file);
      this.ids.set(keyOf(file), id);
      this.lists[listFor(id) ?? -1]?.push({ id });
    }
  }

  /** The ids that the runners found and the plan lacks. */
  get unplanned(): string[] {
    return [...this.found].filter((id) => !this.planned.has(id));
  }

  /** The same in every attempt: the runner, its folder and arguments, and how many like it came before. */
  private digestOf({ runner, cwd, args, start }: Announcement): string {
    const known = start === undefined ? undefined : this.starts.get(start);
    if (known !== undefined) return known;
    const own = args.filter((arg) => !arg.includes(PLUGIN_FOLDER)).map((arg) => arg.replaceAll(this.share.root, '.'));
    const kind = digest(JSON.stringify([runner, idOf(this.share.root, cwd), own]));
    const made = `${kind}-${[...this.starts.values()].filter((other) => other.startsWith(kind)).length}`;
    this.starts.set(start ?? Symbol(), made);
    return made;
  }

  private reply(announcement: Announcement, filesOf: (id: string) => readonly string[], leftOut: string[]): Reply {
    const { remainder } = this.share;
    const start = this.digestOf(announcement);
    const isKnown = remainder?.starts.has(start) === true;
    if (remainder && this.adapter && !isKnown && this.unspared.size === 0)
      this.log.info(
        'The last attempt did not start the runner with these arguments, so this start leaves nothing out.',
      );
    const lists = this.lists.map((tasks, at) =>
      tasks.flatMap((task): FileTask[] => {
        const files = filesOf(task.id);
        if (files.length === 0) return [];
        if (!isKnown) this.unspared.add(task.id);
        const rest = isKnown ? remainder.of(task, at) : task;
        const { only, except } = rest ?? task;
        if (rest)
          this.offers.set(task.id, (this.offers.get(task.id) ?? new Map<string, number>()).set(`${start} ${at}`, at));
        if (rest) return files.map((file) => ({ file, only, except }));
        return this.adapter?.survey ? files.map((file) => ({ file, only, except, passed: true })) : [];
      }),
    );
    // Behind a command that is started for each batch, a runner that turns up has no claims to make.
    const isClaiming = lists.length > 1 && announcement.runner === (this.share.runner ?? 'generic');
    if (!isClaiming) return { tasks: this.share.held().flatMap((at) => lists[at] ?? []), leftOut };
    const files = new Set(lists.flat().map(({ file }) => file));
    return { tasks: [...files].map((file) => ({ file })), batches: lists, leftOut };
  }
}
