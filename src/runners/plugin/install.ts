// Writes the plugins into a temporary folder, laid out as in the source, and makes the environment that leads to them.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { namesFlags } from '../../base/option-names.js';
import type { Plugin } from '../adapter.js';
import { OTHER_RUNNER } from '../command/last-step.js';
import { FILES as RUNTIME } from './embedded.js';
import type { Mark, Setup } from './protocol.js';

export const PLUGIN_FOLDER = 'shardwise-plugin';

/** Under node_modules, runners neither transform a plugin nor measure its coverage. */
export function homeIn(scratch: string): string {
  return path.join(scratch, 'node_modules', PLUGIN_FOLDER);
}

export function folderOf(home: string, { name }: Pick<Plugin, 'name'>): string {
  return path.join(home, 'adapters', name, 'plugin');
}

function write(folder: string, files: Plugin['files']): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
}

/** Returns the marks that the command's environment needs. `more` are marks of the caller's own. */
export function installPlugins(
  home: string,
  plugins: readonly Plugin[],
  setup: Omit<Setup, 'asFlags' | 'marks' | 'probes' | 'otherRunners'>,
  more: readonly Mark[] = [],
): Mark[] {
  const runtime = path.join(home, 'plugin', 'runtime');
  write(runtime, RUNTIME);
  for (const plugin of plugins) write(folderOf(home, plugin), plugin.files);
  for (const folder of ['events', 'channel']) mkdirSync(path.join(home, folder));
  const probes = plugins.flatMap((plugin) =>
    'probe.cjs' in plugin.files ? path.join(folderOf(home, plugin), 'probe.cjs') : [],
  );
  const preload = {
    name: 'NODE_OPTIONS',
    entry: `--require ${JSON.stringify(path.join(runtime, 'preload.cjs'))}`,
    separator: ' ',
  };
  const marks = [
    ...(probes.length > 0 ? [preload] : []),
    ...plugins.flatMap((plugin) => plugin.marks?.(folderOf(home, plugin)) ?? []),
    ...more,
  ];
  writeFileSync(
    path.join(home, 'setup.json'),
    JSON.stringify({
      ...setup,
      asFlags: namesFlags(),
      marks,
      probes,
      otherRunners: OTHER_RUNNER.source,
    } satisfies Setup),
  );
  return marks;
}
