// Stands in for Jest's test runner in a file that needs a name pattern of its own, or whose tests may be retried.
'use strict';
const shard = require('../../../plugin/runtime/shared.cjs');

/** @typedef {{ name: string, parent?: Block }} Block */
/** @typedef {{ name: string, test?: Block & { errors: unknown[] } }} CircusEvent */
/** @typedef {{ handleTestEvent?: (event: CircusEvent, state: unknown) => unknown }} Environment */

/** @type {(block: Block) => string[]} The topmost block has no title. */
const titlesOf = ({ name, parent }) => (parent ? [...titlesOf(parent), name] : []);

/**
 * Jest forgets why a test failed as it retries it.
 * @param {Environment} environment
 */
function watchErrors(environment) {
  /** @type {Map<string, string>} */
  const errors = new Map();
  const { handleTestEvent } = environment;
  environment.handleTestEvent = (event, state) => {
    const [error] = event.name === 'test_done' ? (event.test?.errors.flat() ?? []) : [];
    const name = event.test && error ? titlesOf(event.test).join(' ') : undefined;
    if (name !== undefined && !errors.has(name)) errors.set(name, shard.textOf(error));
    return handleTestEvent?.call(environment, event, state);
  };
  return errors;
}

/** @type {(globalConfig: { testNamePattern?: string }, config: import('./sequencer.cjs').OwnConfig, environment: Environment, ...rest: unknown[]) => Promise<object>} */
module.exports = async (globalConfig, config, environment, ...rest) => {
  const runner = require(config.displacedTestRunner);
  const { shardwisePart: part } = config;
  const own = part
    ? { ...globalConfig, testNamePattern: shard.patternOf(part, globalConfig.testNamePattern) }
    : globalConfig;
  const errors = watchErrors(environment);
  const result = await (runner.default ?? runner)(own, config, environment, ...rest);
  return Object.assign(result, { shardwiseErrors: [...errors] });
};
