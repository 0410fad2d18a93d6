export declare const MAX_SHARDS = 256;
export declare const MAX_BATCHES = 512;
export declare const ALGORITHMS: readonly ["duration", "contiguous", "round-robin", "hash", "complexity", "owner"];
export declare const ORDERS: readonly ["path", "slowest-first", "shuffle"];
export type Algorithm = (typeof ALGORITHMS)[number];
export type Order = (typeof ORDERS)[number];
/** The options that shape a plan. Times are in seconds. */
export interface PlanSettings {
    /** The count; with a target, the most allowed. With neither: one shard, or one for each team. */
    readonly shards?: number;
    readonly targetTime?: number;
    readonly maxItems?: number;
    readonly overhead: number;
    readonly workers: number;
    readonly algorithm: Algorithm;
    readonly order: Order;
    readonly seed?: string;
    /** `directory`, `owner` or `/regex/`. */
    readonly groupBy?: string;
    readonly groupSetup?: number;
    readonly alwaysRun: readonly string[];
    readonly splitHeavy: 'off' | 'auto' | number;
    readonly keepWhole: readonly string[];
    readonly queue?: boolean;
}
/** Something to assign, with what is known of it apart from timings. */
export interface Item {
    readonly id: string;
    /** The file's size, the same for either kind of line end. Absent if the id is no file or the size is not needed. */
    readonly size?: number;
    /** The static score that `algorithm: complexity` packs by. */
    readonly complexity?: number;
    readonly owners?: readonly string[];
}
export interface PlannedItem {
    readonly id: string;
    readonly seconds: number;
    readonly source: 'measured' | 'estimated';
    /** A part: just these tests. */
    readonly only?: readonly string[];
    /** The one part of a split item that runs whatever its `only` parts do not name. */
    readonly except?: readonly string[];
    /** Set on an `always-run` item, which is on every non-empty shard. */
    readonly always?: true;
    readonly owners?: readonly string[];
}
export interface Shard {
    /** 1-based, and equal to the shard's place in the plan. */
    readonly shard: number;
    /** The expected wall time, with `overhead` and `workers` counted. */
    readonly seconds: number;
    /** The team, under `algorithm: owner`. */
    readonly label?: string;
    readonly items: readonly PlannedItem[];
}
/** What a shard claims from a queue at one time. */
export interface Batch {
    /** The expected wall time of its items. */
    readonly seconds: number;
    /** As in `shards`, but without the `always-run` items, which each shard runs ahead of its first batch. */
    readonly items: readonly PlannedItem[];
}
/** What keeps the slowest shard from being faster: the total work, or one piece that cannot be divided. */
export interface Bound {
    readonly kind: 'total' | 'item' | 'test' | 'group';
    /** The item, `item::test` or group key. */
    readonly id?: string;
    /** No plan on this many shards can take less. */
    readonly seconds: number;
}
/** What another shard count would give. */
export interface Alternative {
    readonly shards: number;
    readonly seconds: number;
    readonly billedMinutes: number;
}
/** What a reader should know about a plan. None of it affects what runs. */
export interface PlanFacts {
    readonly measured: number;
    readonly estimated: number;
    readonly bound: Bound;
    /** The seconds of learnt start-up that each shard's time includes on top of `overhead`. */
    readonly startup?: number;
    /** With a target: whether the plan meets it. */
    readonly targetMet?: boolean;
    /** Where one item bounds the run and splitting is off: the slowest shard's time under `split-heavy: auto`. */
    readonly secondsIfSplit?: number;
    /** A few counts, this plan's among them. Empty without timings. */
    readonly alternatives: readonly Alternative[];
    /** Whole sentences about choices that the planner had to make, such as a guessed shard count. See `missedTargets`. */
    readonly notes: readonly string[];
}
/** Where the items came from, so that a job given only `shard` can run them. */
export interface Origin {
    readonly suite: string;
    /** The `working-directory`, in POSIX form. */
    readonly directory: string;
    readonly runner?: string;
    /** Who found the items: the user's globs or list; the runner itself; or our default patterns. */
    readonly listedBy: 'user' | 'runner' | 'defaults';
    /** The `tests` input, by which a job can tell whether a `plan-file` is out of date. */
    readonly tests?: readonly string[];
    /** Found, and then dropped by an exclusion or an owner filter. Any other test that the plan lacks was missed. */
    readonly leftOut?: readonly string[];
    /**
     * Set if the plan was made with the command in sight. Its runner then has the last word: a file that it finds and
     * the plan lacks goes to a shard by its name.
     */
    readonly open?: true;
}
/** The assignment of all items for one run. Only `version`, `id` and `shards` are needed to follow it. */
export interface Plan {
    readonly version: 1;
    /** A digest of the assignment alone: two plans with one id run the same tests on the same shards. */
    readonly id: string;
    readonly shards: readonly Shard[];
    /** With a queue: the same items once more, in the order of claiming. Shards then run these in place of their own. */
    readonly batches?: readonly Batch[];
    readonly settings?: PlanSettings;
    readonly facts?: PlanFacts;
    readonly origin?: Origin;
}
