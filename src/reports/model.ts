import type { ItemOutcome, TestOutcome } from '../model/results.js';

/**
 * The ways in which a report points at an item, best first: a path, a class, a package. Tests of one file should share
 * one array, since each array is matched once.
 */
export type Names = readonly string[];

export interface Case {
  readonly names: Names;
  readonly name: string;
  /** Absent if the report has no usable time. */
  readonly seconds?: number;
  readonly outcome: TestOutcome;
  readonly message?: string;
  /** See `TestResult` for these two. */
  readonly flaky?: string;
  readonly line?: number;
  /** Milliseconds since the epoch. */
  readonly startedAt?: number;
  /** Tells apart two tests of one item that share a name: the class, or the Playwright project. */
  readonly scope?: string;
  /** What joins the classes between the item and the test to `name`. Absent: `name` is complete. */
  readonly joiner?: string;
  /** What follows the file in the runner's own id for this test, where that is not the name: `:12`, `[1:2]`. */
  readonly anchors?: readonly string[];
  /** `error` is no test, but stands for a load error or a failed hook. `xfail` is reported as skipped, but did run. */
  readonly kind?: 'error' | 'xfail';
}

export interface Suite {
  readonly names: Names;
  /** Its own time, given only where it would be a fair time for an item that holds just this suite. */
  readonly seconds?: number;
  /** The tests overlap in time, so `seconds` stands even when it is below their sum. */
  readonly parallel?: boolean;
  /** What the report says of the suite as a whole, beyond what its tests say. */
  readonly outcome?: Exclude<ItemOutcome, 'passed'>;
  readonly message?: string;
  /** Some of its tests did not run, because of a failure elsewhere. */
  readonly unrun?: boolean;
  readonly startedAt?: number;
  readonly children: readonly (Suite | Case)[];
}

/** One file, in the same shape whatever its format. */
export interface Report {
  readonly format: string;
  /** A timing file gathers many runs, so its names need not share a root, and its totals are expectations. */
  readonly kind: 'run' | 'timings';
  readonly suites: readonly Suite[];
  /** A timing file's names that have just a time. Two lists spare a large file an object for each. */
  readonly totals?: { readonly names: readonly string[]; readonly seconds: readonly number[] };
  /** Its names, paths apart, are titles of tests, even those that look like a class. */
  readonly titled?: boolean;
  /** What makes this producer name its files. */
  readonly advice?: string;
  /** A clause about a fault that left part of the file usable. */
  readonly flaw?: string;
}

export const NO_CHILDREN: readonly Case[] = [];

export function isSuite(node: Suite | Case): node is Suite {
  return 'children' in node;
}

/** Returns one array for each distinct list of names. Empty names are left out. */
export function namePool(): (...names: (string | undefined)[]) => Names {
  const pool = new Map<string, Names>();
  return (...given) => {
    const key = given.join('\0');
    let names = pool.get(key);
    if (!names) {
      names = [...new Set(given)].filter((name): name is string => name !== undefined && name !== '');
      pool.set(key, names);
    }
    return names;
  };
}

/** In the order of running. Those with no known start come last, and equals stay in the order given. */
export function inRunOrder<T extends { readonly startedAt?: number }>(values: readonly T[]): readonly T[] {
  if (values.length < 2 || values.every((value) => value.startedAt === undefined)) return values;
  return values.toSorted((a, b) => (a.startedAt ?? Number.MAX_VALUE) - (b.startedAt ?? Number.MAX_VALUE));
}

export function earliest(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || (b !== undefined && b < a) ? b : a;
}

/** A file whose data is read as it arrives. */
export interface Stream {
  readonly path: string;
  /** The text in front of the data: a prolog, or a runner's chatter. */
  readonly before: string;
  readonly chunks: Iterable<string>;
}
