// A job that has `command`, as the action runs it. Only the runner is made up: it speaks the plugins' protocol.
import path from 'node:path';
import { silentLog } from '../../src/base/log.ts';
import { Session } from '../../src/runners/session.ts';
import { shareOf } from '../../src/runners/share.ts';
import { Claims } from '../../src/steps/claims.ts';
import { record } from '../../src/steps/record.ts';
import { lastResult, resultToBuildOn } from '../../src/steps/rerun.ts';
import { settle } from '../../src/steps/run.ts';
import { split } from '../../src/steps/split/index.ts';

export const COMMAND = { words: ['mocha'] };
export const TESTS = ['x', 'y'];

/** Resolves to how the command ended. `ran` gets `{ test, passed }` for each test. */
async function runTests(session, journal, files, { fails, bails, killRate }, { sleep, die, random }, ran) {
  const reply = await session.announce({ runner: 'mocha', cwd: path.dirname(files[0]), args: [], files });
  journal.push({ type: 'announced', files: [] });
  const isBroken = random.chance(killRate);
  const exitCode = () => Number(ran.some(({ passed }) => !passed));

  for (let after = 0; after === 0 || reply.batches; after++) {
    const batches = reply.batches && (await session.nextBatch({ after })).batches;
    if (batches?.length === 0) break;
    const due = (batches?.flatMap((batch) => reply.batches[batch]) ?? reply.tasks).map(({ file, only, except }) => ({
      file,
      names: TESTS.filter((name) => only?.includes(name) ?? !except?.includes(name)),
    }));
    journal.push(...due.map((task) => ({ type: 'due', ...task })));
    for (const { file, name } of due.flatMap((task) => task.names.map((one) => ({ ...task, name: one })))) {
      journal.push({ type: 'start', file, at: Date.now() });
      const seconds = isBroken ? 0 : random.between(0, 5);
      await sleep(1000 * seconds);
      if (random.chance(killRate / 10)) await die();
      // The runner crashes, or the step times out.
      if (random.chance(killRate / 5)) return { exitCode: 137, interrupted: random.chance(0.5) };
      const test = `${path.basename(file)} ${name}`;
      const passed = !isBroken && !fails(test, random);
      ran.push({ test, passed });
      journal.push(
        { type: 'test', file, name, seconds, outcome: passed ? 'passed' : 'failed' },
        { type: 'end', file, seconds },
      );
      if (bails && !passed) return journal.push({ type: 'done' }) && { exitCode: 1, interrupted: false };
    }
  }
  journal.push({ type: 'done' });
  return { exitCode: exitCode(), interrupted: false };
}

/** `runner` is `{ items, fails(test, random), bails, killRate }`. Resolves to `{ green, isPartial }`, and fills `ran`. */
export async function commandJob(options, runner, context, job, ran) {
  const assignment = await split(options, context, { command: COMMAND });
  const last = options.rerun === 'failed' ? await lastResult(assignment, context) : undefined;
  const claims = await Claims.open(assignment, context);
  const earlier = last && resultToBuildOn(last, assignment, COMMAND, context);
  let outcome = { exitCode: 0, interrupted: false, items: [], runner: 'mocha' };
  if (assignment.shard.items.length > 0 && claims?.held.length !== 0) {
    const request = { ...assignment, feed: claims, earlier, log: silentLog };
    const journal = [];
    const traces = { journals: () => [journal], mayBeFailing: () => true };
    const session = new Session(shareOf(request, assignment.root, 'mocha'), request, traces);
    const files = runner.items.map((id) => path.join(assignment.root, id));
    outcome = await session.conclude(await runTests(session, journal, files, runner, job, ran), '');
  }
  const { measurement } = await settle(
    assignment,
    { command: COMMAND, reports: [], claims, earlier },
    outcome,
    Date.now(),
    silentLog,
  );
  await record(assignment, measurement, context);
  return { green: measurement.exitCode === 0, isPartial: earlier !== undefined };
}
