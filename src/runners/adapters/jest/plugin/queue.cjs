// Under a queue Jest is given every file, and its runner then starts only those that the shard claims.
'use strict';
const { lazyList } = require('../../../plugin/runtime/lazy.cjs');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('@jest/test-result').Test} Test */
/** @typedef {{ isInterrupted(): boolean }} Watcher */
/** @typedef {{ _globalConfig: { maxWorkers: number }, runTests(tests: Test[], watcher: Watcher, ...rest: unknown[]): unknown }} Runner */

const OWN_RUNNER = /[\\/]jest-runner[\\/]build[\\/]/;

/** @type {Map<Runner, Runner['runTests']>} */
const originals = new Map();

/**
 * @param {string} file
 * @returns {Runner}
 */
function prototypeOf(file) {
  try {
    const exported = require(file);
    return (exported.default ?? exported).prototype;
  } catch {
    return shard.refuse(`Jest's runner ${file} is no CommonJS module, so it cannot be given batches. Turn queue off.`);
  }
}

/**
 * @param {Test[]} all
 * @param {(tests: Test[]) => Test[]} pick Gives those of the current batch.
 */
exports.runClaimed = (all, pick) => {
  const [file = '', other] = new Set(all.map(({ context }) => context.config.runner));
  // Jest gives its runners their files one after the other, so the first would claim the work of all.
  if (other)
    shard.refuse(
      "Jest's projects have different runners, which cannot share a queue. Give each its own command and name, or turn queue off.",
    );
  const prototype = prototypeOf(file);
  const runTests = originals.get(prototype) ?? prototype.runTests;
  originals.set(prototype, runTests);
  prototype.runTests = async function (tests, watcher, ...rest) {
    // A test may start Jest in this process.
    prototype.runTests = runTests;
    const nextBatch = async () => (!watcher.isInterrupted() && (await shard.nextBatch()) ? pick(tests) : undefined);
    if (OWN_RUNNER.test(file))
      return runTests.call(this, lazyList(tests, this._globalConfig.maxWorkers, nextBatch), watcher, ...rest);
    for (let batch; (batch = await nextBatch());)
      if (batch.length > 0) await runTests.call(this, batch, watcher, ...rest);
    return undefined;
  };
};
