export type TestOutcome = 'passed' | 'failed' | 'skipped';
export interface TestResult {
    /** The name inside its item, as the runner's own filter knows it. */
    readonly name: string;
    readonly seconds: number;
    readonly outcome: TestOutcome;
    /** Why it failed, cut to a bounded length. */
    readonly message?: string;
    /** Set if it passed only after it had failed: its first error, which may be empty. */
    readonly flaky?: string;
    /** The earlier attempt that passed it, if this one left it out. */
    readonly passedIn?: number;
    /** The line in its item's file at which it failed, or else is declared, if the runner tells. */
    readonly line?: number;
}
/** Only `passed` and `failed` items were really timed. `crashed` means that the item did not load or did not finish. */
export type ItemOutcome = TestOutcome | 'cached' | 'crashed';
export interface ItemResult {
    readonly id: string;
    /** The whole item. What exceeds the sum of its tests is its fixed cost: imports, hooks, compilation. */
    readonly seconds: number;
    readonly outcome: ItemOutcome;
    /** In the order of the report. A name may repeat. Empty where the report has no per-test times. */
    readonly tests: readonly TestResult[];
    /** Why the item as a whole failed or crashed. */
    readonly message?: string;
    /** The shard was stopped while it ran, so it takes at least `seconds`. */
    readonly unfinished?: true;
    /** In a run that failed: the tests that it did not get to. A name may repeat. */
    readonly owed?: readonly string[];
    /** In a run that failed: it failed outside its tests, or nothing tells which of them did not run. */
    readonly cut?: true;
    /** The earlier attempt that passed it, if this one left it out. */
    readonly passedIn?: number;
    /** A later attempt ran only some of its tests, so it takes at least `seconds`. */
    readonly partial?: true;
    /** It counts as crashed only because a failure elsewhere kept some or all of its tests from running. */
    readonly unrun?: true;
    /** The command would not run it unsharded either. */
    readonly ignored?: true;
    /** If it was skipped: a digest of its file, by which a later plan can tell that the file has changed. */
    readonly content?: string;
    /**
     * How a part saw its file, as digests that all parts must agree on: the `names` of the tests that parts name, the
     * `values` that numbered tests stand for, and the `pairs` of the two.
     */
    readonly view?: {
        readonly names: string;
        readonly values: string;
        readonly pairs: string;
    };
}
/** Which job of which run this is. See `Result` for the first three fields. */
export interface Job {
    readonly run: string;
    readonly attempt: number;
    readonly leg: string;
    /** Whose queue it claims from, if `leg` also tells it from the other shards. */
    readonly queueLeg?: string;
    /** The CI system numbers its attempts, so a job that has the same numbers as another is no re-run of it. */
    readonly countsAttempts?: boolean;
}
export declare const UNRUN: {
    readonly outcome: "crashed";
    readonly message: "The runner stopped before it had run all tests of this item.";
    readonly unrun: true;
};
/** A failure that belongs to no item: in a set-up project, a global hook or a web server. */
export interface RunnerError {
    readonly message: string;
    /** The file in which it happened, from the working directory, and the line there. */
    readonly file?: string;
    readonly line?: number;
    /** Set if it is a test that failed. */
    readonly name?: string;
}
/** What one job took from a queue. */
export interface Claimed {
    /** Whose queue it was. Unlike a result's `leg`, this is the same for all shards that share it. */
    readonly leg: string;
    /** The places of its batches in the plan, from 1, in running order. */
    readonly batches: readonly number[];
    /** The seconds for which its runner waited for claims. */
    readonly waited: number;
    /** How often the runner had to start for them. */
    readonly starts: number;
}
/** What one job measured on one shard. */
export interface Result {
    readonly version: 1;
    /** Unique to this recording, so that a result that was uploaded twice counts once. */
    readonly id: string;
    readonly suite: string;
    readonly planId: string;
    readonly shard: number;
    /** The CI system's id of the run; empty where there is none. */
    readonly run: string;
    readonly attempt: number;
    /** Tells apart the jobs that run one shard, such as on two operating systems. The same on every attempt. */
    readonly leg: string;
    /** True if a runner's adapter chose the tests, so that parts ran as planned. Otherwise a split item ran whole. */
    readonly exact: boolean;
    /** Milliseconds since the epoch. They frame the command if Shardwise started it, else the split and the record step. */
    readonly startedAt?: number;
    readonly finishedAt: number;
    /** The command's exit code, if Shardwise started it. */
    readonly exitCode?: number;
    /** What the runner said of its failure, beyond the items. */
    readonly errors?: readonly RunnerError[];
    /** A digest of all that the runner would have run unsharded. The shards of a leg must agree on it. */
    readonly view?: string;
    /** Why the shard did not get through its tests. It then counts as missing. */
    readonly stopped?: string;
    /** A digest of the command and the commit. A test that fails and passes under the same terms is flaky. */
    readonly terms?: string;
    /** A digest of the command and its environment, which tells a retry in the same job from another setting. */
    readonly setting?: string;
    /** In a run that failed: a digest of each start of the runner that it got to. Absent if a failure belongs to no item. */
    readonly starts?: readonly string[];
    /** Set if the plan has a queue. */
    readonly queue?: Claimed;
    /** It left out what an earlier attempt had passed, so its clock says nothing about the whole shard. */
    readonly partial?: true;
    /** In the order of the reports, which is the order of running where a report tells it. */
    readonly items: readonly ItemResult[];
}
/** Reports that a merge imported. They come from no shard. */
export type Imported = Omit<Result, 'shard'> & {
    readonly shard?: undefined;
};
/** One result's word on one item. */
export interface Sighting<R = Result | Imported> {
    readonly result: R;
    readonly item: ItemResult;
}
/** What each result says of each item, by id. */
export declare function sightingsOf<R extends Result | Imported>(results: readonly R[]): Map<string, Sighting<R>[]>;
/** The leg without the job's place in its matrix, which differs from shard to shard. Several legs may then look alike. */
export declare function sharedLeg({ queue, leg }: Result): string;
export declare function hasPassed({ exitCode, stopped }: Result): boolean;
export declare function hasFailed({ outcome, tests }: ItemResult): boolean;
