// Under a queue Mocha has loaded every file. Between its root hooks, it runs the tests that the shard claims.
'use strict';
const { availableParallelism } = require('node:os');
const { lazyList } = require('../../../plugin/runtime/lazy.cjs');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('./internals.js').MochaRunner} Runner */
/** @typedef {import('./internals.js').MochaSuite} Suite */
/** @typedef {import('./internals.js').MochaTest} Test */

/** @type {(suite: Suite) => Suite[]} */
const treeOf = (suite) => [suite, ...suite.suites.flatMap(treeOf)];

/**
 * Takes the place of the root suite's own tests, and runs its suites as well.
 * @param {Runner} runner
 * @param {Suite} root
 * @param {(test: Test) => boolean} keeps Whether the current batch has a test.
 * @param {() => void} onBatch Called once the suites hold just the batch's tests.
 */
function runClaimed(runner, root, keeps, onBatch) {
  const { runTests } = runner;
  const declared = new Map(treeOf(root).map((suite) => [suite, suite.tests]));
  /** @type {Set<Test | Suite>} */
  const ran = new Set();
  /** @type {Set<Suite>} */
  const begun = new Set();
  /** @type {(start: (done: (failed?: Suite) => void) => void) => Promise<Suite | undefined>} */
  const step = (start) => new Promise(start);
  const hasBailed = () => runner._abort || (runner.failures > 0 && root._bail);

  async function runBatch() {
    for (const [suite, tests] of declared) {
      suite.tests = tests.filter(keeps);
      for (const test of suite.tests) ran.add(test);
      // Mocha drops a suite's hooks once it has run, but another batch may have more of its tests.
      if (suite.tests.length < tests.length && suite.tests.length > 0)
        for (let at = suite; at; at = at.parent) at.cleanReferences = () => {};
    }
    onBatch();
    runner.total += runner.grepTotal(root);
    runner.suite = root;
    if (await step((done) => runTests.call(runner, root, done))) return false;
    const own = root.suites.filter((suite) => runner.grepTotal(suite) > 0);
    for (const suite of new Set([...shard.own(own, ({ file = '' }) => file), ...own])) {
      begun.add(suite);
      // A root hook that fails ends the run.
      if (hasBailed() || (await step((done) => runner.runSuite(suite, done)))) return false;
    }
    return !hasBailed();
  }

  runner.total = 0;
  runner.runTests = async (suite, done) => {
    if (suite !== root) return runTests.call(runner, suite, done);
    while ((await shard.nextBatch()) && (await runBatch()));
    // Some reporters read the tree at the end.
    for (const [one, tests] of declared) one.tests = tests.filter((test) => ran.has(test));
    root.suites = [...begun];
    done(root);
  };
}

/**
 * A parallel run gives its workers one file at a time, each with the numbers of its batch.
 * @param {import('./internals.js').ParallelRunnerClass} Base
 * @returns {import('./internals.js').ParallelRunnerClass}
 */
function claiming(Base) {
  /** @typedef {{ file: string, batches: readonly number[] }} Entry */
  return class extends Base {
    /** @type {import('./internals.js').ParallelRunner['_createFileRunner']} @override */
    _createFileRunner(pool, options) {
      return (entry) => {
        const { file, batches } = /** @type {Entry} */ (entry);
        return super._createFileRunner(pool, { ...options, shardwiseBatches: batches })(file);
      };
    }

    /** @type {import('./internals.js').ParallelRunner['run']} @override */
    run(callback, { files, options }) {
      const nextBatch = async () => {
        const batches = this._state === 'RUNNING' ? await shard.nextBatch() : undefined;
        return batches && shard.own(files.map(String), (file) => file).map((file) => ({ file, batches }));
      };
      const workers = options.jobs ?? Math.max(1, availableParallelism() - 1);
      return super.run(callback, { files: lazyList([], workers, nextBatch), options });
    }
  };
}

/** @type {Map<string, number>} How many tests each file has declared in this worker. */
const loaded = new Map();
let reloads = 0;

/**
 * A worker may be given two parts of one file, which Node would not evaluate a second time.
 * @param {import('./internals.js').Mocha} mocha
 * @param {import('./internals.js').Mocha['loadFilesAsync']} load
 */
async function loadInWorker(mocha, load) {
  const [file = ''] = mocha.files;
  const before = loaded.get(file);
  if (before !== undefined) delete require.cache[require.resolve(file)];
  const esmDecorator = (/** @type {unknown} */ url) =>
    String(url).startsWith('file:') ? `${url}?again=${++reloads}` : url;
  await load.call(mocha, before === undefined ? {} : { esmDecorator });
  const declared = treeOf(mocha.suite).flatMap(({ tests }) => tests).length;
  if (before !== undefined && declared < before) {
    const message = `${file} declared fewer tests when a worker loaded it for its second part. Add it to keep-whole.`;
    shard.note({ type: 'failure', message });
  }
  loaded.set(file, declared);
}

module.exports = { runClaimed, claiming, loadInWorker };
