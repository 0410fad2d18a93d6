import path from 'node:path';
import type { Adapter, Plugin } from '../../adapter.js';
import { hasOption } from '../../command/args.js';
import { discoverFiles, type Lister } from '../../plugin/list-tests.js';
import { NODE_OPTIONS } from '../../plugin/marks.js';
import { groupNames } from '../../units.js';
import { FILES } from './embedded.js';

const EXTENSION = '{js,jsx,ts,tsx,mjs,cjs,mts,cts}';
const SEQUENCER = ['--testSequencer', '--test-sequencer'];

const plugin: Plugin = {
  name: 'jest',
  files: FILES,
  options: (folder, args) =>
    hasOption(args, ...SEQUENCER) ? [] : [`--testSequencer=${path.join(folder, 'sequencer.cjs')}`, '--passWithNoTests'],
  restores: NODE_OPTIONS,
};

const recognises: Adapter['recognises'] = (program, args) =>
  program === 'jest' || (['react-scripts', 'craco'].includes(program) && args[0] === 'test');

const lister: Lister = {
  title: 'Jest',
  programs: ['jest/bin/jest.js'],
  plugin,
  patterns: () => [`**/__tests__/**/*.${EXTENSION}`, `**/{,*.}{spec,test}.${EXTENSION}`],
  configs: ['jest.config.*', 'package.json'],
  patternSettings: /\btest(Match|Regex)\b/,
  // The `test` of `react-scripts test` is no path pattern.
  args: (own) => (own[0] === 'test' ? own.slice(1) : own),
};

export const jest: Adapter = {
  title: 'Jest',
  signs: /\bjest\b/,
  recognises,
  ownSharding: ['--shard'],
  maySelectNothing: [
    '--passWithNoTests',
    '--pass-with-no-tests',
    '-o',
    '--onlyChanged',
    '--only-changed',
    '--changedSince',
    '--lastCommit',
  ],

  discover: (context) => discoverFiles(context, lister),

  // Without the option, each path would be a regular expression.
  testArgs: (ids) =>
    ids.length === 0 ? [] : ['--runTestsByPath', ...ids.map((id) => (path.isAbsolute(id) ? id : `./${id}`))],

  // Jest's name pattern ignores case.
  units: (_id, tests) => groupNames(tests, (name) => name.toUpperCase()),

  plugin,
  staysUp: true,
};
