// npm run demo: a cold split, real test runs, a merge, a warm split and a queue, with the built CLI and Node's own test runner.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const SHARDS = 3;
const CLI = path.resolve(import.meta.dirname, '../../dist/cli/index.js');
const store = mkdtempSync(path.join(tmpdir(), 'shardwise-demo-'));
const suite = ['--tests', 'test/*.test.js', '--shards', String(SHARDS)];

async function shardwise(command, args, { quiet = false, env = {} } = {}) {
  const started = performance.now();
  const child = spawn(process.execPath, [CLI, command, '--store', store, ...args], {
    cwd: import.meta.dirname,
    env: { ...process.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [code] = await once(child, 'close');
  if (code !== 0) throw new Error(`shardwise ${command} failed:\n${output}`);
  if (!quiet) console.log(output.replaceAll(store, '<store>'));
  return { seconds: (performance.now() - started) / 1000, batches: output.match(/^Claimed batch/gm)?.length };
}

/** Runs all shards at once, as parallel jobs would, and returns the wall time of the slowest. */
async function runShards(options, lastSlower = 1) {
  const test = ['--', process.execPath, '--test', '--test-concurrency=1'];
  const shards = await Promise.all(
    Array.from({ length: SHARDS }, (_, index) =>
      shardwise('run', [...options, '--shard', String(index + 1), ...test], {
        quiet: true,
        env: { TIMES_SLOWER: index === SHARDS - 1 ? lastSlower : 1 },
      }),
    ),
  );
  const took = shards.map(
    ({ seconds, batches }, index) =>
      `shard ${index + 1} took ${seconds.toFixed(1)} s${batches ? ` for ${batches} of the batches` : ''}`,
  );
  console.log(`Measured: ${took.join(', ')}.\n`);
  return Math.max(...shards.map(({ seconds }) => seconds));
}

/** A queue needs files that are small beside a shard. Returns the options that choose them. */
function writeEvenSuite() {
  const folder = path.join(store, 'orders');
  const source = `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { totalOf } from ${JSON.stringify(pathToFileURL(path.join(import.meta.dirname, 'shop.js')))};
test('an order adds up', async () => assert.equal(await totalOf(Array(12).fill('apple')), 360));`;
  mkdirSync(folder);
  for (let order = 1; order <= 12; order++) writeFileSync(path.join(folder, `order-${order}.test.mjs`), source);
  return ['--name', 'even', '--working-directory', folder, '--shards', String(SHARDS)];
}

try {
  console.log('== Cold: no timings yet\n');
  await shardwise('split', suite);
  const before = await runShards(suite);
  console.log('== Merge\n');
  await shardwise('merge', []);
  console.log('== Warm: packed by the measured times\n');
  await shardwise('split', suite);
  const after = await runShards(suite);
  const even = writeEvenSuite();
  console.log('== Twelve equal files, with shard 3 on a machine that is three times slower\n');
  const fixed = await runShards(even, 3);
  console.log('== The same with --queue\n');
  const queued = await runShards([...even, '--queue'], 3);
  console.log(`Slowest shard before: ${before.toFixed(1)} s\nSlowest shard after:  ${after.toFixed(1)} s`);
  console.log(`With a slow machine:  ${fixed.toFixed(1)} s, and ${queued.toFixed(1)} s with the queue`);
} finally {
  rmSync(store, { recursive: true, force: true });
}
