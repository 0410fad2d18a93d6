import path from 'node:path';
import { Failure } from '../../../base/errors.js';
import { option } from '../../../base/option-names.js';
import { idOf } from '../../../base/paths.js';
import { asArgument } from '../../../base/text.js';
import type { Adapter, Command, Invocation, Plugin, Task } from '../../adapter.js';
import { allArgs, hasOption, mapOption, valuesOf } from '../../command/args.js';
import { rewritable } from '../../command/find-runner.js';
import { batches } from '../../command/limits.js';
import { firstFile, globIds, literalGlob, readSource, under } from '../../files.js';
import { itemsIn, readJournal } from '../../plugin/events.js';
import { folderOf } from '../../plugin/install.js';
import { specSettings } from './config.js';
import { FILES } from './embedded.js';

const SPEC = ['--spec', '-s'];
const CONFIGS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `cypress.config.${extension}`);
const DEFAULTS = { e2e: 'cypress/e2e/**/*.cy.{js,jsx,ts,tsx}', component: '**/*.cy.{js,jsx,ts,tsx}' };

const doubt = (): string =>
  "Cypress's specPattern is computed, imported or set outside its configuration file, so the plan may lack specs. " +
  `Set ${option('tests')} to the same globs where the plan is made.`;

function projectOf(root: string, args: readonly string[]): { folder: string; config: string } {
  const folder = path.resolve(root, valuesOf(args, '--project', '-P').at(-1) ?? '.');
  const named = valuesOf(args, '--config-file', '-C');
  return { folder, config: readSource(firstFile(folder, named.length > 0 ? named : CONFIGS) ?? '') };
}

/** Globs for the specs that the command would run. Cypress cannot be asked, so `sure` is false where we had to guess. */
function specPatterns(root: string, command: Command | undefined): { patterns: string[]; sure: boolean } {
  const args = allArgs(command);
  // Commas inside braces belong to the glob.
  const named = valuesOf(args, ...SPEC).flatMap((list) => list.split(/,(?![^{]*\})/));
  const { folder, config } = projectOf(root, args);
  const type = hasOption(args, '--component') ? 'component' : 'e2e';
  const configured = specSettings(config, type);
  const included = configured?.specPattern ?? [DEFAULTS[type]];
  // Cypress takes no end-to-end spec for a component's.
  const ofE2e = type === 'e2e' ? [] : (specSettings(config, 'e2e')?.specPattern ?? [DEFAULTS.e2e]);
  const excluded = [
    ...ofE2e.filter((glob) => !glob.startsWith('!')),
    ...(configured?.excludeSpecPattern ?? []).map((glob) => (glob.includes('/') ? glob : `**/${glob}`)),
  ].map((glob) => `!${glob}`);
  const rooted = [...(named.length > 0 ? [] : included), ...excluded].map((glob) =>
    glob.replace(/^(!?)(?:\.\/)?(.*)/, (_, not: string, rest: string) => not + under(root, folder, rest)),
  );
  const variables = [...Object.keys({ ...process.env, ...command?.env }), ...(command?.head ?? [])];
  const overridden =
    valuesOf(args, '--config', '-c').some((value) => /specPattern/i.test(value)) ||
    variables.some((name) => /^CYPRESS_(exclude_?)?spec_?pattern\b/i.test(name));
  return { patterns: [...named, ...rooted], sure: named.length > 0 || (configured !== undefined && !overridden) };
}

/** `--spec` is a list of globs that is cut at commas, so a comma in a name becomes a wildcard. */
function specOption(ids: readonly string[]): string[] {
  return ids.length === 0
    ? []
    : ['--spec', ids.map((id) => asArgument(literalGlob(id).replaceAll(',', '?'))).join(',')];
}

const recognises: Adapter['recognises'] = (program, args) => program === 'cypress' && args[0] === 'run';

const plugin: Plugin = { name: 'cypress', files: FILES };

export const cypress: Adapter = {
  title: 'Cypress',
  recognises,
  ownSharding: ['--parallel'],

  async discover({ root, userListed, command, glob, log }) {
    if (userListed) return { ids: [...userListed], listedBy: 'user' };
    const { patterns, sure } = specPatterns(root, command);
    if (!sure) log.warn(doubt());
    return { ids: await glob(patterns), listedBy: 'defaults' };
  },

  testArgs: specOption,

  plugin,
  skipsAfterFailure: true,

  async survey(start) {
    const { root, scratch, userListed } = start;
    const command = hasOption(start.command.scriptArgs, ...SPEC) ? rewritable(start.command, 'specs') : start.command;
    const args = allArgs(command);
    const { patterns, sure } = specPatterns(root, command);
    if (!sure && !userListed) throw new Failure(doubt());
    const { folder: project, config } = projectOf(root, args);
    const hasReporter =
      hasOption(args, '--reporter', '-r') || /\breporter\b/.test([config, ...valuesOf(args, '--config', '-c')].join());
    const reporter = ['--reporter', idOf(project, path.join(folderOf(start.home, plugin), 'reporter.cjs'))];
    const fixed = [...command.head, ...mapOption(command.args, SPEC, () => undefined)];
    const invocationOf = (tasks: readonly Task[]): Invocation => {
      const number = start.nextNumber();
      // Cypress empties the videos and screenshots folders at the start of each run.
      const env = { ...command.env, ...(number > 0 && { CYPRESS_trashAssetsBeforeRuns: 'false' }) };
      const words = [...fixed, ...specOption(tasks.map(({ id }) => id))];
      if (hasReporter) return { words, env, tasks };
      const journal = path.join(scratch, `${number}.jsonl`);
      return {
        words: [...words, ...reporter],
        env: { ...env, SHARDWISE_JOURNAL: journal, SHARDWISE_PROJECT: project },
        tasks,
        results: () => itemsIn(readJournal(journal), (file) => idOf(root, file)),
      };
    };
    return {
      found: userListed && !hasOption(args, ...SPEC) ? start.allIds : await globIds(root, patterns),
      launch: (tasks) => batches(tasks, ({ id }) => [literalGlob(id)], [...fixed, ...reporter]).map(invocationOf),
    };
  },
};
