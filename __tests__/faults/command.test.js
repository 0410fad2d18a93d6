import { expect, it } from 'vitest';
import { runCommandScenario } from './command-scenario.js';
import { scenarioWorkspace } from './scenario.js';

async function runSeeds(count, options) {
  const workspace = scenarioWorkspace();
  const outcomes = [];
  for (let seed = 0; seed < count; seed++)
    outcomes.push({ seed, ...(await runCommandScenario(seed, workspace, options)) });
  return outcomes;
}

const broken = (outcomes) => outcomes.filter(({ violations }) => violations.length > 0);

it('skips no test on a green run and loses no failure in a re-run, whatever fails', async () => {
  const outcomes = await runSeeds(150);
  expect(broken(outcomes)).toEqual([]);
  // The invariants would also hold if everything failed, or if no fault ever struck.
  expect(outcomes.filter(({ green }) => green).length).toBeGreaterThan(50);
  expect(outcomes.filter(({ green, partial }) => green && partial).length).toBeGreaterThan(10);
  expect(outcomes.some(({ repeats }) => repeats > 0)).toBe(true);
  const reasons = outcomes.flatMap(({ failures }) => failures).join('\n');
  for (const reason of ['killed', 'No result covers', 'Another job is shard', 'cancelled or timed out'])
    expect(reasons).toContain(reason);
});

it('runs no test twice when the services are sound', async () => {
  const outcomes = await runSeeds(50, { faults: false });
  expect(broken(outcomes)).toEqual([]);
  expect(outcomes.filter(({ repeats }) => repeats > 0)).toEqual([]);
});

it('finds skipped tests once seats are switched off', async () => {
  const violations = broken(await runSeeds(50, { faults: false, seats: false })).flatMap(
    (outcome) => outcome.violations,
  );
  expect(violations).toContainEqual(expect.stringMatching(/all is green, but leg \d skipped/));
});
