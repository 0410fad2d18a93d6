// Runs suites through the built CLI, and tells which tests ran.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, exec, NODE, project, ROOT, writeFiles } from '../support/project.js';
import { SUITES } from './suites.js';

/** SHARDWISE_RUNNER_MODULES names another node_modules, to try other releases of the runners from npm. */
export const MODULES = process.env.SHARDWISE_RUNNER_MODULES ?? path.join(ROOT, 'node_modules');

/** The runners start on the same Node as the CLI. */
export const PATH = `${path.dirname(NODE)}${path.delimiter}${process.env.PATH}`;

/** A group of tests that needs a runner. Where it is absent they are skipped, or fail if CI requires it. */
export function describeRunner(name, body) {
  if (!SUITES[name].installed && process.env.SHARDWISE_REQUIRE_RUNNERS === '1') {
    test(`${name} is installed`, () => expect.fail(`${name} is missing, and SHARDWISE_REQUIRE_RUNNERS is set`));
  }
  describe.skipIf(!SUITES[name].installed)(name, () => body(SUITES[name]));
}

/** Whether a wrapper is installed. Its tests are skipped if not, unless CI requires it. */
export function has(program) {
  return process.env.SHARDWISE_REQUIRE_RUNNERS === '1' || spawnSync('sh', ['-c', `command -v ${program}`]).status === 0;
}

/** A project with the runners from npm installed. */
export function workspace(files) {
  const dir = project(files);
  symlinkSync(MODULES, path.join(dir, 'node_modules'), 'junction');
  return dir;
}

/** The files of a suite, from `{ name: titles }`. */
export function filesOf(suite, titlesByName, options) {
  const sources = Object.entries(titlesByName).map(([name, titles]) => [
    suite.file(name),
    suite.source(suite.file(name), titles, options),
  ]);
  return { ...suite.base, ...Object.fromEntries(sources) };
}

export function linesOf(suite, titlesByName) {
  return Object.entries(titlesByName).flatMap(([name, titles]) =>
    titles.map((title) => `${suite.file(name)}|${title}`),
  );
}

/** The process's ending, and under `ran` the tests that logged themselves, in order. */
async function observe(dir, start, more) {
  const RAN = path.join(dir, 'ran.log');

  rmSync(RAN, { force: true });
  const ending = await start({ RAN, PATH, PYTHONDONTWRITEBYTECODE: '1', NO_COLOR: '1', ...more });
  const ran = existsSync(RAN) ? readFileSync(RAN, 'utf8').split('\n').slice(0, -1) : [];
  return { ...ending, output: ending.stdout + ending.stderr, ran };
}

export function unsharded(dir, [program, ...args], env) {
  return observe(dir, (all) => exec(program, args, { cwd: dir, env: all }), env);
}

export function run(dir, options, command, env) {
  return observe(dir, (all) => cli(dir, ['run', ...options, '--', ...command], all), env);
}

/** Runs each shard, expects them all to pass, and gives what ran on each. */
export async function runAll(dir, shards, options, command, env) {
  const runs = [];
  for (let shard = 1; shard <= shards; shard++) {
    const ending = await run(dir, ['--shard', `${shard}/${shards}`, ...options], command, env);
    expect(ending.code, ending.output).toBe(0);
    runs.push(ending);
  }
  return runs;
}

export const union = (runs) => runs.flatMap(({ ran }) => ran).sort();

/** Writes a plan with these items on each shard, and gives the options that follow it. */
export function planFile(dir, shards, listedBy = 'user', batches = undefined) {
  const planned = (items) =>
    items.map((item) => ({ seconds: 1, source: 'measured', ...(typeof item === 'string' ? { id: item } : item) }));
  const plan = {
    version: 1,
    id: 'written-by-hand',
    origin: { suite: 'default', directory: '.', listedBy },
    shards: shards.map((items, at) => ({ shard: at + 1, seconds: 1, items: planned(items) })),
    batches: batches?.map((items, at) => ({ seconds: 2 ** -at, items: planned(items) })),
  };
  writeFiles(dir, { 'plan.json': JSON.stringify(plan) });
  return ['--plan-file', 'plan.json'];
}

/** The items of the results that wait in the store, by shard. */
export function recordedItems(dir) {
  const store = path.join(dir, '.shardwise');
  const documents = readdirSync(store, { recursive: true })
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(path.join(store, name), 'utf8')));
  return documents
    .filter((document) => 'planId' in document)
    .sort((a, b) => a.shard - b.shard)
    .flatMap((result) => result.items);
}

export function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, '127.0.0.1', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}
