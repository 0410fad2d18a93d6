// Under a queue Vitest is given every file, and its pool then runs only those that the shard claims.
'use strict';
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('./internals.js').Spec} Spec */
/** @typedef {import('./internals.js').Vitest} Vitest */
/** @typedef {import('./internals.js').Pools} Pools */
/** @typedef {import('./internals.js').WorkerPool} WorkerPool */

/**
 * From Vitest 4 on, the pool of workers is a variable of a closure, which only the inspector can read.
 * @param {Pools} pools
 * @returns {WorkerPool | undefined}
 */
function workerPoolOf(pools) {
  if (!process.features.inspector) return undefined;
  const session = new (require('node:inspector').Session)();
  /** @type {(method: string, params: object) => import('./internals.js').Inspected} A session in this thread answers at once. */
  const post = (method, params) => {
    let answer = {};
    session.post(method, params, (_, result) => (answer = result ?? {}));
    return answer;
  };
  /** @type {(objectId: string | undefined, name: string) => string | undefined} */
  const field = (objectId, name) => {
    const { result, internalProperties = [] } = post('Runtime.getProperties', { objectId, ownProperties: true });
    return [result ?? [], internalProperties].flat().find((one) => one.name === name)?.value?.objectId;
  };
  /** @type {{ close: unknown, found?: WorkerPool }} */
  const box = { close: pools.close };
  Reflect.set(globalThis, 'shardwiseBox', box);
  session.connect();
  const [{ objectId } = {}] = [post('Runtime.evaluate', { expression: 'shardwiseBox.close' }).result ?? []].flat();
  const pool = field(field(field(objectId, '[[Scopes]]'), '0'), 'pool');
  post('Runtime.callFunctionOn', { objectId: pool, functionDeclaration: 'function () { shardwiseBox.found = this; }' });
  session.disconnect();
  Reflect.deleteProperty(globalThis, 'shardwiseBox');
  return typeof box.found?.setMaxWorkers === 'function' ? box.found : undefined;
}

/**
 * Lets one batch begin while the last files of another still run. Returns a function that waits for a free worker.
 * @param {WorkerPool} pool
 */
function overlapping(pool) {
  const { run, setMaxWorkers } = pool;
  let [busy, started, wake] = [0, 0, () => {}];
  // Vitest would number its workers anew for each batch, and so give two of them one number.
  pool.setMaxWorkers = (most) => void (busy === 0 && setMaxWorkers.call(pool, most));
  pool.run = async (task, ...rest) => {
    task.context.workerId = started++;
    busy++;
    try {
      return await run.call(pool, task, ...rest);
    } finally {
      busy--;
      if (busy < pool.maxWorkers) wake();
    }
  };
  return () => new Promise((resolve) => (wake = () => resolve(undefined)));
}

/**
 * Whether Vitest would let any two of these files run side by side.
 * @param {Spec[]} specs
 */
function areOneGroup(specs) {
  const groups = specs.map(({ project, pool }) => {
    const { maxWorkers, sequence } = project?.config ?? {};
    return pool === 'browser' || pool === 'typescript' || maxWorkers === 1
      ? undefined
      : `${maxWorkers} ${sequence?.groupOrder}`;
  });
  return groups.every((group) => group !== undefined && group === groups[0]);
}

/**
 * @param {Vitest} vitest
 * @param {Pools} pools
 * @param {(specs: Spec[]) => Spec[]} pick Gives those of the current batch.
 */
function claiming(vitest, pools, pick) {
  const { runTests } = pools;
  pools.runTests = async (specs, ...rest) => {
    const pool = areOneGroup(specs) ? workerPoolOf(pools) : undefined;
    const freeWorker = pool && overlapping(pool);
    /** @type {Promise<unknown>[]} */
    const runs = [];
    const started = new Set();
    while (!vitest.isCancelling && (await shard.nextBatch())) {
      // The two parts of a file have one place in Vitest's state.
      if (specs.some((spec) => started.has(spec) && shard.isOwn(spec.moduleId ?? spec[1])))
        await Promise.allSettled(runs);
      const batch = vitest.isCancelling ? [] : pick(specs);
      if (batch.length === 0) continue;
      for (const spec of batch) started.add(spec);
      runs.push(runTests.call(pools, batch, ...rest));
      await Promise.race([Promise.allSettled(runs.slice(-1)), ...(freeWorker ? [freeWorker()] : [])]);
    }
    await Promise.allSettled(runs);
    await Promise.all(runs);
  };
  return pools;
}

/**
 * @param {Vitest} vitest
 * @param {(specs: Spec[]) => Spec[]} pick
 */
exports.runClaimed = (vitest, pick) => {
  let pools = vitest.pool && claiming(vitest, vitest.pool, pick);
  Object.defineProperty(vitest, 'pool', {
    get: () => pools,
    set(/** @type {Pools | undefined} */ made) {
      pools = made && claiming(vitest, made, pick);
    },
  });
};
