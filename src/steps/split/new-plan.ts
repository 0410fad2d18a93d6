import path from 'node:path';
import { idOf } from '../../base/paths.js';
import { compare, listSome } from '../../base/text.js';
import { complexityOf } from '../../discover/complexity.js';
import { sizeOf } from '../../discover/size.js';
import type { Item, Plan } from '../../model/plan.js';
import type { Timings } from '../../model/timings.js';
import { DEFAULT_SUITE, type Options } from '../../options/parse.js';
import { refuse } from '../../options/values.js';
import { makePlan, type PlanInput } from '../../plan/make-plan.js';
import { matchNames } from '../../reports/index.js';
import { withMoves } from '../../timings/moves.js';
import { entryOf } from '../../timings/sample.js';
import { loadAdapter, loadRunners } from '../assignment.js';
import { readReportGlobs, warnOfNoMatch } from '../read-reports.js';
import { movesInCheckout, withChangedAwake } from './follow-checkout.js';
import type { Checkout, FoundItems } from './items.js';

/** The stored timings, and for the items that they lack: entries stored under another name, those of moved files, then `timings-file`. */
async function knownTimings(
  ids: readonly string[],
  stored: Timings,
  options: Options,
  { root, log }: Checkout,
): Promise<{ timings: Timings; moves: ReadonlyMap<string, string> }> {
  if (ids.every((id) => stored.entries.has(id))) return { timings: stored, moves: new Map() };
  const renamed = new Map(stored.entries);

  // Reports that were imported with no checkout, or a changed working-directory, leave such names.
  const current = new Set(stored.entries.size > 0 ? ids : []);
  const strays = [...stored.entries.keys()].filter((name) => !current.has(name));
  const lost = new Set(strays);
  for (const [name, id] of matchNames(strays, { ids, root })) {
    const entry = stored.entries.get(name);
    if (!entry || stored.entries.has(id)) continue;
    const other = renamed.get(id);
    renamed.set(id, other ? { seconds: other.seconds + entry.seconds } : entry);
    lost.delete(name);
  }
  const named = { ...stored, entries: renamed };
  const moves = lost.size > 0 ? movesInCheckout(named, ids, [...lost], root) : new Map<string, string>();
  const timings = withMoves(named, moves);
  const entries = new Map(timings.entries);
  if (strays.length > 0 && !ids.some((id) => entries.has(id))) {
    warnOfNoMatch('the store', strays[0] ?? '', ids[0] ?? '', log);
  }

  for (const item of await readReportGlobs('timings-file', options.timingsFile, { ids, root }, log)) {
    const entry = entries.has(item.id) ? undefined : entryOf(item);
    if (entry) entries.set(item.id, entry);
  }
  return { timings: { ...timings, entries }, moves };
}

/** Reads the files only if the plan will use what they say. */
function describe(items: readonly Item[], timings: Timings, options: Options, root: string): readonly Item[] {
  if (options.settings.algorithm === 'complexity') {
    return items.map((item) => ({ ...item, complexity: complexityOf(root, item.id) }));
  }
  const measured = items.filter((item) => timings.entries.has(item.id)).length;
  if (measured === 0 || measured === items.length) return items;
  return items.map((item) => ({ ...item, size: sizeOf(path.join(root, item.id)) }));
}

async function unitsOf({ runner: name, settings }: Options, root: string): Promise<PlanInput['units']> {
  if (name === undefined) return undefined;
  const runner = await loadAdapter(name);
  if (!runner.units && settings.splitHeavy !== 'off') {
    refuse('split-heavy', String(settings.splitHeavy), `The runner ${name} cannot run part of an item. Set it to off.`);
  }
  return (id, tests) => runner.units?.(id, tests, root) ?? [];
}

function notesOn(moves: ReadonlyMap<string, string>): string[] {
  const moved = [...moves].map(([from, to]) => `${to} (was ${from})`).sort(compare);
  return moved.length > 0 ? [`Moved, and planned with the time from before: ${listSome(moved, 3)}.`] : [];
}

async function startsFor({ runner, settings }: Options, { reading }: Checkout): Promise<PlanInput['starts']> {
  if (!settings.queue) return undefined;
  if (runner === undefined) return reading && 'batch';
  const { ADAPTERS, startsOf } = await loadRunners();
  const starts = reading ? startsOf(ADAPTERS[runner], reading) : [];
  // Of a file's many branches, only one may run.
  const isSeveral =
    starts.filter(({ sure }) => sure).length > 1 || new Set(starts.map(({ folder }) => folder)).size > 1;
  return isSeveral ? 'several' : ADAPTERS[runner].staysUp ? undefined : 'batch';
}

export async function newPlan(
  { items, ...found }: FoundItems,
  stored: Timings,
  options: Options,
  checkout: Checkout,
): Promise<Plan> {
  const { root, workspace } = checkout;
  const units = await unitsOf(options, root);
  const { timings: known, moves } = await knownTimings(
    items.map((item) => item.id),
    stored,
    options,
    checkout,
  );
  const timings = withChangedAwake(known, root);
  const plan = makePlan({
    items: describe(items, timings, options, root),
    timings,
    settings: options.settings,
    units,
    starts: await startsFor(options, checkout),
  });
  const directory = idOf(workspace, root) || '.';
  return {
    ...plan,
    facts: { ...plan.facts, notes: [...plan.facts.notes, ...notesOn(moves)] },
    origin: { suite: options.name ?? DEFAULT_SUITE, directory, runner: options.runner, tests: options.tests, ...found },
  };
}
