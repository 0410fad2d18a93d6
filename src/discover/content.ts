import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { fileOf } from '../base/ids.js';
import { kindOf } from '../base/paths.js';
import { readStart } from './size.js';

/** The files that hold an item's tests: its own, or those of a Go package. None if it is gone, or is no path. */
export function filesOf(root: string, id: string): string[] {
  for (const name of new Set([id, fileOf(id)])) {
    const file = path.resolve(root, name);
    const kind = kindOf(file);
    if (kind) return kind === 'file' ? [file] : goTestsIn(file);
  }
  return [];
}

function goTestsIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => name.endsWith('_test.go'));
    return names.sort().map((name) => path.join(folder, name));
  } catch {
    // An unreadable folder is the runner's to report.
    return [];
  }
}

/** The text of an item's files, the same for either kind of line end. */
export function textOf(root: string, id: string): string {
  return filesOf(root, id)
    .map((file) => readStart(file)?.toString() ?? '')
    .join('\n');
}

/** A digest of that text, if there is any. */
export function contentOf(root: string, id: string): string | undefined {
  const text = textOf(root, id);
  return text === '' ? undefined : createHash('sha256').update(text).digest('hex').slice(0, 12);
}
