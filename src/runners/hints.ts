// What to tell the user once a shard has run.
import path from 'node:path';
import type { Log } from '../base/log.js';
import { option } from '../base/option-names.js';
import { count, listSome } from '../base/text.js';
import { walk } from '../discover/walk.js';
import { hasFailed, type ItemResult } from '../model/results.js';
import { joinItems } from '../timings/join-items.js';
import { textOfReading, type CommandReading } from './command/read-command.js';
import { readSource } from './files.js';
import { Selection } from './selection.js';
import { isPartial } from './tasks.js';

const THRESHOLD =
  /coverageThreshold|\bthresholds\b|check-?coverage|(--|")100\b|--test-coverage-[blf]|fail[-_]under|minimum_coverage/i;
const COVERAGE_SETTINGS = [
  'package.json',
  '{jest,vite,vitest}.config.*',
  '.{nyc,c8,coverage}rc*',
  '{pyproject.toml,setup.cfg,tox.ini,pytest.ini,.simplecov}',
  '{spec/spec,test/test}_helper.rb',
];

async function hasThreshold(root: string, reading: CommandReading): Promise<boolean> {
  const files = await walk(root, COVERAGE_SETTINGS);
  return [textOfReading(reading), ...files.map((file) => readSource(path.join(root, file)))].some((text) =>
    THRESHOLD.test(text),
  );
}

function failedNames(item: ItemResult | undefined): string[] {
  return item?.tests.flatMap(({ name, outcome }) => (outcome === 'failed' ? name : [])) ?? [];
}

/** Whether an item's failed tests had all failed before, so that leaving out its passes is not the cause. */
function failsAsBefore(item: ItemResult, earlier: ItemResult | undefined): boolean {
  const [now, before] = [failedNames(item), new Set(failedNames(earlier))];
  return now.length > 0 && now.every((name) => before.has(name));
}

export async function logHints(
  selection: Selection,
  items: readonly ItemResult[],
  exitCode: number,
  reading: CommandReading,
  userListed: boolean,
  log: Log,
): Promise<void> {
  const { unplanned, tasks, share } = selection;
  if (unplanned.length > 0) {
    const own = unplanned.filter((id) => tasks.has(id));
    log.info(
      `The runner found ${count(unplanned.length, 'item')} that planning could not see (${listSome(unplanned, 3)}). They are shared out by name until they have timings: ${own.length} ran here.`,
    );
  }
  const ignored = items.filter((item) => item.ignored).map(({ id }) => id);
  if (ignored.length > 0)
    (userListed ? log.warn : log.info)(
      `Not run, because this command would not run them unsharded either: ${listSome(ignored)}.`,
    );
  const earlier = joinItems(share.remainder?.earlier.items ?? []);
  const failedParts = items
    .filter((item) => hasFailed(item) && isPartial(tasks.get(item.id) ?? item))
    .filter((item) => !failsAsBefore(item, earlier.get(item.id)))
    .map(({ id }) => id);
  if (failedParts.length > 0) {
    log.warn(
      `A test failed in ${listSome(failedParts)}, of which this shard ran only a part. If its tests rely on each other, add it to ${option('keep-whole')}.`,
    );
  }
  if (exitCode !== 0 && items.length > 0 && !items.some(hasFailed) && (await hasThreshold(share.root, reading))) {
    log.warn(
      `No test failed, but the command exited with code ${exitCode}, and the project has a coverage threshold. A shard covers only its own tests, ` +
        'so a threshold fails on every shard. Switch it off here, and check the merged coverage once: see docs/coverage.md.',
    );
  }
}
