import path from 'node:path';
import { kindOf } from '../../../base/paths.js';
import { asArgument, shellQuote } from '../../../base/text.js';
import type { Adapter, Plugin } from '../../adapter.js';
import { allArgs, separate, valuesOf } from '../../command/args.js';
import { stepsOf } from '../../command/shell-text.js';
import { readSource, under } from '../../files.js';
import { groupNames } from '../../units.js';
import { FILES } from './embedded.js';

const TAKES_VALUE = new RegExp(
  '^(-[IrOfoPeEtp]|--(require|options|order|seed|format|out|deprecation-out|pattern|exclude-pattern|example|' +
    'example-matches|tag|default-path|(failure|error)-exit-code|drb-port|profile))$',
);
/** How RSpec describes an example that has no description, once it has run. */
const GENERATED = /(?:^| )(is expected (?:not )?to |example at \.)/;

const hookIn = (folder: string): string => path.join(folder, 'shardwise_rspec.rb').replaceAll(path.sep, '/');

const plugin: Plugin = {
  name: 'rspec',
  files: FILES,
  marks: (folder) => [{ name: 'SPEC_OPTS', entry: `--require ${shellQuote(hookIn(folder))}`, separator: ' ' }],
  options: (folder, _args, toAdd) => [
    '--require',
    hookIn(folder),
    ...toAdd.filter((item) => kindOf(item) === 'directory'),
  ],
  namesTests: (args) => separate(args, TAKES_VALUE).paths.length > 0,
  restores: { variable: 'SPEC_OPTS', programs: ['rspec', 'ruby', 'rake', 'bundle'] },
};

/** Listing would boot the application, so the options in .rspec and the command are read instead. */
function patterns(root: string, own: readonly string[]): string[] {
  const file = path.resolve(root, valuesOf(own, '-O', '--options').at(-1) ?? '.rspec');
  const args = [...stepsOf(readSource(file).replace(/^\s*#.*/gm, '')).flat(), ...own];
  const globs = (...names: string[]): string[] | undefined =>
    valuesOf(args, ...names)
      .at(-1)
      ?.split(/\s*,\s*(?![^{]*\})/);
  const named = separate(own, TAKES_VALUE).paths.map((given) => given.replace(/(:\d+)+$|\[[\d:,]+\]$/, ''));
  const places = named.length > 0 ? named : [valuesOf(args, '--default-path').at(-1) ?? 'spec'];
  // A pattern counts from each folder, and also from the root unless it starts with a wildcard.
  const spread = (glob: string): string[] => [
    ...places.map((place) => under(root, place, glob)),
    ...(glob.startsWith('**') ? [] : [glob.replace(/^\.\//, '')]),
  ];
  return [
    ...places
      .filter((place) => kindOf(path.resolve(root, place)) === 'file')
      .map((place) => under(root, place, '').slice(0, -1)),
    ...(globs('--pattern', '-P') ?? ['**/*_spec.rb']).flatMap(spread),
    ...(globs('--exclude-pattern') ?? []).flatMap(spread).map((glob) => `!${glob}`),
  ];
}

const recognises: Adapter['recognises'] = (program) => program === 'rspec';

export const rspec: Adapter = {
  title: 'RSpec',
  signs: /\brspec\b/i,
  recognises,

  async discover({ root, userListed, command, glob }) {
    if (userListed) return { ids: [...userListed], listedBy: 'user' };
    const own = allArgs(command);
    return { ids: await glob(patterns(root, own)), listedBy: 'defaults' };
  },

  testArgs: (ids) => ids.map(asArgument),

  units(id, tests, root) {
    const source = readSource(path.resolve(root, id));
    if (/\border(:|\s*=>)\s*:defined\b/.test(source)) return [];
    return groupNames(tests, (name) => {
      const phrase = GENERATED.exec(name)?.[1];
      return phrase !== undefined && !source.includes(name.slice(name.indexOf(phrase))) ? undefined : name;
    });
  },

  plugin,
  staysUp: true,
};
