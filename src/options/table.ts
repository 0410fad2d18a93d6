import { ALGORITHMS, MAX_SHARDS, ORDERS, type PlanSettings } from '../model/plan.js';
import { RUNNER_NAMES } from '../runners/names.js';

/** The steps that read an option. `run` and `record` take the options of `split`. */
export type Step = 'split' | 'merge';

export interface OptionSpec {
  readonly steps: readonly Step[];
  /** What stands for the value in the CLI's help. */
  readonly value: string;
  readonly description: string;
  /** The value that an absent or empty input stands for. */
  readonly default?: string;
  readonly cliDefault?: string;
  /** For the reader, where the default depends on other things. */
  readonly defaultText?: string;
  readonly choices?: readonly string[];
  readonly list?: true;
  readonly actionOnly?: true;
}

const SPLIT = ['split'] as const;
const BOTH = ['split', 'merge'] as const;

/** Feeds `action.yml`, the CLI's flags and the reference page. Run `npm run generate` after a change. */
export const OPTIONS = {
  mode: {
    steps: BOTH,
    value: 'mode',
    description: 'Plan and record a shard, or merge the results of a run.',
    default: 'split',
    choices: ['split', 'merge'],
    actionOnly: true,
  },
  name: {
    steps: BOTH,
    value: 'suite',
    description: 'The suite. Each has its own timings, plan and results.',
    defaultText: '`default`; in merge, all',
  },
  shard: {
    steps: SPLIT,
    value: 'n[/of]',
    description: "This job's shard, from 1: `2` or `2/4`. Omit it to plan only.",
  },
  shards: {
    steps: SPLIT,
    value: 'count',
    description: `How many shards, up to ${MAX_SHARDS}. With a target, the most allowed.`,
  },
  command: {
    steps: SPLIT,
    value: 'text',
    description: 'Run this shard with this shell command, as a `run:` step would. Planning reads it too.',
    actionOnly: true,
  },
  queue: {
    steps: SPLIT,
    value: 'boolean',
    description: 'Shards claim batches of tests as they become free. It needs `command` or `shardwise run`.',
    default: 'false',
    choices: ['true', 'false'],
  },
  rerun: {
    steps: SPLIT,
    value: 'what',
    description: 'What a later attempt runs: the whole shard, or only what did not pass.',
    default: 'shard',
    choices: ['shard', 'failed'],
  },
  'target-time': { steps: SPLIT, value: 'time', description: 'Use the fewest shards that finish within this time.' },
  'max-items': {
    steps: SPLIT,
    value: 'count',
    description: 'Use the fewest shards that hold at most this many items.',
  },
  overhead: {
    steps: SPLIT,
    value: 'time',
    description: 'The fixed time of each shard, such as checkout and install.',
    default: '0',
  },
  workers: { steps: SPLIT, value: 'count', description: 'How many items run at once inside a shard.', default: '1' },
  tests: {
    steps: BOTH,
    value: 'glob',
    description: 'Globs of the test files; `!` excludes.',
    defaultText: "the runner's, else common patterns",
    list: true,
  },
  'items-file': {
    steps: BOTH,
    value: 'file',
    description: 'A file with one id a line, instead of `tests`. Ids need not be files.',
  },
  'working-directory': { steps: BOTH, value: 'folder', description: 'Where ids and globs are rooted.', default: '.' },
  'if-no-tests': {
    steps: SPLIT,
    value: 'level',
    description: 'What to do if no item is found.',
    default: 'error',
    choices: ['error', 'warn', 'ignore'],
  },
  reports: {
    steps: BOTH,
    value: 'glob',
    description: "Globs of this shard's test reports. In merge, reports to import as one run.",
    list: true,
  },
  'timings-file': {
    steps: SPLIT,
    value: 'glob',
    description: "Globs of reports or other tools' timing files, for items that the store does not know.",
    list: true,
  },
  store: {
    steps: BOTH,
    value: 'folder',
    description: 'Where timings and results live: `github` (cache and artifacts; action only) or a folder.',
    default: 'github',
    cliDefault: '.shardwise',
  },
  'plan-file': { steps: SPLIT, value: 'file', description: 'Follow this plan instead of making one.' },
  algorithm: {
    steps: SPLIT,
    value: 'name',
    description: 'How items are assigned.',
    default: 'duration',
    choices: ALGORITHMS,
  },
  order: {
    steps: SPLIT,
    value: 'order',
    description: 'The order inside a shard.',
    defaultText: '`path`; `slowest-first` if `workers` > 1',
    choices: ORDERS,
  },
  seed: { steps: SPLIT, value: 'text', description: 'The seed of `order: shuffle`.' },
  'group-by': {
    steps: SPLIT,
    value: 'key',
    description:
      'Keep items with one key on one shard: `directory`, `owner` or a `/regex/` whose captures are the key.',
  },
  'group-setup': {
    steps: SPLIT,
    value: 'time',
    description: "A group's set-up time. With it, a group may spill to more shards, and each pays it.",
  },
  'always-run': {
    steps: SPLIT,
    value: 'glob',
    description: 'Globs of items that run first on every non-empty shard.',
    list: true,
  },
  runner: {
    steps: BOTH,
    value: 'name',
    description: 'The test runner, for its list of tests, exact arguments and parts.',
    defaultText: 'inferred from the command',
    choices: RUNNER_NAMES,
  },
  'split-heavy': {
    steps: SPLIT,
    value: 'when',
    description:
      'Split heavy items by test, for `command` or `shardwise run`: `off`, `auto`, or the time above which one may be.',
    default: 'off',
  },
  'keep-whole': { steps: SPLIT, value: 'glob', description: 'Globs of items that are never split.', list: true },
  owners: {
    steps: SPLIT,
    value: 'pattern',
    description: 'Select items by their CODEOWNERS owner. `*` also matches `/`, and `!` excludes.',
    list: true,
  },
  ownership: {
    steps: SPLIT,
    value: 'kind',
    description: 'Select items with any number of owners, just one, or several.',
    default: 'any',
    choices: ['any', 'sole', 'shared'],
  },
  'default-owner': { steps: SPLIT, value: 'owner', description: 'The owner of items that have none.' },
  'require-owner': {
    steps: SPLIT,
    value: 'boolean',
    description: 'Fail if an item has no owner.',
    default: 'false',
    choices: ['true', 'false'],
  },
  codeowners: {
    steps: SPLIT,
    value: 'file',
    description: 'The CODEOWNERS file.',
    defaultText: 'in `.github/`, the root, or `docs/`',
  },
  verify: {
    steps: ['merge'],
    value: 'level',
    description: "Which of the audit's findings fail the merge: all, those that mean tests did not run, or none.",
    default: 'on',
    choices: ['strict', 'on', 'off'],
  },
  leg: {
    steps: SPLIT,
    value: 'text',
    description: 'Tells apart jobs that run the same shard. A matrix needs it only with `queue`.',
    defaultText: 'the operating system',
  },
  'matrix-job': {
    steps: SPLIT,
    value: 'index/total',
    description: "The job's place in its matrix. GitHub fills it in; do not set it.",
    defaultText: 'from `strategy`',
    actionOnly: true,
  },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_SPECS = Object.entries(OPTIONS) as readonly (readonly [OptionName, OptionSpec])[];

const OPTION_OF: Record<keyof PlanSettings, OptionName> = {
  shards: 'shards',
  targetTime: 'target-time',
  maxItems: 'max-items',
  overhead: 'overhead',
  workers: 'workers',
  algorithm: 'algorithm',
  order: 'order',
  seed: 'seed',
  groupBy: 'group-by',
  groupSetup: 'group-setup',
  alwaysRun: 'always-run',
  splitHeavy: 'split-heavy',
  keepWhole: 'keep-whole',
  queue: 'queue',
};

/** Each setting of a plan, and the option that gives it. */
export const SETTING_OPTIONS = Object.entries(OPTION_OF) as readonly (readonly [keyof PlanSettings, OptionName])[];
