// The file and the name by which Shardwise knows a test.
'use strict';

/** @typedef {import('./internals.js').PlaywrightSuite} Suite */
/** @typedef {import('./internals.js').PlaywrightTest} Test */

/** @type {(suite: Suite | undefined) => Suite[]} */
const chainOf = (suite) => (suite ? [...chainOf(suite.parent), suite] : []);
/** @type {(test: Test) => string} The file that Playwright loaded. A test's own location may be in a helper. */
const fileOf = (test) =>
  chainOf(test.parent).find((suite) => (suite._type ?? suite.type) === 'file')?.location.file ?? '';
/** @param {Test} test */
const nameOf = (test) => test.titlePath().slice(3).filter(Boolean).join(' \u203a ');
/** @param {Suite[]} projects */
const filesOf = (projects) => [...new Set(projects.flatMap((project) => project.allTests().map(fileOf)))];

module.exports = { chainOf, fileOf, nameOf, filesOf };
