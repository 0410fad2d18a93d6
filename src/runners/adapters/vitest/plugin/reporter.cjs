// A reporter is the only code that Vitest's command line can add, and it is handed the Vitest instance.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const shard = require('../../../plugin/runtime/shared.cjs');
const { restoreReporters } = require('./own-reporters.cjs');
const { runClaimed } = require('./queue.cjs');

/** @typedef {import('./internals.js').Spec} Spec */
/** @typedef {import('./internals.js').VitestTask} Task */
/** @typedef {import('./internals.js').Vitest} Vitest */

/** Vitest transforms a set-up file only outside node_modules. */
const SKIPPER = `${__dirname.slice(0, __dirname.lastIndexOf('node_modules'))}skip-${process.pid}.mjs`.replaceAll(
  '\\',
  '/',
);
/** @type {Record<string, object>} */
const skipped = {};

/** @type {WeakMap<Spec, RegExp | undefined>} What a file had before any part of it was chosen. */
const usersPatterns = new WeakMap();

/** @param {Spec} spec */
const fileOf = (spec) => spec.moduleId ?? spec[1];

/**
 * @param {Vitest} vitest
 * @param {Spec} spec
 */
function narrow(vitest, spec) {
  shard.note({ type: 'due', file: fileOf(spec) });
  const part = shard.partOf(fileOf(spec));
  if (!part) return spec;
  const project = spec.project?.workspaceProject ?? spec.project ?? spec[0];
  if (!usersPatterns.has(spec)) usersPatterns.set(spec, spec.testNamePattern);
  const users = usersPatterns.get(spec) ?? vitest.config.testNamePattern ?? project.config.testNamePattern;
  if (Object.hasOwn(spec, 'testNamePattern')) {
    // Vitest 4 joins the levels of a name with a space, and 5 with " > ".
    const pattern = shard.patternOf(part, users?.source, (name) => name.replaceAll(' > ', ' (?:> )?'));
    spec.testNamePattern = new RegExp(pattern, users?.flags.replace(/[gym]/g, ''));
  } else {
    skipped[fileOf(spec)] = part;
    fs.copyFileSync(path.join(__dirname, 'skipper.mjs'), SKIPPER);
    fs.writeFileSync(`${SKIPPER}.json`, JSON.stringify(skipped));
    if (!project.config.setupFiles.includes(SKIPPER)) project.config.setupFiles.push(SKIPPER);
  }
  return spec;
}

let hasBailed = () => false;

/**
 * Gives the tests of a file's earlier part their results back, since Vitest keeps only a file's last run.
 * @param {Task} earlier
 * @param {Task} later
 */
function keepResults(earlier, later) {
  later.tasks?.forEach((task, at) => earlier.tasks?.[at]?.name === task.name && keepResults(earlier.tasks[at], task));
  const hasRun = (/** @type {Task} */ { result }) => result?.state === 'pass' || result?.state === 'fail';
  if (earlier.result?.state === 'fail' || (hasRun(earlier) && !hasRun(later)))
    Object.assign(later, { mode: earlier.mode, result: earlier.result });
}

/**
 * Notes the tests in a file or block, and returns their names.
 * @param {string} file
 * @param {Task} task
 * @param {string[]} titles
 * @returns {string[]}
 */
function recordTask(file, task, titles) {
  const message = shard.textOf(task.result?.errors?.[0]);
  if (task.tasks) {
    if (message) shard.note({ type: 'error', file, message });
    return task.tasks.flatMap((child) => recordTask(file, child, [...titles, child.name]));
  }
  const { state, duration = 0, retryCount = 0 } = task.result ?? {};
  const outcome = state === 'pass' ? 'passed' : state === 'fail' ? 'failed' : 'skipped';
  const name = titles.join(' > ');
  // Once it bails, Vitest calls the tests skipped that it did not get to.
  if (outcome === 'skipped' && hasBailed()) shard.note({ type: 'due', file, names: [name] });
  else
    shard.note({
      type: 'test',
      file,
      name,
      seconds: duration / 1000,
      outcome,
      message,
      flaky: retryCount > 0 ? message : undefined,
    });
  return [name];
}

module.exports = class {
  /** @type {Map<string, Task>} The last run of each file. */
  recorded = new Map();

  /** @param {Vitest} vitest */
  async onInit(vitest) {
    if (vitest.config.shard) shard.refuseSharding('Vitest');
    hasBailed = () => vitest.isCancelling;
    /** @param {Spec[]} specs */
    const pick = (specs) => {
      // Before Vitest 3 nothing tells of a file's end, and the queue must see failures as they happen.
      if (!vitest.specifications) this.recordAll(vitest.state.getFiles());
      return shard.own(specs, fileOf).map((spec) => narrow(vitest, spec));
    };
    /** @type {(find: Vitest['filterTestsBySource']) => Vitest['filterTestsBySource']} */
    const narrowing =
      (find) =>
      async (...args) => {
        const all = await find(...args);
        const { batches } = shard.announce('vitest', all.map(fileOf));
        const own = batches ? shard.own(all, fileOf) : pick(all);
        if (batches) runClaimed(vitest, pick);
        if (own.length === 0) shard.note({ type: 'done' });
        // Vitest takes an empty list for a mistake, but here the files are on other shards.
        if (own.length === 0 && all.length > 0) process.exit(0);
        return own;
      };
    const { specifications } = vitest;
    if (specifications)
      specifications.getRelevantTestSpecifications = narrowing(
        specifications.getRelevantTestSpecifications.bind(specifications),
      );
    else vitest.filterTestsBySource = narrowing(vitest.filterTestsBySource.bind(vitest));
    const { sequence } = vitest.config;
    if (sequence.sequencer.name === 'BaseSequencer' && !shard.setup.watching) {
      sequence.sequencer = class extends sequence.sequencer {
        /** @param {Spec[]} specs */
        async sort(specs) {
          return shard.own(specs, fileOf);
        }
      };
    }
    if (!shard.setup.listing) await restoreReporters(vitest);
  }

  /** @param {{ moduleId: string }} module */
  onTestModuleQueued(module) {
    shard.note({ type: 'start', file: module.moduleId });
  }

  /** @param {{ task: Task }} module */
  onTestModuleEnd({ task }) {
    const earlier = this.recorded.get(task.id);
    // A file that was cancelled before it had loaded has not run, though Vitest calls it skipped.
    if (earlier === task || (task.result?.state === 'skip' && !task.tasks?.length && hasBailed())) return;
    this.recorded.set(task.id, task);
    shard.noteNames(task.filepath, recordTask(task.filepath, task, []));
    const phases = [
      task.prepareDuration,
      task.environmentLoad,
      task.setupDuration,
      task.collectDuration,
      task.result?.duration,
    ];
    shard.note({
      type: 'end',
      file: task.filepath,
      seconds: phases.map((ms) => ms ?? 0).reduce((sum, ms) => sum + ms) / 1000,
    });
    if (earlier) keepResults(earlier, task);
  }

  /** @param {Task[]} files */
  recordAll(files) {
    for (const task of files) if (task.result) this.onTestModuleEnd({ task });
  }

  onTestRunEnd() {
    shard.note({ type: 'done' });
  }

  /**
   * Before Vitest 3 this is the only word of results.
   * @param {Task[]} files
   */
  onFinished(files = []) {
    this.recordAll(files);
    this.onTestRunEnd();
  }
};
