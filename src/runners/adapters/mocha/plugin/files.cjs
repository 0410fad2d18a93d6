// Which files Mocha loads on this shard, and which file each test belongs to.
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { fileURLToPath } = require('node:url');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {import('./internals.js').Mocha} Mocha */
/** @typedef {{ prelude: string[], support: string[], leftOut: Set<string | undefined>, specs: Map<string, string>, isQueue: boolean }} Files */

const DECLARES_TESTS = /(?<![.\w])(describe|context|it|specify|suite|test)(\.\w+)?\s*\(/;
const EXCLUSIVE = /(?<![.\w])(describe|context|it|specify|suite|test)\.only\s*\(/;
const ROOT_HOOK = /^(before|after|beforeEach|afterEach|setup|teardown|suiteSetup|suiteTeardown)\s*\(/m;
const FIRST_ENV = { ...process.env };
const startedAgain = process.env.SHARDWISE_LOAD_ALL;
const loadsAll = startedAgain !== undefined || shard.setup.watching || shard.setup.queue;
let starts = 0;

/**
 * What the user listed runs even if it lies outside ./test, as it would when named.
 * @param {Mocha} mocha
 * @param {string} home
 */
function addedFiles(mocha, home) {
  if (mocha.isWorker || shard.setup.toAdd.length === 0) return [];
  const library = createRequire(home)('minimatch');
  const patterns = [mocha.options.ignore ?? []].flat().map((pattern) => pattern.replace(/^\.\//, ''));
  /** @param {string} file */
  const isIgnored = (file) =>
    patterns.some((pattern) => (library.minimatch ?? library)(path.relative('', file), pattern));
  return shard.setup.toAdd.filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile() && !isIgnored(file));
}

/**
 * @param {Mocha} mocha
 * @param {string} home Mocha's own module.
 * @returns {Files}
 */
function selectFiles(mocha, home) {
  delete process.env.SHARDWISE_LOAD_ALL;
  const { parallel, file: first = [] } = mocha.options;
  // The files of the --file option come first, because the others need them.
  const prelude = mocha.isWorker ? [] : [first].flat().map((file) => path.resolve(file));
  const found = mocha.files.map((file) => path.resolve(file)).filter((file) => path.dirname(file) !== __dirname);
  const all = [...new Set([...found, ...addedFiles(mocha, home)])].filter((file) => !prelude.includes(file));
  const inOneProcess = !parallel && !mocha.isWorker && !shard.setup.listing;
  const sources = new Map(
    inOneProcess ? all.map((file) => [file, fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '']) : [],
  );
  /** @param {RegExp} pattern */
  const matching = (pattern) => new Set(all.filter((file) => pattern.test(sources.get(file) ?? '')));
  const [withTests, withRootHooks] = [inOneProcess ? matching(DECLARES_TESTS) : new Set(all), matching(ROOT_HOOK)];

  const start = (mocha.options.shardwiseStart ??= (starts++ === 0 && startedAgain) || `${shard.NAME}-${starts}`);
  const reply = shard.announce('mocha', [...withTests], [...prelude, ...all.filter((file) => !withTests.has(file))], {
    start,
  });
  if (mocha.options.shardwiseBatches) shard.enterBatches(mocha.options.shardwiseBatches);
  const leftOut = new Set(reply.leftOut);
  const stray = shard.setup.toAdd.length > 0 && found.find((file) => withTests.has(file) && leftOut.has(file));
  if (stray) {
    const message = "Mocha's configured spec adds files to every shard that are not among the chosen tests, such as";
    shard.note({ type: 'warning', message: `${message} ${path.relative('', stray)}. Their tests are left out.` });
  }
  // In one process, a file's root hooks and globals serve all files. Such files load on every shard, without their tests.
  const support = all.filter((file) => !withTests.has(file) || withRootHooks.has(file));
  // So does a `.only`, which switches off the tests of every other file.
  const everything = loadsAll || reply.free || matching(EXCLUSIVE).size > 0;
  const inOrder = all.filter((file) => !leftOut.has(file) || support.includes(file));
  mocha.files = [...new Set([...prelude, ...(everything ? inOrder : [...support, ...shard.own(all, (file) => file)])])];
  const specs = inOneProcess && !reply.free ? [...prelude, ...all].filter((file) => fs.existsSync(file)) : [];
  const isQueue = reply.batches !== undefined && !mocha.isWorker;
  return {
    prelude,
    support,
    leftOut,
    isQueue,
    specs: new Map(specs.reverse().map((file) => [fs.realpathSync(file), file])),
  };
}

/** The innermost module whose top level is running, if any. */
function runningModule() {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Error.prepareStackTrace = (_, frames) => frames;
  Error.stackTraceLimit = Infinity;
  const frames = /** @type {NodeJS.CallSite[]} */ (/** @type {unknown} */ (new Error().stack));
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  const top = frames.find(
    (frame, at) =>
      /^(?!node:)./.test(frame.getFileName() ?? '') &&
      !frame.getFunctionName() &&
      (frames[at + 1]?.getFileName()?.startsWith('node:internal/modules/') ||
        (frame.getEnclosingLineNumber() === 1 && frame.getEnclosingColumnNumber() === 1)),
  );
  const name = top?.getFileName();
  return name?.startsWith('file:') ? fileURLToPath(name) : name;
}

/**
 * A required file declares its tests once, for the test file that loads first. All shards agree on which that is only
 * if they load all test files in the unsharded order.
 * @param {string} file
 */
function startAgain(file) {
  const message = `${path.relative('', file)} declares tests but is no test file.`;
  shard.note({
    type: 'info',
    message: `${message} Starting again with all test files loaded, so that one shard runs them.`,
  });
  shard.note({ type: 'done' });
  shard.handOver([process.execPath, ...process.execArgv, ...process.argv.slice(1)], {
    ...FIRST_ENV,
    SHARDWISE_LOAD_ALL: `${shard.NAME}-${starts}`,
  });
}

/**
 * Mocha credits a test to the file that it was loading, which for a required file depends on what else the shard has.
 * A test file keeps its own tests, whoever requires it.
 * @param {{ file?: string }} node
 * @param {Files} files
 */
function adopt(node, { specs, leftOut }) {
  const file = specs.size > 0 && runningModule();
  // The frame may also be the program that is loading the files.
  if (!file || file === require.main?.filename) return;
  const spec = specs.get(file) ?? (fs.existsSync(file) ? specs.get(fs.realpathSync(file)) : undefined);
  if (spec) node.file = spec;
  else if (!loadsAll) startAgain(file);
  // What required it is loaded on every shard, so the first one runs it.
  else if (leftOut.has(node.file)) node.file = undefined;
}

module.exports = { selectFiles, adopt };
