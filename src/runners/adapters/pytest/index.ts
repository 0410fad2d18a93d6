import path from 'node:path';
import { asArgument } from '../../../base/text.js';
import type { Adapter, DiscoverContext, Discovery, Plugin } from '../../adapter.js';
import { allArgs } from '../../command/args.js';
import { globIds, programOf, readSource } from '../../files.js';
import { askRunner } from '../../plugin/list-tests.js';
import { searchPathMark } from '../../plugin/marks.js';
import { groupNames } from '../../units.js';
import { FILES } from './embedded.js';
import { changesCollection, patterns } from './settings.js';

/** Marks by which tests rely on those before them. */
const ORDERED = /\bmark\.(dependency|depends|incremental|order|run|serial|xdist_group)\b/;

const plugin: Plugin = {
  name: 'pytest',
  files: FILES,
  marks: (folder) => [
    searchPathMark('PYTHONPATH', folder),
    { name: 'PYTEST_PLUGINS', entry: 'shardwise_pytest', separator: ',' },
  ],
  isFragile: true,
  barrier: {
    pattern: /\bpython[\d.]*\}?( -\w+)* -[a-zB]*[IE]/,
    wayOut: "Python's -I and -E hide the plugin from it: use -s, or -sP from Python 3.11, in their place.",
  },
  options: () => ['-p', 'shardwise_pytest'],
  // Only pytest can tell its paths from its plugins' options, so the plugin decides.
  namesTests: () => false,
  restores: { variable: 'PYTHONPATH', programs: ['pytest', 'py.test', 'python', 'python3', 'coverage'] },
};

/**
 * pytest is asked, and imports no test file for it. Its settings stand in where it is not installed, and where they
 * are plain and it has the last word anyway: asking would double its start-up.
 */
async function discover(context: DiscoverContext): Promise<Discovery> {
  const { root, userListed, command, isOpen, glob, log } = context;
  if (userListed) return { ids: [...userListed], listedBy: 'user' };
  const guessed = (await glob(patterns(root, allArgs(command)))).filter((id) => id.endsWith('.py'));
  if (
    isOpen &&
    guessed.length > 0 &&
    !changesCollection(root, allArgs(command), await globIds(root, ['**/conftest.py']))
  )
    return { ids: guessed, listedBy: 'defaults' };
  // What comes before the interpreter may install packages or start services, so only a plain command line is repeated.
  const head = command ? command.head.slice(-1) : ['pytest'];
  const python = command?.head.find((word) => /^(python[\d.]*|py|pypy[\d.]*)$/.test(programOf(word)));
  const words = [...(python === undefined ? head : [python, '-m', 'pytest']), ...allArgs(command), '--collect-only'];
  const listed = await askRunner(context, plugin, words);
  if (command && typeof listed !== 'string') return { ids: listed.tests, listedBy: 'runner' };
  if (command && typeof listed === 'string')
    log.info(`pytest could not list its tests (${listed}), so its settings are read instead.`);
  // Without the command, pytest may have been asked in another environment than the tests will have.
  return { ids: [...guessed, ...(typeof listed === 'string' ? [] : listed.tests)], listedBy: 'defaults' };
}

const recognises: Adapter['recognises'] = (program) => /^py\.?test(-\d[\d.]*)?$/.test(program);

export const pytest: Adapter = {
  title: 'pytest',
  signs: /\bpy\.?test\b/,
  recognises,
  ownSharding: ['--splits', '--num-shards', '--shard-id', '--test-group-count'],

  discover,

  // pytest cuts an argument at "[", so such a file is reached through its folder, with the folder's other items ignored.
  testArgs(ids, { allIds }) {
    const isCut = (id: string): boolean => id.split('::')[0]?.includes('[') ?? false;
    const folders = [...new Set(ids.filter(isCut).map((id) => id.slice(0, id.lastIndexOf('/', id.indexOf('[')) + 1)))];
    const outermost = folders.filter(
      (folder) => !folders.some((other) => other !== folder && folder.startsWith(other)),
    );
    const isInside = (id: string): boolean => outermost.some((folder) => id.startsWith(folder));
    const own = new Set(ids);
    return [
      ...ids.filter((id) => !isInside(id)).map((id) => (id.startsWith('@') ? `./${id}` : asArgument(id))),
      ...outermost.map((folder) => asArgument(folder || '.')),
      ...allIds.filter((id) => isInside(id) && !own.has(id)).map((id) => `--ignore=${id}`),
    ];
  },

  units: (id, tests, root) =>
    ORDERED.test(readSource(path.resolve(root, id))) ? [] : groupNames(tests, (name) => name),

  plugin,
  staysUp: true,
};
