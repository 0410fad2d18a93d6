// A very short test's time is mostly chance: the clock's resolution, a pause, the test before it. A part of the tests
// that happened to be slowest would end early, and the part with all the others late. So such tests are cut off in
// bundles, each of which is a cross-section of them all and counts as much as any other.
import { sumOf } from '../../base/numbers.js';

const SHORT_SECONDS = 0.1;
/** Among fewer short sets, chance adds up to too little to matter. */
const FROM = 500;
/** Bundles are small enough to even out many parts. */
const BUNDLES = { most: 512, leastSets: 4 };
/** Multiples of the golden ratio, less their whole part, lie evenly between 0 and 1 however many one takes. */
const GOLDEN = 0.618033988749895;

/** Tests that are cut off together, and the sum of their times. */
export interface TestSet {
  readonly names: readonly string[];
  readonly seconds: number;
}

/** The sets, with the short ones dealt into bundles. Any bundles that follow each other are a cross-section too. */
export function bundled(sets: readonly TestSet[]): readonly TestSet[] {
  const short = sets.filter(({ seconds }) => seconds <= SHORT_SECONDS).sort((a, b) => b.seconds - a.seconds);
  if (short.length < FROM) return sets;
  const count = Math.min(BUNDLES.most, Math.floor(short.length / BUNDLES.leastSets));
  const seconds = sumOf(short, (set) => set.seconds) / count;
  const bundles = Array.from({ length: count }, (_, place) => ({ turn: (place * GOLDEN) % 1, names: [] as string[] }));
  short.forEach(({ names }, dealt) => {
    // Back and forth, as in 1 2 3 3 2 1, so that no bundle always gets the slower ones.
    const place = dealt % (2 * count);
    for (const name of names) bundles[Math.min(place, 2 * count - 1 - place)]?.names.push(name);
  });
  return [
    ...sets.filter((set) => set.seconds > SHORT_SECONDS),
    ...bundles.sort((a, b) => a.turn - b.turn).map(({ names }) => ({ names, seconds })),
  ];
}
