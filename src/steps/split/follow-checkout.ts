// What has happened to the files since their timings were stored. All of it shows in the checkout alone, so shards that
// plan for themselves agree.
import { contentOf, filesOf, textOf } from '../../discover/content.js';
import { isResting, type Timings } from '../../model/timings.js';
import { findMoves } from '../../timings/moves.js';

/** The new id of each of the `lost` items that was moved. One whose file is still there was only left out. */
export function movesInCheckout(
  timings: Timings,
  ids: readonly string[],
  lost: readonly string[],
  root: string,
): Map<string, string> {
  // Where the file system ignores case, a file that was renamed from A.js to a.js seems to be there still.
  const spellings = new Set(ids.map((id) => id.toLowerCase()));
  const gone = new Map<string, boolean>();
  const isGone = (id: string): boolean => {
    const answer = gone.get(id) ?? (spellings.has(id.toLowerCase()) || filesOf(root, id).length === 0);
    gone.set(id, answer);
    return answer;
  };
  const added = ids.filter((id) => !timings.entries.has(id));
  return findMoves(timings, { lost, added, mayBe: isGone, textOf: (id) => textOf(root, id) });
}

/** A skipped file that has changed may well run again, so it gets its old time back. */
export function withChangedAwake(timings: Timings, root: string): Timings {
  if (!timings.skipped) return timings;
  const unchanged = [...timings.skipped].filter(
    ([id, skips]) => isResting(skips) && (skips.content === undefined || skips.content === contentOf(root, id)),
  );
  return { ...timings, skipped: new Map(unchanged) };
}
