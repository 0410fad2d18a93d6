// A reporter's `preprocess` may exclude tests, at the point where Playwright's own sharding would.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { announce } = require('./queue.cjs');

/** @typedef {import('./internals.js').PlaywrightSuite} Suite */
/** @typedef {import('./internals.js').PlaywrightTest} Test */
/** @typedef {import('@playwright/test/reporter').TestError} TestError */

/** @type {(suite: Suite | undefined) => Suite[]} */
const chainOf = (suite) => (suite ? [...chainOf(suite.parent), suite] : []);
/** @type {(test: Test) => string} The file that Playwright loaded. A test's own location may be in a helper. */
const fileOf = (test) =>
  chainOf(test.parent).find((suite) => (suite._type ?? suite.type) === 'file')?.location.file ?? '';
/** @param {Test} test */
const nameOf = (test) => test.titlePath().slice(3).filter(Boolean).join(' \u203a ');
/** @param {Suite[]} projects */
const filesOf = (projects) => [...new Set(projects.flatMap((project) => project.allTests().map(fileOf)))];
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

/**
 * Playwright also says `skipped` of an attempt that a failure kept from running.
 * @param {Test} test
 */
const attemptsOf = (test) =>
  test.results.filter(({ status }) => status !== 'skipped' || test.expectedStatus === status);

/**
 * How a test ended, if it did. The last attempt decides, and a test that is marked to fail passes by failing.
 * @param {Test} test
 */
function endingOf(test) {
  const attempts = attemptsOf(test).filter(({ status }) => status !== 'interrupted');
  const last = attempts.at(-1);
  if (!last) return undefined;
  const seconds = Math.max(0, last.duration) / 1000;
  if (last.status === 'skipped') return { seconds, outcome: /** @type {const} */ ('skipped') };
  const failed = last.status !== test.expectedStatus;
  const fault = failed ? last : attempts.find(({ status }) => status !== test.expectedStatus);
  if (!fault) return { seconds, outcome: /** @type {const} */ ('passed') };
  const message =
    shard.textOf(fault.error) || `Expected the test to end as ${test.expectedStatus}, but it ${fault.status}.`;
  const line = [fault.error?.location, test.location].find((place) => place?.file === fileOf(test))?.line;
  return failed
    ? { seconds, outcome: /** @type {const} */ ('failed'), message, line }
    : { seconds, outcome: /** @type {const} */ ('passed'), flaky: message, line };
}

/** @param {Test} test */
function record(test) {
  const [file, last, ending] = [fileOf(test), attemptsOf(test).at(-1), endingOf(test)];
  if (last) shard.note({ type: 'start', file, at: last.startTime.getTime() });
  if (!ending) return shard.note({ type: 'unrun', file });
  shard.note({ type: 'test', file, name: nameOf(test), ...ending });
  shard.note({ type: 'end', file, seconds: ending.seconds });
}

/** @param {Test} test */
function recordSetUp(test) {
  const { message, line } = endingOf(test) ?? {};
  if (message) shard.note({ type: 'outside', file: fileOf(test), name: nameOf(test), message, line });
}

module.exports = class {
  selected = false;
  failed = false;
  /** @type {Set<Test>} */
  tests = new Set();
  /** @type {Set<string>} The files of set-up projects that are not this shard's items. */
  setUp = new Set();

  constructor() {
    // Neither a web server nor a test that starts Playwright itself may inherit us.
    if (process.env.PW_TEST_REPORTER === __filename) delete process.env.PW_TEST_REPORTER;
    shard.removeMarks();
    preprocessByHand(() => (this.selected = true));
  }

  printsToStdio() {
    return false;
  }

  /** @param {import('./internals.js').Preprocessing} step */
  async preprocess({ config, suite, testRun }) {
    if (config.shard) shard.refuseSharding('Playwright');
    if (shard.setup.listing) return;
    const { main, files, served, unserved } = survey(suite.suites);
    const stranded = shard.setup.userListed && unserved.find(isPlanned);
    if (stranded) {
      const fact = `${path.relative('', stranded)} runs only as set-up for other projects, and none of their tests is chosen.`;
      shard.refuse(`${fact} Name its project with --project, or leave it out of tests.`);
    }
    announce(files, served);
    this.selected = true;
    for (const project of main) {
      for (const test of unwantedIn(project)) testRun.exclude(test);
      // An empty project would still start its set-up projects.
      if (project.allTests().length === 0) testRun.exclude(project);
    }
  }

  /**
   * @param {import('@playwright/test/reporter').FullConfig} config
   * @param {Suite} suite
   */
  onBegin(config, suite) {
    if (config.shard) shard.refuseSharding('Playwright');
    this.tests = new Set(suite.allTests());
    this.setUp = new Set(filesOf([suite]).filter((file) => !shard.isOwn(file)));
    // Releases without preprocess have announced their files before there was a configuration to read.
    if (this.selected && shard.setup.queue) announce([], [], config);
    shard.noteDue([...this.tests].map((test) => [fileOf(test), nameOf(test)]));
    // After an error in a file Playwright begins with no tests, and tells of the error only then.
    if (this.selected || this.tests.size === 0) return;
    const { files, served } = survey(suite.suites);
    if (shard.setup.listing) shard.announce('playwright', files, served);
    shard.refuse('This release of Playwright does not let Shardwise select tests. Upgrade it, or use test-args.');
  }

  /** @param {TestError} error */
  onError(error) {
    this.failed = true;
    const { file, line } = error.location ?? {};
    const message = shard.textOf(error);
    // That is no failure of its own, but what --max-failures does after others.
    if (message.includes('Testing stopped early after')) return;
    shard.note(
      file === undefined || this.setUp.has(file)
        ? { type: 'outside', message, file, line }
        : { type: 'error', file, message },
    );
  }

  /** @param {Test} test */
  onTestBegin(test) {
    this.tests.add(test);
  }

  onEnd() {
    if (!this.selected && !this.failed) announce([]);
    const begun = new Set([...this.tests].filter((test) => attemptsOf(test).length > 0).map(fileOf));
    for (const test of this.tests) {
      const file = fileOf(test);
      // Set-up runs on every shard, and is an item only where the plan happens to have its file.
      if (!shard.isOwn(file)) recordSetUp(test);
      else if (begun.has(file)) record(test);
    }
    if (!process.argv.includes('--list')) shard.note({ type: 'done' });
  }
};
