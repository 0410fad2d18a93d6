import path from 'node:path';
import { asArgument } from '../../../base/text.js';
import type { Adapter, Plugin } from '../../adapter.js';
import { hasOption } from '../../command/args.js';
import { readSource } from '../../files.js';
import { discoverFiles, type Lister } from '../../plugin/list-tests.js';
import { NODE_OPTIONS } from '../../plugin/marks.js';
import { groupNames, markedTitles, upToTitle } from '../../units.js';
import { FILES } from './embedded.js';

const plugin: Plugin = {
  name: 'vitest',
  files: FILES,
  // Vitest refuses an option that is given twice.
  options: (folder, args) => [
    `--reporter=${path.join(folder, 'reporter.cjs').replaceAll(path.sep, '/')}`,
    ...(hasOption(args, '--run') ? [] : ['--run']),
  ],
  restores: NODE_OPTIONS,
};

const recognises: Adapter['recognises'] = (program) => program === 'vitest';

const lister: Lister = {
  title: 'Vitest',
  programs: ['vitest/vitest.mjs'],
  plugin,
  patterns: () => ['**/*.{test,spec}.{js,jsx,ts,tsx,mjs,cjs,mts,cts}'],
  configs: ['{vite,vitest}.config.*'],
  // An `include` that names tests in the usual way is most likely narrower than the default.
  patternSettings: /\bincludeSource\b|\btest\s*:\s*\{[^{}]*\binclude\s*:(?![^\]]*(test|spec)\}?\.)/,
};

export const vitest: Adapter = {
  title: 'Vitest',
  signs: /\bvitest\b/,
  recognises,
  ownSharding: ['--shard'],
  maySelectNothing: ['--passWithNoTests', '--pass-with-no-tests', '--changed'],

  discover: (context) => discoverFiles(context, lister),

  // A path selects every file that contains it, in any case, so those of other shards are excluded by name.
  testArgs(ids, { allIds }) {
    const own = new Set(ids);
    const filters = ids.map((id) => id.toLowerCase());
    const collides = (id: string): boolean =>
      !own.has(id) && filters.some((filter) => id.toLowerCase().includes(filter));
    const literal = (id: string): string => id.replace(/[\\*?[\](){}!+@|]/g, '\\$&');
    return [...ids.map(asArgument), ...allIds.filter(collides).map((id) => `--exclude=${literal(id)}`)];
  },

  units(id, tests, root) {
    const source = readSource(path.resolve(root, id));
    const serial = markedTitles(source, /\bdescribe\.sequential\b/g);
    if (!serial) return [];
    // The pattern cannot tell "a > b" from "a b", nor one case from another if the user's own pattern ignores case.
    return groupNames(tests, (name) => upToTitle(name, serial, ' > ').replace(/[\s>]/g, '').toUpperCase());
  },

  plugin,
  staysUp: true,
};
