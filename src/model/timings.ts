export interface TimingEntry {
  /** The expected time of the whole item. */
  readonly seconds: number;
  /** The expected time of each test, by name. */
  readonly tests?: ReadonlyMap<string, number>;
  /** The last measurement, if it was far from what was expected. Another like it confirms a real change. */
  readonly surprise?: number;
  /** How much of `seconds` is the shard's shared set-up, which the runner billed to this item as it came first. */
  readonly setup?: number;
  /** When a complete run first lacked the item, in milliseconds since the epoch. */
  readonly absentSince?: number;
}

/** What past runs taught us about one suite. */
export interface Timings {
  readonly entries: ReadonlyMap<string, TimingEntry>;
  /** Digests of the latest results that were folded in, so that none counts twice. */
  readonly merged: readonly string[];
  /** The seconds that one start of the command takes beyond its items: start-up, collection and compilation. */
  readonly startup?: number;
}

export const NO_TIMINGS: Timings = { entries: new Map(), merged: [] };

/** The longest time that timings hold, about 115 days. */
export const MAX_SECONDS = 10_000_000;
