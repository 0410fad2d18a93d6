// PHPUnit does not run a test whose dependency in another class has not run in the same process, and still exits with 0.
// Files that are tied in this way all run on the shard of the first of them. Every shard works that out alike.
import path from 'node:path';
import { Failure } from '../../../base/errors.js';
import { append } from '../../../base/lists.js';
import { idOf } from '../../../base/paths.js';
import { listSome } from '../../../base/text.js';
import type { RunnerStart, Task } from '../../adapter.js';
import { readSource } from '../../files.js';
import { walk } from './paths.js';

const DEPENDENCY =
  /@depends\s+(?:!?(?:clone|shallowClone)\s+)?([\w\\]+)::|\bDepends(?:External|OnClass)\w*\s*\([^)]*?(?:([\w\\]+)::class|['"]([\w\\]*[A-Z][\w\\]*)['"])/g;
const DECLARATION = /\b(?:class|trait)\s+(\w+)/g;
const PARENT = /\bextends\s+([\w\\]+)|\buse\s+([\w\\]+(?:\s*,\s*[\w\\]+)*)\s*(?:[;{]|as\b)/g;

const shortName = (name: string): string => name.slice(name.lastIndexOf('\\') + 1).toLowerCase();

function namesIn(source: string, pattern: RegExp): string[] {
  return [...source.matchAll(pattern)].flatMap((match) => (match[1] ?? match[2] ?? match[3] ?? '').split(/\s*,\s*/));
}

function namespaceOf(source: string): string {
  return /\bnamespace\s+([\w\\]+)\s*[;{]/.exec(source)?.[1] ?? '';
}

/** For each test file, the test files that it depends on, also through a parent class or a trait. */
function dependenciesOf(root: string, tests: readonly string[]): Map<string, string[]> {
  const sources = new Map<string, string>();
  const read = (file: string): string => sources.get(file) ?? sources.set(file, readSource(file)).get(file) ?? '';
  const byName = new Map<string, string[]>();
  for (const file of tests) {
    for (const name of namesIn(read(file), DECLARATION)) append(byName, shortName(name), file);
  }
  // Parents and traits are looked for by file name, in the top folders that hold tests.
  const tops = new Set(tests.map((file) => /^(\.\.\/)*[^/]+(?=\/)/.exec(idOf(root, file))?.[0] ?? '.'));
  for (const file of [...tops].flatMap((top) => walk(path.resolve(root, top)).files)) {
    if (file.endsWith('.php') && !sources.has(file)) append(byName, shortName(path.basename(file, '.php')), file);
  }
  const filesNamed = (name: string, source: string): string[] => {
    const imported = new RegExp(`\\buse\\s+(?:([\\w\\\\]+)\\s+as\\s+|([\\w\\\\]+\\\\))${shortName(name)}\\s*;`, 'i');
    const match = name.includes('\\') ? null : imported.exec(source);
    const full = (match?.[1] ?? `${match?.[2] ?? ''}${name}`).replace(/\\+/g, '\\').replace(/^\\/, '');
    const spaces = [full, `${namespaceOf(source)}\\${full}`].map((one) => one.replace(/\\?\w+$/, ''));
    const all = byName.get(shortName(full)) ?? [];
    const exact = all.filter((file) => spaces.includes(namespaceOf(read(file))));
    return exact.length > 0 ? exact : all;
  };
  const links = new Map<string, { parents: string[]; needs: string[] }>();
  const linksOf = (file: string): { parents: string[]; needs: string[] } => {
    // A `use` ahead of the first class is only an import.
    const body = read(file).slice(Math.max(0, read(file).search(DECLARATION)));
    const find = (text: string, pattern: RegExp): string[] =>
      namesIn(text, pattern).flatMap((name) => filesNamed(name, read(file)));
    const found = links.get(file) ?? { parents: find(body, PARENT), needs: find(read(file), DEPENDENCY) };
    links.set(file, found);
    return found;
  };
  return new Map(
    tests.map((test) => {
      const family = new Set([test]);
      for (const file of family) for (const parent of linksOf(file).parents) family.add(parent);
      return [test, [...family].flatMap((file) => linksOf(file).needs)];
    }),
  );
}

/** The tasks of this shard once tied items are together. `files` has each item's files, in PHPUnit's own order. */
export function withDependencies(
  start: RunnerStart,
  tasks: readonly Task[],
  files: ReadonlyMap<string, readonly { file: string }[]>,
  leftOut: ReadonlySet<string>,
  passed: readonly Task[],
): Task[] {
  const ids = [...files.keys()].filter((id) => !leftOut.has(id));
  const itemOf = new Map(ids.flatMap((id) => (files.get(id) ?? []).map(({ file }) => [file, id] as const)));
  const absent = new Set([...[...leftOut].flatMap((id) => (files.get(id) ?? []).map(({ file }) => file))]);
  const ties = new Map<string, string[]>();
  for (const [file, needs] of dependenciesOf(start.root, [...itemOf.keys(), ...absent])) {
    const lacking = itemOf.has(file) ? needs.find((need) => absent.has(need) && !itemOf.has(need)) : undefined;
    if (lacking !== undefined) {
      throw new Failure(
        `${idOf(start.root, file)} depends on ${idOf(start.root, lacking)}, which no shard runs, so PHPUnit would skip ` +
          'its tests. Choose both files or neither.',
      );
    }
    for (const [from, to] of needs.map((need) => [itemOf.get(file), itemOf.get(need)])) {
      if (from === undefined || to === undefined || from === to) continue;
      append(ties, from, to);
      append(ties, to, from);
    }
  }
  const firstOf = new Map<string, string>();
  for (const first of ids.filter((id) => ties.has(id))) {
    if (firstOf.has(first)) continue;
    const group = new Set([first]);
    for (const id of group) for (const other of ties.get(id) ?? []) group.add(other);
    for (const id of group) firstOf.set(id, first);
  }
  // A file that has passed runs again if it is tied to others, since one of those may not have.
  const held = new Set([...tasks, ...passed].filter(({ only }) => !only).map(({ id }) => id));
  const here = ids.filter((id) => held.has(firstOf.get(id) ?? ''));
  const away = [...held].filter((id) => firstOf.has(id) && !held.has(firstOf.get(id) ?? ''));
  const gained = here.filter((id) => !held.has(id));
  if (gained.length > 0) start.log.info(`Run here, with the tests that they depend on or serve: ${listSome(gained)}.`);
  if (away.length > 0)
    start.log.info(`Run on another shard, with the tests that they depend on or serve: ${listSome(away)}.`);
  return [...here.map((id) => ({ id })), ...tasks.filter(({ id }) => files.has(id) && !ties.has(id))];
}
