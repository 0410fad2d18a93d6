// What tells a retry of one test from a run of the same tests under other settings.
import path from 'node:path';
import { digest } from '../../../base/keys.js';
import { compare } from '../../../base/text.js';
import type { GoEndings } from '../../../reports/formats/go-retries.js';
import { matchNames } from '../../../reports/index.js';
import type { RunnerStart, Task } from '../../adapter.js';
import { hasOption, mapOption, valuesOf } from '../../command/args.js';
import type { PluginEvent } from '../../plugin/protocol.js';
import { spellings } from './command.js';

const NOTHING: GoEndings = { failed: [], passed: [] };

/** The one test that `-run` names, with or without a subtest, as in gotestsum's retries. */
export function singleTestIn(flags: readonly string[]): string | undefined {
  return /^\^([\p{L}\p{N}_]+)\$(\/[^|]*)?$/u.exec(valuesOf(flags, ...spellings('run')).at(-1) ?? '')?.[1];
}

function settingsOf(flags: readonly string[]): string {
  // Where the coverage goes changes no outcome.
  const others = mapOption(flags, spellings('run', 'coverprofile'), () => undefined);
  const variables = Object.entries(process.env).sort(([a], [b]) => compare(a, b));
  return digest(JSON.stringify([others, variables]));
}

/** A `try` for each package of one invocation. `verdicts` are by import path. */
export function triesOf(
  { root, allIds }: RunnerStart,
  flags: readonly string[],
  tasks: readonly Task[],
  verdicts: ReadonlyMap<string, GoEndings>,
): PluginEvent[] {
  const [settings, only] = [settingsOf(flags), singleTestIn(flags)];
  // A failure that kept other tests from running is not made good by its own retry.
  const telling = hasOption(flags, ...spellings('failfast'))
    ? []
    : [...verdicts].filter(([, { failed }]) => only !== undefined || failed.length > 0);
  const ids = matchNames(
    telling.map(([name]) => name),
    { ids: allIds, root },
  );
  const byId = new Map(telling.map(([name, own]) => [ids.get(name), own]));
  return tasks.map(({ id }) => {
    const { failed, passed } = byId.get(id) ?? NOTHING;
    return {
      type: 'try',
      file: path.resolve(root, id),
      settings,
      only,
      failed,
      passed: only === undefined ? [] : passed,
    };
  });
}
