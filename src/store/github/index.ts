import { nonce } from '../../base/keys.js';
import type { Log } from '../../base/log.js';
import type { Store } from '../store.js';
import { listOwn } from './listing.js';
import { isResultOf, queuePrefix, reportName, type MatrixJob } from './names.js';
import { PlanExchange } from './plans.js';
import { deleteClaims, joinQueue } from './queue.js';
import { downloadResults, uploadResult } from './results.js';
import { Artifacts } from './retry.js';
import { downloadRuns } from './runs.js';
import type { Services } from './services.js';
import { readCache, updateCache } from './timings.js';
import { whyUntrusted, type Trigger } from './trust.js';

export interface Caller {
  readonly attempt: number;
  readonly matrixJob?: MatrixJob;
}

/** Timings in the cache; plans, results and reports in the run's artifacts. */
export function githubStore(services: Services, trigger: Trigger, { attempt, matrixJob }: Caller, log: Log): Store {
  const artifacts = new Artifacts(services, attempt, log);
  const plans = new PlanExchange(artifacts, log);
  return {
    async readTimings(suite) {
      const { timings, generation } = await readCache(services, suite, log);
      return timings && { timings, generation };
    },
    findPlan: (suite) => plans.find(suite),
    async publishPlan(suite, plan, madeFrom) {
      const shared = await plans.publish(suite, plan, madeFrom);
      if (shared.announce && attempt > 1) {
        log.info(
          `This is attempt ${attempt}, and no earlier plan was found, so there is a new one. ` +
            'If only some jobs were re-run, the merge will fail: re-run all jobs.',
        );
      }
      return shared;
    },
    suiteKeys: async () => [...new Set((await listOwn(artifacts, undefined)).own.map(({ key }) => key))],
    joinQueue: (seat) => joinQueue(artifacts, seat),
    async clearQueues(results) {
      const prefixes = results.flatMap(({ queue, ...rest }) => (queue ? queuePrefix({ ...rest, leg: queue.leg }) : []));
      await deleteClaims(artifacts, prefixes, log);
    },
    async resultsOf(suite, shard) {
      const { own } = attempt > 1 ? await listOwn(artifacts, undefined) : { own: [] };
      const listed = own.filter(({ name }) => isResultOf(name, suite, shard, matrixJob));
      const read = await downloadResults(artifacts, listed, log);
      // The one that cannot be read may be the latest.
      return read.size === listed.length ? [...read.values()] : [];
    },
    addResult: (result) => uploadResult(artifacts, result, matrixJob),
    readRuns: (suite) => downloadRuns(artifacts, suite, log),
    updateTimings: (run, fold) => updateCache(services, run, fold, whyUntrusted(trigger), log),
    async publishReport(suite, files) {
      const name = reportName(suite, attempt);
      await artifacts.add((tries) => (tries === 0 ? name : `${name}.${nonce()}`), files);
    },
  };
}
