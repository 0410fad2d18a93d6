// Among thousands of very short tests, a garbage collection or a busy machine is billed to whichever test is running.
// The next run pauses elsewhere, so that time belongs to all of them. A slow test is one that is slow twice.
import { median, sumOf, tidy } from '../base/numbers.js';
import { compare } from '../base/text.js';
import type { TimingEntry } from '../model/timings.js';
import type { Sample } from './sample.js';

/** An item has very short tests if it has this many, and half of them take no longer than this. */
const CROWD = { tests: 500, seconds: 0.02 };
/** A pause is this many times a typical test, and within these seconds. More than this share are just slow tests. */
const PAUSE = { factor: 20, least: 0.02, most: 5, share: 0.01 };
/** A test has jumped, or fallen back, if its time changed by this factor. */
const JUMP = 4;

/** The sample with its likely pauses shared among all of its tests, which still add up to the same. */
export function withoutPauses(known: TimingEntry | undefined, sample: Sample): Sample {
  const { tests } = sample;
  if (!tests || tests.size < CROWD.tests) return sample;
  const typical = median([...tests.values()]);
  if (typical > CROWD.seconds) return sample;
  const long = Math.max(PAUSE.least, PAUSE.factor * typical);
  const suspected = new Set(known?.suspects);
  const settled = new Set<string>();
  const pauses = new Map<string, number>();
  for (const [name, time] of tests) {
    const before = known?.tests?.get(name) ?? typical;
    if (before >= long && time * JUMP <= before) settled.add(name);
    else if (time < long || time < JUMP * before) continue;
    else if (suspected.has(name)) settled.add(name);
    else if (time <= PAUSE.most) pauses.set(name, time - before);
  }
  if (pauses.size > PAUSE.share * tests.size) return sample;
  if (pauses.size === 0) return { ...sample, settled };
  const each = sumOf([...pauses.values()], (seconds) => seconds) / tests.size;
  const evened = new Map([...tests].map(([name, time]) => [name, tidy(time - (pauses.get(name) ?? 0) + each)]));
  return { ...sample, tests: evened, settled, suspects: [...pauses.keys()].sort(compare) };
}
