// Which of Playwright's projects and tests are for this shard.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { chainOf, fileOf, filesOf, nameOf } = require('./names.cjs');
const { announce } = require('./queue.cjs');

/** @typedef {import('./internals.js').PlaywrightSuite} Suite */
/** @typedef {import('./internals.js').PlaywrightTest} Test */

const ITEMS = shard.setup.allIds.map((id) => path.resolve(shard.setup.root, id) + path.sep);
/** @param {string} file */
const isPlanned = (file) => !shard.setup.userListed || ITEMS.some((item) => (file + path.sep).startsWith(item));

/**
 * A block in serial or default mode runs in order, so it goes wherever its first test goes.
 * @param {Test} test
 */
function leaderOf(test) {
  return (
    chainOf(test.parent)
      .find(({ _parallelMode: mode }) => mode === 'serial' || mode === 'default')
      ?.allTests()[0] ?? test
  );
}

/**
 * The projects that these need before or after them. Playwright adds those to every shard by itself.
 * @param {Suite[]} some
 * @param {Suite[]} all
 */
function neededBy(some, all) {
  /** @type {Set<Suite>} */
  const needed = new Set();
  /** @param {Suite} project */
  const visit = (project) => {
    const { dependencies, teardown } = project.project();
    for (const next of all.filter((other) => [...dependencies, teardown].includes(other.title) && !needed.has(other))) {
      needed.add(next);
      visit(next);
    }
  };
  some.forEach(visit);
  return [...needed];
}

/**
 * Tells the projects with tests to shard from the set-up projects, and finds those that some planned test needs.
 * @param {Suite[]} all
 */
function survey(all) {
  const setUp = neededBy(all, all);
  const main = all.filter((project) => !setUp.includes(project));
  const files = filesOf(main);
  const served = filesOf(
    neededBy(
      main.filter((project) => filesOf([project]).some(isPlanned)),
      all,
    ),
  ).filter((file) => !files.includes(file));
  return {
    main,
    files,
    served,
    unserved: filesOf(setUp).filter((file) => !files.includes(file) && !served.includes(file)),
  };
}

/**
 * Puts a project's files in the plan's order, and returns the tests that are not for this shard.
 * @param {Suite} project
 */
function unwantedIn(project) {
  const tests = project.allTests();
  for (const file of filesOf([project]).filter(shard.partOf))
    shard.noteNames(file, tests.filter((test) => fileOf(test) === file).map(nameOf));
  const unwanted = tests.filter((test) => !shard.wants(fileOf(test), nameOf(leaderOf(test))));
  const own = shard.own(project._entries ?? [], (entry) => entry.location.file);
  project._entries?.sort((a, b) => own.indexOf(a) - own.indexOf(b));
  return unwanted;
}

/**
 * Releases without preprocess: the same step, at the moment when a project's tests are added to the run.
 * @param {() => void} onSelected
 */
function preprocessByHand(onSelected) {
  const file = shard.loaded(/\/playwright\/lib\/common\/(test|index)\.js$/) ?? '';
  const types = path.join(file, '..', '..', '..', 'types', 'testReporter.d.ts');
  if (!file || !fs.existsSync(types) || fs.readFileSync(types, 'utf8').includes('preprocess?(')) return;
  const own = path.join(file, '..', 'test.js');
  /** @type {Suite} */
  const prototype = (fs.existsSync(own) ? require(own).Suite : require(file).test.Suite).prototype;
  const { _addSuite: addSuite } = prototype;
  /** @type {(suite: Suite, unwanted: Set<Test>) => boolean} */
  const prune = (suite, unwanted) => {
    suite._entries = suite._entries.filter((entry) =>
      '_entries' in entry ? prune(entry, unwanted) : !unwanted.has(entry),
    );
    return suite._entries.length > 0;
  };
  prototype._addSuite = function (suite) {
    addSuite.call(this, suite);
    if (this._type !== 'root' || !suite._fullProject || shard.setup.listing) return;
    announce(filesOf([suite]));
    onSelected();
    if (!prune(suite, new Set(unwantedIn(suite)))) this._entries.pop();
  };
}

module.exports = { isPlanned, survey, unwantedIn, preprocessByHand };
