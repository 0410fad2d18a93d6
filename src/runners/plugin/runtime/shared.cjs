// The plugin's side of protocol.ts, for the runners on Node.
'use strict';
const path = require('node:path');
// Taken now, because the tests may replace fs or the clock later.
const { existsSync, openSync, readFileSync, renameSync, writeFileSync, writeSync } = require('node:fs');
const { setTimeout } = require('node:timers');
const { now } = Date;

/** @typedef {import('../protocol.js').FileTask} FileTask */
/** @typedef {import('../protocol.js').PluginEvent} PluginEvent */
/** @typedef {import('../protocol.js').Reply} Reply */

const HOME = path.join(__dirname, '..', '..');
/** @type {import('../protocol.js').Setup} */
const setup = JSON.parse(readFileSync(path.join(HOME, 'setup.json'), 'utf8'));
const NAME = `${process.pid}-${Math.random().toString(36).slice(2)}`;

/** @type {Map<string | undefined, FileTask & { rank: number, names: Set<string> }>} */
const tasks = new Map();
/** @type {number | undefined} */
let journal;
let [asked, isFree] = [0, false];
/** @type {FileTask[][] | undefined} Under a queue, the tasks of each batch. */
let batches;
let [batchesAsked, isFirst] = [0, setup.first];
/** The files of which this shard may run a part. */
const split = new Set();

/** @param {PluginEvent} event */
function note(event) {
  if (isFree) return;
  journal ??= openSync(path.join(HOME, 'events', `${now()}-${NAME}.jsonl`), 'a');
  writeSync(journal, `${JSON.stringify(event.type === 'start' ? { at: now(), ...event } : event)}\n`);
}

/** Takes us out of the environment, so that workers and any runner that a test starts are left alone. */
function removeMarks() {
  for (const { name, entry, separator } of setup.marks) {
    const old = process.env[name] ?? '';
    const rest = [separator + entry, entry + separator, entry].reduce((value, form) => value.split(form).join(''), old);
    if (rest === '' && old !== '') delete process.env[name];
    else if (rest !== old) process.env[name] = rest;
  }
}

/**
 * Returns a function that gives the reply once there is one.
 * @param {import('../protocol.js').Announcement | import('../protocol.js').BatchRequest} message
 */
function post(message) {
  const name = path.join(HOME, 'channel', `${NAME}-${++asked}`);
  writeFileSync(`${name}.tmp`, JSON.stringify(message));
  renameSync(`${name}.tmp`, `${name}.ask`);
  return () => {
    if (!existsSync(HOME)) process.exit(1);
    return existsSync(`${name}.reply`) ? JSON.parse(readFileSync(`${name}.reply`, 'utf8')) : undefined;
  };
}

/** @param {Parameters<typeof post>[0]} message */
function ask(message) {
  const [replied, pause] = [post(message), new Int32Array(new SharedArrayBuffer(4))];
  let reply;
  while (!(reply = replied())) Atomics.wait(pause, 0, 0, 5);
  return reply;
}

/** @param {readonly FileTask[]} list */
function addTasks(list) {
  for (const task of list)
    tasks.set(task.file, { ...task, rank: tasks.size, names: new Set(task.only ?? task.except) });
}

/**
 * Tells Shardwise what the runner would run unsharded, and learns this shard's part of it.
 * @param {string} runner
 * @param {readonly string[]} files
 * @param {readonly string[]} [optional]
 * @param {Pick<import('../protocol.js').Announcement, 'start' | 'outputs'>} [more]
 */
function announce(runner, files, optional, more) {
  removeMarks();
  if (setup.listing) {
    note({ type: 'announced', files, optional });
    process.exit(0);
  }
  /** @type {Reply} */
  const reply = ask({ runner, cwd: process.cwd(), args: process.argv.slice(2), files, optional, ...more });
  if (reply.exit !== undefined) process.exit(reply.exit);
  isFree = reply.free === true;
  note({ type: 'announced', files: [] });
  addTasks(reply.tasks);
  const known = new Set(files);
  batches = reply.batches?.map((list, at) => [
    ...list,
    ...(batches?.[at] ?? []).filter(({ file }) => !known.has(file) && !optional?.includes(file)),
  ]);
  batchesAsked = 0;
  for (const { file, only, except } of [reply.tasks, ...(batches ?? [])].flat()) if (only || except) split.add(file);
  return reply;
}

/**
 * From here on, this shard's tasks are those of these batches.
 * @param {readonly number[]} numbers
 */
function enterBatches(numbers) {
  tasks.clear();
  addTasks(numbers.flatMap((number) => batches?.[number] ?? []));
  isFirst = numbers.includes(1);
}

/** Claims and enters the next batch. Gives its numbers, or nothing once there is none. */
async function nextBatch() {
  const replied = post({ after: batchesAsked++ });
  /** @type {import('../protocol.js').BatchReply} */
  let reply;
  while (!(reply = replied())) await new Promise((resolve) => setTimeout(resolve, 5));
  enterBatches(reply.batches);
  return reply.batches.length > 0 ? reply.batches : undefined;
}

/** @param {string | undefined} file */
const isOwn = (file) => tasks.has(file);

/** @param {string | undefined} file */
function partOf(file) {
  const { only, except } = tasks.get(file) ?? {};
  return only || except ? { only, except } : undefined;
}

/**
 * Whether this shard runs the test of that name.
 * @param {string | undefined} file
 * @param {string} name
 */
function wants(file, name) {
  const task = tasks.get(file);
  return task !== undefined && task.names.has(name) === (task.only !== undefined);
}

/**
 * The same as a pattern, which also demands the user's own.
 * @param {Omit<FileTask, 'file'>} part
 * @param {string | undefined} usersPattern
 * @param {(escaped: string) => string} [loosen]
 */
function patternOf({ only, except = [] }, usersPattern, loosen = (escaped) => escaped) {
  const escaped = (only ?? except).map((name) => loosen(name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')));
  const names = `(?:${escaped.join('|')})$`;
  return `^${usersPattern ? `(?=[^]*?(?:${usersPattern}))` : ''}${only ? names : `(?!${names})`}`;
}

/**
 * This shard's entries, in the plan's order.
 * @template T
 * @param {readonly T[]} entries
 * @param {(entry: T) => string} fileOf
 */
function own(entries, fileOf) {
  /** @param {T} entry */
  const rank = (entry) => tasks.get(fileOf(entry))?.rank ?? 0;
  return entries.filter((entry) => isOwn(fileOf(entry))).sort((a, b) => rank(a) - rank(b));
}

/**
 * @param {string} file
 * @param {readonly string[]} names All of its tests, so that the parts of a split file can be compared.
 */
function noteNames(file, names) {
  if (split.has(file)) note({ type: 'names', file, names });
}

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  note({ type: 'refusal', message });
  process.exit(1);
}

/** @param {string} title */
function refuseSharding(title) {
  refuse(
    `${title}'s command or configuration sets shard, which would divide this shard again and skip tests. Remove it.`,
  );
}

/**
 * Adds options to this process's own arguments, ahead of a `--`, unless they are there.
 * @param {readonly string[]} options
 */
function addOptions(options) {
  const end = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length;
  process.argv.splice(end, 0, ...options.filter((option) => !process.argv.includes(option)));
}

/**
 * Runs a process in place of this one.
 * @param {readonly string[]} words
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {never}
 */
function handOver([program = '', ...args], env) {
  process.exit(require('node:child_process').spawnSync(program, args, { env, stdio: 'inherit' }).status ?? 1);
}

/**
 * The path of a module that the runner has loaded.
 * @param {RegExp} pattern
 */
const loaded = (pattern) => Object.keys(require.cache).find((file) => pattern.test(file.replaceAll('\\', '/')));

/** @param {unknown} error */
function textOf(error) {
  const { stack, message, value } = Object(error);
  return String(stack || message || value || error || '');
}

module.exports = {
  setup,
  note,
  removeMarks,
  ask,
  announce,
  enterBatches,
  nextBatch,
  /** Whether to run the tests that belong to no file. */
  isFirst: () => isFirst,
  NAME,
  isOwn,
  partOf,
  wants,
  patternOf,
  own,
  noteNames,
  refuse,
  refuseSharding,
  addOptions,
  handOver,
  loaded,
  textOf,
};
