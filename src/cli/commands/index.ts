import { OPTION_SPECS, type OptionName, type Step } from '../../options/table.js';
import { splitCommand } from './split.js';
import type { Subcommand } from './subcommand.js';

function optionsOf(step: Step): OptionName[] {
  return OPTION_SPECS.filter(([, spec]) => spec.steps.includes(step) && !spec.actionOnly).map(([name]) => name);
}

/** The other commands are loaded only when needed, which keeps the start of `split` short. */
export const COMMANDS: ReadonlyMap<string, Subcommand> = new Map(
  Object.entries<Subcommand>({
    split: {
      description: "Print this shard's items, one a line; without --shard, a table of the plan.",
      options: optionsOf('split'),
      switch: { name: 'json', description: 'Print the whole plan as JSON.' },
      execute: splitCommand,
    },
    run: {
      description: 'Run this shard with your test command, and record the result.',
      options: optionsOf('split'),
      switch: { name: 'dry-run', description: 'Print the commands instead of running them.' },
      rest: '-- COMMAND...',
      execute: async (given) => (await import('./run.js')).runCommand(given),
    },
    check: {
      description: 'Run a command alone and then on 3 shards, or --shards, here, and list the tests that differ.',
      options: optionsOf('split').filter((name) => !['shard', 'store', 'plan-file', 'leg', 'rerun'].includes(name)),
      rest: '-- COMMAND...',
      execute: async (given) => (await import('./check.js')).checkCommand(given),
    },
    record: {
      description: "Record this shard's --reports, if you start the runner yourself.",
      options: optionsOf('split'),
      execute: async (given) => (await import('./record.js')).recordCommand(given),
    },
    merge: {
      description: 'Audit the results, and fold them and any --reports into the store.',
      options: optionsOf('merge'),
      execute: async (given) => (await import('./merge.js')).mergeCommand(given),
    },
    timings: {
      description: 'Show what the store knows, and its slowest items.',
      options: ['name', 'store'],
      switch: { name: 'json', description: 'Print {"id": seconds}, which is a valid --timings-file.' },
      execute: async (given) => (await import('./timings.js')).timingsCommand(given),
    },
  }),
);

export function usageOf(name: string, { rest }: Subcommand): string {
  return `shardwise ${name} [options]${rest === undefined ? '' : ` ${rest}`}`;
}
