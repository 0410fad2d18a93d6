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
    /** Very short tests that took long once. If they do so again, that was no pause. */
    readonly suspects?: readonly string[];
}
/** An item all of whose tests were skipped in its latest runs. */
export interface Skips {
    /** The keys of the first few of those runs. */
    readonly runs: readonly string[];
    /** What it takes while it is skipped. */
    readonly seconds: number;
    /** A digest of its file as it was skipped. */
    readonly content?: string;
}
export declare const SKIPS_TO_REST = 3;
/** Whether a plan should expect the item to be skipped again. */
export declare function isResting({ runs }: Skips): boolean;
/** A test that failed and then passed within a run. */
export interface FlakyTest {
    readonly id: string;
    readonly name: string;
    /** Its item's, when it was last flaky. */
    readonly owners?: readonly string[];
    /** The key of each such run, and when it was merged, in milliseconds since the epoch. */
    readonly runs: readonly {
        readonly run: string;
        readonly at: number;
    }[];
}
/** What past runs taught us about one suite. */
export interface Timings {
    readonly entries: ReadonlyMap<string, TimingEntry>;
    /** Digests of the latest results that were folded in, so that none counts twice. */
    readonly merged: readonly string[];
    /** The seconds that one start of the command takes beyond its items: start-up, collection and compilation. */
    readonly startup?: number;
    /** As an entry's `surprise`. */
    readonly startupSurprise?: number;
    readonly skipped?: ReadonlyMap<string, Skips>;
    readonly flaky?: readonly FlakyTest[];
}
export declare const NO_TIMINGS: Timings;
/** The longest time that timings hold, about 115 days. */
export declare const MAX_SECONDS = 10000000;
