import type { Plan } from './plan.js';
import type { Imported, Result } from './results.js';
import type { Timings } from './timings.js';
export interface Finding {
    readonly kind: 'no-plan' | 'different-plans' | 'missing-shard' | 'missing-batch' | 'absent-shard' | 'shared-seat' | 'different-tests' | 'skipped-part' | 'uneven-legs' | 'unreported-item' | 'nothing-ran' | 'double-run';
    /** `error` fails the step. */
    readonly level: 'error' | 'warning';
    /** Whole sentences: what was found, and the way out. */
    readonly message: string;
}
export interface Audit {
    /** True if there is no finding. */
    readonly complete: boolean;
    readonly findings: readonly Finding[];
    /** Planned, non-empty shards that never reported, or did not get through their tests. */
    readonly missingShards: readonly number[];
}
/** One suite's run after the merge: all that a summary or a report needs. */
export interface MergedRun {
    readonly suite: string;
    /** Absent if the run only imported reports. */
    readonly plan?: Plan;
    /** The latest attempt of each shard and leg. Imported reports are one more. */
    readonly results: readonly (Result | Imported)[];
    /** False if the runner cannot run part of an item. */
    readonly canSplit: boolean;
    /** Whether the runner would start only once under a queue. */
    readonly staysUp?: boolean;
    readonly audit: Audit;
    /** The default branch's timings before this run, and with this run folded in. */
    readonly before: Timings;
    readonly after: Timings;
    /** The default branch's name, where the host knows it. */
    readonly defaultBranch?: string;
    readonly changed: number;
    readonly saved: boolean;
    /** If not saved, a clause that says why: "no entry changed". */
    readonly whyNotSaved?: string;
}
