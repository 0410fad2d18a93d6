// Runners hand their whole list of files to a pool at once. This list makes them take one file at a time instead.
'use strict';

/**
 * Gives the entries of batch after batch, and asks for a batch only when the one before is used up.
 * @template T
 * @param {() => Promise<readonly T[] | undefined>} nextBatch
 * @returns {() => Promise<T | undefined>}
 */
function oneByOne(nextBatch) {
  /** @type {T[] | undefined} */
  let waiting = [];
  /** @type {Promise<T | undefined>} */
  let line = Promise.resolve(undefined);
  return () =>
    (line = line.then(async () => {
      while (waiting?.length === 0) waiting = (await nextBatch())?.slice();
      return waiting?.shift();
    }));
}

/**
 * A list of `all` entries whose `map` and `reduce` visit just the claimed ones, each once a worker is free for it.
 * @template T
 * @param {readonly T[]} all
 * @param {number} workers
 * @param {() => Promise<readonly T[] | undefined>} nextBatch
 */
function lazyList(all, workers, nextBatch) {
  const next = oneByOne(nextBatch);
  /** @param {(entry: T) => unknown} run */
  const work = async (run) => {
    const errors = [];
    for (let entry; (entry = await next());)
      errors.push(
        ...(await Promise.resolve(run(entry)).then(
          () => [],
          (error) => [error],
        )),
      );
    if (errors.length > 0) throw errors[0];
  };
  return Object.assign([...all], {
    map: (/** @type {(entry: T) => unknown} */ run) => Array.from({ length: workers }, () => work(run)),
    reduce: (/** @type {(before: unknown, entry: T) => unknown} */ run) =>
      work((entry) => run(Promise.resolve(), entry)),
  });
}

module.exports = { lazyList };
