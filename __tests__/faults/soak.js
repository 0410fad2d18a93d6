// npm run faults [-- [--passing PERCENT | --command] COUNT [FIRST_SEED]]: many more scenarios than the tests have time for.
// With --command, they are of the queue and of `rerun: failed`.
// With --passing, it counts the large runs that pass when that share of all requests meets a passing error.
import { parseArgs } from 'node:util';
import { project, remove } from '../support/project.js';
import { runCommandScenario } from './command-scenario.js';
import { runWithPassingErrors, SHARDS, WORKSPACE } from './passing-errors.js';
import { runScenario, scenarioWorkspace } from './scenario.js';

const LEAST_SHARE_PASSED = 0.999;

async function checkInvariants(seeds, workspace) {
  const totals = { green: 0, rerun: 0, broken: 0 };
  for (const seed of seeds) {
    const { violations, green, attempts } = await (values.command ? runCommandScenario : runScenario)(seed, workspace);
    for (const violation of violations) console.error(`seed ${seed}: ${violation}`);
    totals.green += green;
    totals.rerun += attempts > 1;
    totals.broken += violations.length > 0;
  }
  console.log(
    `${seeds.length} scenarios: ${totals.green} ended green, ${totals.rerun} were re-run, ${totals.broken} broke an invariant.`,
  );
  return totals.broken === 0;
}

async function countPasses(seeds, workspace, percent) {
  let passes = 0;
  for (const seed of seeds) {
    const { passed, failures } = await runWithPassingErrors(seed, workspace, percent / 100);
    if (passed) passes++;
    else console.error(`seed ${seed}: ${failures[0] ?? 'the audit is not complete'}`);
  }
  console.log(
    `${percent}% of requests failing: ${passes} of ${seeds.length} runs of ${SHARDS} shards were green with a complete audit.`,
  );
  return passes / seeds.length >= LEAST_SHARE_PASSED;
}

const { values, positionals } = parseArgs({
  options: { passing: { type: 'string' }, command: { type: 'boolean' } },
  allowPositionals: true,
});
const [count = 10_000, first = 0] = positionals.map(Number);
const seeds = Array.from({ length: count }, (_, index) => first + index);
const [check, workspace] =
  values.passing === undefined ? [checkInvariants, scenarioWorkspace()] : [countPasses, project(WORKSPACE)];
process.exitCode = (await check(seeds, workspace, Number(values.passing))) ? 0 : 1;
remove(workspace);
