import path from 'node:path';
import { kindOf } from '../../../base/paths.js';
import { asArgument } from '../../../base/text.js';
import type { Adapter, DiscoverContext, Plugin } from '../../adapter.js';
import { allArgs, hasOption, separate } from '../../command/args.js';
import { manifestOf } from '../../command/workspaces.js';
import { globIds, under } from '../../files.js';
import { discoverFiles, type Lister } from '../../plugin/list-tests.js';
import { NODE_OPTIONS } from '../../plugin/marks.js';
import { groupNames } from '../../units.js';
import { FILES } from './embedded.js';

const TAKES_VALUE = new RegExp(
  '^(-[fgjnOrRstu]|--(config|package|extension|file|ignore|exclude|require|reporter|reporter-options?|grep|fgrep|jobs|' +
    'retries|slow|timeouts?|ui|globals?|node-option|watch-files|watch-ignore|loader|import|diff-size))$',
);
const CHOOSING_FILES = ['--config', '--package', '--extension', '--file', '--ignore', '--exclude', '--spec'];

const plugin: Plugin = {
  name: 'mocha',
  files: FILES,
  options(folder, _args, toAdd) {
    const hook = path.join(folder, 'hook.cjs');
    // The hook stands in as a spec, so that Mocha does not look for ./test, and adds the listed files itself.
    return [
      `--require=${hook}`,
      ...(toAdd.length > 0 ? [hook, ...toAdd.filter((item) => kindOf(item) === 'directory')] : []),
    ];
  },
  namesTests: (args) => separate(args, TAKES_VALUE).paths.length > 0 || hasOption(args, '--spec'),
  restores: NODE_OPTIONS,
};

const recognises: Adapter['recognises'] = (program) => /^(_|ts-)?mocha$/.test(program);

const lister: Lister = {
  title: 'Mocha',
  programs: ['mocha/bin/mocha.js'],
  plugin,
  // Wider than Mocha's own default, because most projects configure more, and what Mocha does not know is not run.
  patterns: () => ['test/**/*.{js,cjs,mjs,ts}', '**/*.{test,spec}.{js,cjs,mjs,ts}'],
  configs: ['.mocharc.*'],
  patternSettings: /\bspec["']?\s*:/,
};

/** Without a configuration, plain paths say what Mocha will find. Asking it would double its start-up. */
async function plainFiles({ root, command, isOpen, userListed, glob }: DiscoverContext): Promise<string[]> {
  const args = allArgs(command);
  if (!isOpen || !command || userListed || hasOption(args, ...CHOOSING_FILES)) return [];
  if (manifestOf(root, 'package.json').mocha || (await globIds(root, lister.configs)).length > 0) return [];
  const { paths } = separate(args, TAKES_VALUE);
  const folders = paths.length > 0 ? paths : ['test'];
  if (!folders.every((folder) => kindOf(path.resolve(root, folder)) === 'directory')) return [];
  const files = `${hasOption(args, '--recursive') ? '**/' : ''}*.{js,cjs,mjs}`;
  return glob(folders.map((folder) => under(root, folder, files)));
}

export const mocha: Adapter = {
  title: 'Mocha',
  signs: /\b_?mocha\b/,
  recognises,

  async discover(context) {
    const ids = await plainFiles(context);
    return ids.length > 0 ? { ids, listedBy: 'defaults' } : discoverFiles(context, lister);
  },

  testArgs: (ids) => ids.map(asArgument),

  units: (_id, tests) => groupNames(tests, (name) => name),

  plugin,
  staysUp: true,
};
