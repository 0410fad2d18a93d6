import { Failure, messageOf } from '../../base/errors.js';
import { suiteKey } from '../../base/keys.js';
import type { Log } from '../../base/log.js';
import type { StoredRun } from '../store.js';
import { LISTING_LIMIT, listOwn } from './listing.js';
import { claimPrefix, coverMatrices, newestPlans, type OwnArtifact } from './names.js';
import { carriedTimings, downloadPlan } from './plans.js';
import { deleteClaims } from './queue.js';
import { downloadResults } from './results.js';
import { GoneError, type Artifacts } from './retry.js';

async function downloadRun(
  artifacts: Artifacts,
  own: readonly OwnArtifact[],
  key: string,
  log: Log,
): Promise<StoredRun> {
  const listed = own.filter((artifact) => artifact.kind === 'result' && artifact.key === key);
  const read = await downloadResults(artifacts, listed, log);
  const results = [...read.values()];
  const [first, ...rivals] = newestPlans(own, key);
  if (!first) return { suite: results[0]?.suite ?? key, results, mayHaveExpired: listed.length > 0 };

  let published;
  try {
    published = await downloadPlan(artifacts, first);
    // Where two uploads won, the run's plan is the one that its shards followed.
    for (const rival of rivals) {
      const { id } = published.plan;
      if (!results.some((result) => result.planId === id)) published = await downloadPlan(artifacts, rival);
    }
  } catch (error) {
    const wayOut = error instanceof GoneError ? 'Only "Re-run all jobs" helps' : 'Re-run this job';
    throw new Failure(`The run cannot be checked, because ${messageOf(error)}. ${wayOut}.`);
  }
  const { plan } = published;
  // A result that cannot be read does not show which plan its job followed.
  const current = own.filter(
    (other) => other.kind === 'result' && (other.key !== key || (other.attempt >= first.attempt && read.has(other))),
  );
  return {
    suite: [plan.origin?.suite, results[0]?.suite].find((name) => name !== undefined && suiteKey(name) === key) ?? key,
    plan,
    carried: carriedTimings(published, log),
    // A plan that a later attempt made afresh replaces the earlier plan, and what ran under it.
    results: results.filter((result) => result.planId === plan.id || result.attempt >= first.attempt),
    partlyRerun: first.attempt > 1 && !coverMatrices(current, key),
  };
}

export async function downloadRuns(artifacts: Artifacts, suite: string | undefined, log: Log): Promise<StoredRun[]> {
  // The shards have ended, so claims that crowd their results out of the listing are no longer needed.
  const list = async (): ReturnType<typeof listOwn> => {
    const first = await listOwn(artifacts, suite);
    return first.isCut && (await deleteClaims(artifacts, [claimPrefix(suite)], log))
      ? listOwn(artifacts, suite)
      : first;
  };
  const { own, isCut } = await list().catch((error: unknown) => {
    throw new Failure(
      `The run cannot be checked, because its artifacts cannot be listed: ${messageOf(error)}. Re-run this job.`,
    );
  });
  if (isCut) {
    const limit = `GitHub lists only ${LISTING_LIMIT} of this run's artifacts`;
    if (suite === undefined) {
      throw new Failure(
        `${limit}, so a whole suite could go unchecked. Upload fewer artifacts, or merge each suite with its name ` +
          '("default" if it has none).',
      );
    }
    log.warn(`${limit}, so a shard that did report may count as missing. If one does, upload fewer artifacts.`);
  }
  const runs: StoredRun[] = [];
  for (const key of new Set(own.map((artifact) => artifact.key))) {
    if (suite === undefined || key === suiteKey(suite)) runs.push(await downloadRun(artifacts, own, key, log));
  }
  return runs;
}
