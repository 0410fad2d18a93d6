// Loaded once Mocha is, by the probe or by --require, in the main process and in the workers of a parallel run.
'use strict';
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { adopt, selectFiles } = require('./files.cjs');
const { claiming, loadInWorker, runClaimed } = require('./queue.cjs');

/** @typedef {import('./internals.js').Mocha} Mocha */
/** @typedef {import('./internals.js').MochaSuite} Suite */
/** @typedef {import('./internals.js').MochaTest} Test */
/** @typedef {import('./files.cjs').Files} Files */

const home = shard.loaded(/\/mocha\/lib\/mocha\.c?js$/) ?? '';
/** @type {import('./internals.js').MochaClass} */
const library = require(home);
const [mochas, suites, runners] = [library.prototype, library.Suite.prototype, library.Runner.prototype];
const now = process.hrtime.bigint;

/** @type {{ mocha: Mocha, files: Files, loading: boolean } | undefined} While it runs, any other Mocha is a test's own. */
let current;

/** @param {Mocha} mocha */
function enter(mocha) {
  current ??= { mocha, files: selectFiles(mocha, home), loading: true };
  return current.mocha === mocha;
}

/**
 * @param {Test} test
 * @param {Files} files
 */
function keeps(test, { prelude, leftOut }) {
  if (test.file === undefined) return shard.isFirst();
  if (!prelude.includes(test.file) || !leftOut.has(test.file)) return shard.wants(test.file, test.fullTitle());
  const message = `Mocha's file option adds the tests of ${path.relative('', test.file)} to every shard.`;
  shard.note({ type: 'warning', message: `${message} Move them to an ordinary test file.` });
  return true;
}

/** @param {Suite} root */
function namesByFile(root) {
  /** @type {Map<string, string[]>} */
  const names = new Map();
  root.eachTest((test) => {
    const file = test.file ?? '';
    (names.get(file) ?? names.set(file, []).get(file))?.push(test.fullTitle());
  });
  return names;
}

/**
 * @param {import('./internals.js').MochaRunner} runner
 * @param {Mocha} mocha
 * @param {Files} files
 */
function prune(runner, { suite: root, options }, files) {
  const names = namesByFile(root);
  // A file that seemed to hold no tests may have had a helper declare some.
  const late = files.support.filter((file) => names.has(file) && files.leftOut.has(file));
  if (late.length > 0) shard.announce('mocha', late, [], { start: options.shardwiseStart });
  for (const [file, own] of names) shard.noteNames(file, own);
  const noteDue = () => namesByFile(root).forEach((own, file) => shard.note({ type: 'due', file, names: own }));
  if (files.isQueue) return runClaimed(runner, root, (test) => keeps(test, files), noteDue);
  /** @param {Suite} suite */
  const visit = (suite) => {
    suite.tests = suite.tests.filter((test) => keeps(test, files));
    suite.suites.forEach(visit);
  };
  visit(root);
  noteDue();
  runner.total = runner.grepTotal(root);
}

/** @param {import('./internals.js').MochaRunner} runner */
function listen(runner) {
  let started = now();
  /** @type {string | undefined} */
  let firstError;
  runner.on('retry', (test, error) => void (test.currentRetry() === 0 && (firstError = shard.textOf(error))));
  runner.on('suite', ({ parent, file = '' }) => {
    if (!parent?.root) return;
    started = now();
    shard.note({ type: 'start', file });
  });
  runner.on('suite end', ({ parent, file = '' }) => {
    if (parent?.root) shard.note({ type: 'end', file, seconds: Number(now() - started) / 1e9 });
  });
  /** @type {(outcome: 'passed' | 'failed' | 'skipped') => (test: Test, error?: unknown) => void} */
  const record = (outcome) => (test, error) => {
    const [file, message] = [test.file ?? test.parent?.file ?? '', shard.textOf(error)];
    if (test.type !== 'test') return shard.note({ type: 'error', file, message });
    const seconds = (test.duration ?? 0) / 1000;
    if (test.parent.root) shard.note({ type: 'start', file });
    shard.note({
      type: 'test',
      file,
      name: test.fullTitle(),
      seconds,
      outcome,
      message,
      flaky: test.currentRetry() > 0 ? firstError : undefined,
    });
    if (test.parent.root) shard.note({ type: 'end', file, seconds });
  };
  runner.on('pass', record('passed')).on('fail', record('failed')).on('pending', record('skipped'));
}

const { loadFilesAsync, run } = mochas;
const { addSuite, addTest } = suites;
const { runSuite } = runners;

/** @type {Suite['addSuite']} */
suites.addSuite = function (suite) {
  if (current?.loading) adopt(suite, current.files);
  return addSuite.call(this, suite);
};

/** @type {Suite['addTest']} */
suites.addTest = function (test) {
  if (current?.loading) adopt(test, current.files);
  return addTest.call(this, test);
};

/** @type {Mocha['loadFilesAsync']} */
mochas.loadFilesAsync = async function (...args) {
  if (!enter(this)) return loadFilesAsync.apply(this, args);
  let file = '';
  this.suite.on('pre-require', (_, loading) => (file = loading));
  try {
    return await (this.isWorker ? loadInWorker(this, loadFilesAsync) : loadFilesAsync.apply(this, args));
  } catch (error) {
    if (shard.isOwn(file)) shard.note({ type: 'error', file, message: shard.textOf(error) });
    // A worker goes on to its next file.
    current = undefined;
    throw error;
  }
};

/** @type {Mocha['run']} */
mochas.run = function (callback) {
  if (!enter(this)) return run.call(this, callback);
  this.options.failZero = false;
  // The workers do not inherit the probe.
  if (this.options.parallel && !this.isWorker) {
    this.options.require = [...(this.options.require ?? []), __filename];
    if (current?.files.isQueue) Object.assign(this, { _runnerClass: claiming(this._runnerClass) });
  }
  return run.call(this, (...args) => {
    shard.note({ type: 'done' });
    current = undefined;
    callback?.(...args);
  });
};

// By now .only has been applied and delayed suites exist, so every part starts from the same tests.
/** @type {import('./internals.js').MochaRunner['runSuite']} */
runners.runSuite = function (suite, ...args) {
  if (suite === current?.mocha.suite) {
    current.loading = false;
    if (suite.hasOnly())
      shard.note({ type: 'warning', message: 'A test or block has .only, so most tests do not run.' });
    prune(this, current.mocha, current.files);
    listen(this);
    // With no test that passes its filter, Mocha would end before the queue has.
    if (current.files.isQueue && this.grepTotal(suite) === 0)
      return this.runTests(suite, () => runSuite.call(this, suite, ...args));
  }
  return runSuite.call(this, suite, ...args);
};
