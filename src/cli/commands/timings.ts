import { append } from '../../base/lists.js';
import { sumOf } from '../../base/numbers.js';
import { compare, count, formatSeconds, printable } from '../../base/text.js';
import { NO_TIMINGS, type FlakyTest, type Timings } from '../../model/timings.js';
import { DEFAULT_SUITE, parseOptions } from '../../options/parse.js';
import { UNOWNED } from '../../plan/groups.js';
import { plainTimings } from '../../steps/merge/files.js';
import { FLAKY_DAYS, flakyTests } from '../../timings/flaky-record.js';
import { openContext } from '../host.js';
import { log, printLines } from '../terminal.js';
import type { Arguments } from './subcommand.js';

const SLOWEST_SHOWN = 20;
const FLAKIEST_SHOWN = 20;

function overview(suite: string, { entries }: Timings): string[] {
  const ranked = [...entries].sort(([a, x], [b, y]) => y.seconds - x.seconds || compare(a, b));
  const total = ranked.reduce((sum, [, entry]) => sum + entry.seconds, 0);
  const rows = ranked.slice(0, SLOWEST_SHOWN).map(([id, { seconds }]) => {
    const share = total > 0 ? (100 * seconds) / total : 0;
    return `${formatSeconds(seconds).padStart(9)} ${share.toFixed(1).padStart(5)}%  ${id}`;
  });
  const rest = ranked.length > rows.length ? [`and ${ranked.length - rows.length} more, which --json lists`] : [];
  return [
    `Suite ${suite}: ${count(entries.size, 'item')}, ${formatSeconds(total)} in all. The slowest:`,
    ...rows,
    ...rest,
  ];
}

function ranking(tests: readonly FlakyTest[]): string[] {
  const rows = tests
    .slice(0, FLAKIEST_SHOWN)
    .map(({ id, name, runs }) => `${count(runs.length, 'run').padStart(9)}  ${id}: ${name}`);
  return tests.length > rows.length ? [...rows, `and ${tests.length - rows.length} more`] : rows;
}

/** The team with the most flaky runs comes first. A co-owned test counts for each of its teams. */
function flakiest(tests: readonly FlakyTest[]): string[] {
  if (tests.length === 0) return [];
  const heading = `${count(tests.length, 'test')} failed and then passed in a run of the last ${FLAKY_DAYS} days:`;
  if (!tests.some(({ owners }) => owners?.length)) return ['', heading, ...ranking(tests)];
  const teams = new Map<string, FlakyTest[]>();
  for (const test of tests) for (const team of test.owners?.length ? test.owners : [UNOWNED]) append(teams, team, test);
  const rows = [...teams]
    .map(([team, own]) => ({ team, own, times: sumOf(own, ({ runs }) => runs.length) }))
    .sort((a, b) => b.times - a.times || compare(a.team, b.team))
    .flatMap(({ team, own, times }) => [
      `${team}: ${count(own.length, 'test')}, ${count(times, 'time')}`,
      ...ranking(own),
    ]);
  return ['', heading, ...rows];
}

export async function timingsCommand({ options: raw, switched: json }: Arguments): Promise<void> {
  const options = parseOptions(raw, 'cli');
  const suite = options.name ?? DEFAULT_SUITE;
  const timings = (await openContext(options).store.readTimings(suite))?.timings ?? NO_TIMINGS;
  if (timings.entries.size === 0) {
    log.info(
      `The store ${options.store} has no timings for the suite ${suite}. They come with the first shardwise merge.`,
    );
  }
  if (json) printLines([plainTimings(timings).trimEnd()]);
  else if (timings.entries.size > 0) {
    printLines([...overview(suite, timings), ...flakiest(flakyTests(timings, Date.now()))].map(printable));
  }
}
