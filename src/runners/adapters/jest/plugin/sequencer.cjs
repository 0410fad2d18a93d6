// A test sequencer is the one public hook that is handed all of Jest's files and decides which run, in what order.
'use strict';
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const shard = require('../../../plugin/runtime/shared.cjs');
const { given } = require('./probe.cjs');
const { runClaimed } = require('./queue.cjs');

/** @typedef {import('@jest/test-result').Test} Test */
/** @typedef {import('@jest/test-result').TestResult} TestResult */
/** @typedef {import('@jest/test-sequencer').TestSequencerOptions} Options */
/** @typedef {{ displacedTestRunner: string, shardwisePart?: Parameters<typeof shard.patternOf>[0] }} OwnConfig */

const fromJest = createRequire(shard.loaded(/\/@jest\/core\/build\//) ?? __filename);
/** @type {typeof import('@jest/test-sequencer').default} */
const Sequencer = createRequire(fromJest.resolve('jest-config'))('@jest/test-sequencer').default;

/**
 * The sequencer that ours displaced, if the user has one.
 * @param {Options} options
 * @returns {Promise<InstanceType<typeof Sequencer> | undefined>}
 */
async function usersSequencer(options) {
  const config = given.config ?? /\n(?:--config|-c)[=\n](.*)/.exec(process.argv.join('\n'))?.[1];
  const initial = await fromJest('jest-config')
    .readInitialOptions?.(config)
    .catch(() => undefined);
  const name = given.testSequencer ?? initial?.config.testSequencer;
  if (!name) return undefined;
  const rootDir = initial?.config.rootDir ?? process.cwd();
  const file = createRequire(path.join(rootDir, 'package.json')).resolve(name.replace('<rootDir>', rootDir));
  const { default: exported } = await import(pathToFileURL(file).href);
  return new (exported.default ?? exported)(options);
}

/**
 * Whether any of these files, or of their set-up files, asks for retries.
 * @param {Test[]} tests
 */
function mayRetry(tests) {
  const files = new Set(tests.flatMap((test) => [test.path, ...test.context.config.setupFilesAfterEnv]));
  return [...files].some((file) => readFileSync(file, 'utf8').includes('retryTimes'));
}

/**
 * A name pattern holds for all files of a run, so a part gets a testRunner that passes on a pattern of its own.
 * @param {Test} test
 * @param {boolean} watchesErrors
 */
function narrowed(test, watchesErrors) {
  const shardwisePart = shard.partOf(test.path);
  if (!shardwisePart && !watchesErrors) return test;
  const { config } = test.context;
  const swapped = {
    ...config,
    testRunner: path.join(__dirname, 'test-runner.cjs'),
    displacedTestRunner: config.testRunner,
    shardwisePart,
  };
  return { ...test, context: { ...test.context, config: swapped } };
}

const recorded = new WeakSet();

/** @param {TestResult & { shardwiseErrors?: [string, string][] }} result */
function recordResult(result) {
  if (recorded.has(result)) return;
  recorded.add(result);
  const file = result.testFilePath;
  const errors = new Map(result.shardwiseErrors);
  for (const {
    fullName: name,
    duration,
    status,
    failureMessages,
    invocations = 1,
    retryReasons,
  } of result.testResults) {
    const outcome = status === 'passed' || status === 'failed' ? status : 'skipped';
    const flaky = invocations > 1 ? (retryReasons?.[0] ?? errors.get(name) ?? '') : undefined;
    shard.note({
      type: 'test',
      file,
      name,
      seconds: (duration ?? 0) / 1000,
      outcome,
      message: failureMessages[0],
      flaky,
    });
  }
  if (result.testExecError)
    shard.note({ type: 'error', file, message: result.failureMessage || shard.textOf(result.testExecError) });
  else
    shard.noteNames(
      file,
      result.testResults.map(({ fullName }) => fullName),
    );
  shard.note({ type: 'end', file, seconds: (result.perfStats.end - result.perfStats.start) / 1000 });
}

/** Under a queue, Jest's own count has the files of every batch. */
let handedOver = 0;

// A --reporters option would displace the user's. The summary reporter hears of each file, also if Jest bails or dies.
Object.assign(fromJest('@jest/reporters').SummaryReporter.prototype, {
  onTestStart: (/** @type {Test} */ test) => shard.note({ type: 'start', file: test.path }),
  /** @type {(test: Test, result: TestResult, total: { numTotalTestSuites: number }) => void} */
  onTestResult: (_, result, total) => {
    total.numTotalTestSuites = handedOver;
    recordResult(result);
  },
});

module.exports = class extends Sequencer {
  /** @param {Options} options */
  constructor(options) {
    super(options);
    this.options = options;
  }

  /**
   * Jest's last word, also in runs without the summary reporter.
   * @override
   * @param {Test[]} tests
   * @param {import('@jest/test-result').AggregatedResult} results
   */
  cacheResults(tests, results) {
    results.testResults.forEach(recordResult);
    results.numTotalTestSuites = handedOver;
    shard.note({ type: 'done' });
    super.cacheResults(tests, results);
  }

  /** @override */
  shard() {
    shard.refuseSharding('Jest');
    return [];
  }

  /**
   * @override
   * @param {Test[]} tests
   */
  async sort(tests) {
    const users = await usersSequencer(this.options);
    const all = await (users ? users.sort(tests) : super.sort(tests));
    const { batches } = shard.announce(
      'jest',
      all.map((test) => test.path),
    );
    /** @param {Test[]} some */
    const own = (some) =>
      users ? some.filter((test) => shard.isOwn(test.path)) : shard.own(some, (test) => test.path);
    const candidates = own(all);
    const watchesErrors = mayRetry(candidates);
    /** @param {Test[]} some */
    const pick = (some) =>
      own(some).map((test) => {
        handedOver++;
        shard.note({ type: 'due', file: test.path });
        return narrowed(test, watchesErrors);
      });
    handedOver = 0;
    if (!batches || candidates.length === 0) return pick(candidates);
    runClaimed(candidates, pick);
    return candidates;
  }
};
