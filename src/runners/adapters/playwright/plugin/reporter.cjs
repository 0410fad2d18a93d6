// A reporter's `preprocess` may exclude tests, at the point where Playwright's own sharding would.
'use strict';
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { fileOf, filesOf, nameOf } = require('./names.cjs');
const { announce } = require('./queue.cjs');
const { attemptsOf, record, recordSetUp } = require('./record.cjs');
const { isPlanned, preprocessByHand, survey, unwantedIn } = require('./select.cjs');

/** @typedef {import('./internals.js').PlaywrightSuite} Suite */
/** @typedef {import('./internals.js').PlaywrightTest} Test */
/** @typedef {import('@playwright/test/reporter').TestError} TestError */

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
