// Under a queue, Playwright starts once for each batch. The process that the command started only does the claiming.
'use strict';
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');

/** @type {{ batches: number[], start: string } | undefined} */
const given = JSON.parse(process.env.SHARDWISE_BATCH ?? 'null') ?? undefined;

function startForEachBatch() {
  let exitCode = 0;
  for (let after = 0, failedStarts = 0; ; after++) {
    const { batches } = shard.ask({ after, restarts: after > 0, failedStarts });
    if (batches.length === 0) process.exit(exitCode);
    const env = { ...process.env, SHARDWISE_BATCH: JSON.stringify({ batches, start: shard.NAME }) };
    const { status } = spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      env,
      stdio: 'inherit',
    });
    exitCode ||= status ?? 1;
    if (status === null) process.exit(exitCode);
    // A global set-up that fails reports no test.
    failedStarts = status === 0 ? 0 : failedStarts + 1;
  }
}

/**
 * Where the reporters and the projects write.
 * @param {import('@playwright/test/reporter').FullConfig} config
 */
function outputsOf({ configFile, reporter, projects }) {
  const folder = path.dirname(configFile ?? path.resolve('playwright.config.js'));
  const named = reporter.flatMap(([, options]) => [options?.outputFile, options?.outputFolder, options?.outputDir]);
  const variables = Object.entries(process.env).filter(([name]) =>
    /^PLAYWRIGHT_\w+_(OUTPUT_(FILE|DIR|NAME)|REPORT)$/.test(name),
  );
  const places = ['playwright-report', 'blob-report', ...named, ...variables.map(([, value]) => value)].filter(Boolean);
  return [
    ...projects.map(({ outputDir }) => outputDir),
    ...places.flatMap((place) => [path.resolve(folder, place), path.resolve(place)]),
  ];
}

/**
 * Announces the files, and narrows the shard's tasks to the batch that this process was started for.
 * @param {readonly string[]} files
 * @param {readonly string[]} [optional]
 * @param {import('@playwright/test/reporter').FullConfig} [config]
 */
function announce(files, optional, config) {
  delete process.env.SHARDWISE_BATCH;
  shard.announce('playwright', files, optional, given && { start: given.start, outputs: config && outputsOf(config) });
  if (given) shard.enterBatches(given.batches);
}

module.exports = { startForEachBatch, announce };
