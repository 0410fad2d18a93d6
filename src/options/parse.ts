import type { Verify } from '../analysis/audit.js';
import { UsageError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import type { OwnerOptions } from '../discover/owners/index.js';
import type { PlanSettings } from '../model/plan.js';
import { checkSettings } from '../plan/settings.js';
import type { RunnerName } from '../runners/names.js';
import { OPTIONS, type OptionName, type OptionSpec } from './table.js';
import { parseCount, parsePositiveTime, parseShard, parseShardCount, parseSuite, parseTime, refuse } from './values.js';

export const DEFAULT_SUITE = 'default';

/** What the user wrote: one value for each of a list, and at most one for any other option. The library gives numbers. */
export type RawOptions = Readonly<Partial<Record<OptionName, readonly (string | number | boolean)[]>>>;

export interface Options {
  readonly mode: 'split' | 'merge';
  readonly name?: string;
  readonly shard?: number;
  readonly command?: string;
  readonly rerun: 'shard' | 'failed';
  readonly settings: PlanSettings;
  readonly tests: readonly string[];
  readonly itemsFile?: string;
  readonly workingDirectory: string;
  readonly ifNoTests: 'error' | 'warn' | 'ignore';
  readonly reports: readonly string[];
  readonly timingsFile: readonly string[];
  readonly store: string;
  readonly planFile?: string;
  readonly runner?: RunnerName;
  readonly ownerOptions: OwnerOptions;
  readonly verify: Verify;
  readonly leg?: string;
  readonly matrixJob?: { readonly index: number; readonly total: number };
}

type WithChoices = { [N in OptionName]: (typeof OPTIONS)[N] extends { choices: unknown } ? N : never }[OptionName];
type Choice<N extends WithChoices> = (typeof OPTIONS)[N]['choices'][number];
/** An option with a default always has a value. */
type Value<N extends OptionName, T> = (typeof OPTIONS)[N] extends { default: string } ? T : T | undefined;

class Reader {
  constructor(
    private readonly raw: RawOptions,
    private readonly host: 'action' | 'cli',
  ) {}

  list(name: OptionName): string[] {
    return (this.raw[name] ?? []).map((value) => String(value).trim()).filter((value) => value !== '');
  }

  parsed<N extends OptionName, T>(name: N, parse: (name: string, text: string) => T): Value<N, T> {
    const spec: OptionSpec = OPTIONS[name];
    const text = this.list(name).at(-1) ?? (this.host === 'cli' ? spec.cliDefault : undefined) ?? spec.default;
    return (text === undefined ? undefined : parse(name, text)) as Value<N, T>;
  }

  /** A number from the library is taken as it is, since it may be zero or have more digits than anyone would write. */
  time<N extends OptionName, T>(name: N, parse: (name: string, text: string) => T): Value<N, T | number> {
    const given = this.raw[name]?.at(-1);
    if (typeof given !== 'number') return this.parsed(name, parse);
    return given >= 0 && given < Infinity ? given : refuse(name, String(given), 'Give a time that is not negative.');
  }

  text<N extends OptionName>(name: N): Value<N, string> {
    return this.parsed(name, (_, text) => text);
  }

  choice<N extends WithChoices>(name: N): Value<N, Choice<N>> {
    const choices: readonly Choice<N>[] = OPTIONS[name].choices;
    return this.parsed(
      name,
      (_, text) =>
        choices.find((choice) => choice === text.toLowerCase()) ??
        refuse(name, text, `Use one of: ${choices.join(', ')}.`),
    );
  }
}

function parseSplitHeavy(name: string, text: string): PlanSettings['splitHeavy'] {
  const word = text.toLowerCase();
  if (word === 'off' || word === 'auto') return word;
  return /^\d/.test(text) ? parsePositiveTime(name, text) : refuse(name, text, 'Use off, auto, or a time such as 2m.');
}

/** The runner fills this in, and a runner that cannot is no reason to fail. */
function parseMatrixJob(_: string, text: string): Options['matrixJob'] {
  const match = /^(\d{1,4})\/(\d{1,4})$/.exec(text);
  return match ? { index: Number(match[1]), total: Number(match[2]) } : undefined;
}

function readSettings(read: Reader, countInShard: number | undefined): PlanSettings {
  const shards = read.parsed('shards', parseShardCount);
  if (shards !== undefined && countInShard !== undefined && shards !== countInShard) {
    throw new UsageError(
      `${option('shard')} is ${read.text('shard') ?? ''}, but ${option('shards')} is ${shards}. Give the count only once.`,
    );
  }
  const workers = read.parsed('workers', parseCount);
  return {
    shards: shards ?? countInShard,
    targetTime: read.time('target-time', parsePositiveTime),
    maxItems: read.parsed('max-items', parseCount),
    overhead: read.time('overhead', parseTime),
    workers,
    algorithm: read.choice('algorithm'),
    order: read.choice('order') ?? (workers > 1 ? 'slowest-first' : 'path'),
    seed: read.text('seed'),
    groupBy: read.text('group-by'),
    groupSetup: read.time('group-setup', parseTime),
    alwaysRun: read.list('always-run'),
    splitHeavy: read.time('split-heavy', parseSplitHeavy),
    keepWhole: read.list('keep-whole'),
    // Plans of earlier releases lack it, and must compare as equal.
    queue: read.choice('queue') === 'true' || undefined,
  };
}

function checkTogether({ shard, settings, tests, itemsFile }: Options): void {
  if (shard !== undefined && settings.shards !== undefined && shard > settings.shards) {
    throw new UsageError(
      `${option('shard')} is ${shard}, but ${option('shards')} is ${settings.shards}. Make the matrix and shards agree.`,
    );
  }
  if (itemsFile !== undefined && tests.length > 0) {
    throw new UsageError(
      `${option('items-file')} is ${JSON.stringify(itemsFile)}, and ${option('tests')} is set too. Give only one of them.`,
    );
  }
  checkSettings(settings);
}

/** The one parser, for the action's inputs and the CLI's flags alike. */
export function parseOptions(raw: RawOptions, host: 'action' | 'cli'): Options {
  const read = new Reader(raw, host);
  const place = read.parsed('shard', parseShard);
  const options: Options = {
    mode: read.choice('mode'),
    name: read.parsed('name', parseSuite),
    shard: place?.shard,
    command: read.text('command'),
    rerun: read.choice('rerun'),
    settings: readSettings(read, place?.of),
    tests: read.list('tests'),
    itemsFile: read.text('items-file'),
    workingDirectory: read.text('working-directory'),
    ifNoTests: read.choice('if-no-tests'),
    reports: read.list('reports'),
    timingsFile: read.list('timings-file'),
    store: read.text('store'),
    planFile: read.text('plan-file'),
    runner: read.choice('runner'),
    ownerOptions: {
      owners: read.list('owners'),
      ownership: read.choice('ownership'),
      defaultOwner: read.text('default-owner'),
      requireOwner: read.choice('require-owner') === 'true',
      codeowners: read.text('codeowners'),
    },
    verify: read.choice('verify'),
    leg: read.text('leg'),
    matrixJob: read.parsed('matrix-job', parseMatrixJob),
  };
  checkTogether(options);
  return options;
}
