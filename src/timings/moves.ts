// Finds the timings of moved items. It needs no history of the repository, so every shard and the merge can do it.
import { directoryOf } from '../base/ids.js';
import { groupBy } from '../base/lists.js';
import { sumOf } from '../base/numbers.js';
import { compare } from '../base/text.js';
import type { Timings } from '../model/timings.js';

/** The work grows with the pairs of a lost and a new item. Past these, the items count as new. */
const MOST_PAIRS = { byFolder: 250_000, byTests: 2500 };
/** A new item holds a lost one's tests if it has this share of some of their titles, and that makes enough letters. */
const TITLES = { most: 50, share: 0.8, letters: 12 };

export interface Candidates {
  /** Ids that have a timing and are not in the suite. */
  readonly lost: readonly string[];
  /** Ids that are in the suite and have no timing. */
  readonly added: readonly string[];
  /** False if something else shows that this is no move. */
  readonly mayBe: (from: string, to: string) => boolean;
  /** A text that has the names of an added item's tests. */
  readonly textOf: (id: string) => string;
}

type Pair = readonly [from: string, to: string];

/** The last segment of a path, or a class without its package. */
function nameOf(id: string): string {
  const directory = directoryOf(id);
  return directory === '.' ? id : id.slice(directory.length + 1);
}

function stemOf(id: string): string {
  return nameOf(id).replace(/\.\w+$/, '');
}

/** The pairs in which each is the other's one best match. A score of 0 is no match. */
function mutualBest(lost: readonly string[], added: readonly string[], scoreOf: (pair: Pair) => number): Pair[] {
  const scored = lost
    .flatMap((from) => added.map((to) => ({ pair: [from, to] as const, score: scoreOf([from, to]) })))
    .filter(({ score }) => score > 0);
  const winners = (side: 0 | 1): Pair[] =>
    [...groupBy(scored, ({ pair }) => pair[side]).values()].flatMap((rivals) => {
      const [best, next] = rivals.sort((a, b) => b.score - a.score);
      return best && best.score !== next?.score ? [best.pair] : [];
    });
  const chosen = new Set(winners(0));
  return winners(1).filter((pair) => chosen.has(pair));
}

/** Items of one name. Where as many were added as lost, as when a tree is moved, their folders tell them apart. */
function byName({ lost, added, mayBe }: Candidates, keyOf: (id: string) => string): Pair[] {
  const namesakes = groupBy(lost, keyOf);
  return [...groupBy(added, keyOf)].flatMap(([key, news]) => {
    const all = namesakes.get(key) ?? [];
    if (all.length * news.length > MOST_PAIRS.byFolder) return [];
    const olds = all.filter((from) => news.some((to) => mayBe(from, to)));
    const folders = new Map([...olds, ...news].map((id) => [id, directoryOf(id).split('/')]));
    const shared = ([from, to]: Pair): number =>
      olds.length === news.length ? sumOf(folders.get(from) ?? [], (name) => +!!folders.get(to)?.includes(name)) : 0;
    return mutualBest(olds, news, (pair) => (mayBe(...pair) ? 1 + shared(pair) : 0));
  });
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

/** What a file has verbatim of its tests' names: `Cart::test_add[3]` gives `test_add`, and `Cart adds an item` `an item`. */
function titlesOf(names: Iterable<string>): string[] {
  const titles = [...names].map((name) => {
    const own = name
      .split('[', 1)[0]
      ?.split(/::|#| [>›] /)
      .at(-1);
    return wordsOf(own ?? '')
      .slice(-2)
      .join(' ');
  });
  return [...new Set(titles)].filter(Boolean).sort(compare).slice(0, TITLES.most);
}

/** Items under any name that hold the same tests. */
function byTests({ lost, added, mayBe, textOf }: Candidates, { entries }: Timings): Pair[] {
  const olds = lost.filter((from) => entries.get(from)?.tests && added.some((to) => mayBe(from, to)));
  if (olds.length === 0 || olds.length * added.length > MOST_PAIRS.byTests) return [];
  const titles = new Map(olds.map((id) => [id, titlesOf(entries.get(id)?.tests?.keys() ?? [])]));
  const texts = new Map(added.map((id) => [id, ` ${wordsOf(textOf(id)).join(' ')} `]));
  return mutualBest(olds, added, ([from, to]) => {
    const all = mayBe(from, to) ? (titles.get(from) ?? []) : [];
    const found = all.filter((title) => texts.get(to)?.includes(` ${title} `));
    return +(found.length >= TITLES.share * all.length && found.join('').length >= TITLES.letters);
  });
}

/** The new id of each lost item whose match is unambiguous. */
export function findMoves(timings: Timings, candidates: Candidates): Map<string, string> {
  const moves = new Map<string, string>();
  // An item that an earlier run lacked already was deleted, so a namesake alone is a coincidence.
  const justLost = (left: Candidates): Candidates => ({
    ...left,
    lost: left.lost.filter((id) => timings.entries.get(id)?.absentSince === undefined),
  });
  const stages = [
    (left: Candidates) => byName(justLost(left), nameOf),
    (left: Candidates) => byName(justLost(left), stemOf),
    (left: Candidates) => byTests(left, timings),
  ];
  for (const stage of stages) {
    const taken = new Set(moves.values());
    const lost = candidates.lost.filter((id) => !moves.has(id));
    const added = candidates.added.filter((id) => !taken.has(id));
    if (lost.length === 0 || added.length === 0) break;
    for (const [from, to] of stage({ ...candidates, lost, added })) moves.set(from, to);
  }
  return moves;
}

/** The timings with all that they know of each moved item under its new id. */
export function withMoves(timings: Timings, moves: ReadonlyMap<string, string>): Timings {
  if (moves.size === 0) return timings;
  const moved = <T>(byId: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...byId].map(([id, value]) => [moves.get(id) ?? id, value]));
  const { entries, skipped, flaky } = timings;
  return {
    ...timings,
    entries: moved(entries),
    ...(skipped && { skipped: moved(skipped) }),
    ...(flaky && { flaky: flaky.map((test) => ({ ...test, id: moves.get(test.id) ?? test.id })) }),
  };
}
