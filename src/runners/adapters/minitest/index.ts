import path from 'node:path';
import { asArgument } from '../../../base/text.js';
import type { Adapter, Plugin } from '../../adapter.js';
import { separate } from '../../command/args.js';
import { readSource } from '../../files.js';
import { searchPathMark } from '../../plugin/marks.js';
import { groupNames } from '../../units.js';
import { FILES } from './embedded.js';

const PATTERNS = [
  'test/**/{*_test,test_*}.rb',
  'spec/**/{*_spec,spec_*}.rb',
  '!**/{test,spec}_helper.rb',
  '!test/{dummy,fixtures}/**',
];
const ORDERED = /\b(i_suck_and_my_tests_are_order_dependent!|test_order|run_order)/;

const plugin: Plugin = {
  name: 'minitest',
  files: FILES,
  // RUBYOPT cannot hold a space, so a path with one goes through RUBYLIB, which more commands overwrite.
  marks: (folder) => [
    {
      name: 'RUBYOPT',
      entry: `-r${/\s/.test(folder) ? '' : `${folder.replaceAll(path.sep, '/')}/`}shardwise_probe`,
      separator: ' ',
    },
    ...(/\s/.test(folder) ? [searchPathMark('RUBYLIB', folder)] : []),
  ],
  namesTests: (args) => separate(args.slice(1), /^(-[nesI]|--(name|exclude|seed))$/).paths.length > 0,
  restores: { variable: 'RUBYOPT', programs: ['ruby', 'rake', 'bundle'] },
};

export const minitest: Adapter = {
  title: 'minitest',
  recognises: (program, [first = '']) =>
    program === 'minitest' || (program === 'rails' && /^t(est(:\w+)?)?$/.test(first)),
  signs: /\bminitest\b|\b(Rake|Rails)::TestTask\b|\brails test\b/i,
  plugin,
  staysUp: true,

  async discover({ userListed, glob }) {
    return userListed
      ? { ids: [...userListed], listedBy: 'user' }
      : { ids: await glob(PATTERNS), listedBy: 'defaults' };
  },

  testArgs: (ids) => ids.map(asArgument),

  units: (id, tests, root) =>
    ORDERED.test(readSource(path.resolve(root, id))) ? [] : groupNames(tests, (name) => name),
};
