'use strict';
const path = require('node:path');

/** @param {import('../../../plugin/runtime/preload.cjs').Lookout} lookout */
exports.look = ({ entry }) => {
  if (!/\/(@playwright\/[\w-]+|playwright(-core)?)\/cli\.js$/.test(entry) || process.argv[2] !== 'test') return;
  const shard = require('../../../plugin/runtime/shared.cjs');
  if (process.argv.includes('--list') && !shard.setup.listing) return;
  if (shard.setup.queue && process.env.SHARDWISE_BATCH === undefined) require('./queue.cjs').startForEachBatch();
  const reporter = path.join(__dirname, 'reporter.cjs');
  // --reporter would displace the user's reporters. Older releases have only the variable to add one.
  process.env.PW_TEST_REPORTER ||= reporter;
  const added = process.env.PW_TEST_REPORTER === reporter ? [] : [`--add-reporter=${reporter}`];
  shard.addOptions(['--pass-with-no-tests', ...added]);
};
