import path from 'node:path';
import type { RunFailure } from '../analysis/facts.js';
import { fileOf } from '../base/ids.js';
import { lineIn } from '../base/places.js';
import { hasFileExtension } from '../reports/match/names.js';

export interface Location {
  /** From the working directory. */
  readonly file: string;
  readonly line?: number;
}

const IMPORT_PATH = /^[^./]+\.[^/]+(\/|$)/;
const PLACE = /(?<![^\s("])([^\s(":]{1,500}\.[a-z]+):(\d{1,9})/g;

/** The first file of the folder that a message names. Go names a test's file without its folder. */
function placeInFolder(folder: string, message: string): Location | undefined {
  const own = `/${path.posix.normalize(folder)}/`.replace(/^\/\.\//, '/').replace(/\/+$/, '/');
  for (const [, name = '', line] of message.replaceAll('\\', '/').matchAll(PLACE)) {
    const at = own === '/' ? -1 : `/${name}`.lastIndexOf(own);
    const file = at >= 0 ? `/${name}`.slice(at + own.length) : /^[^/]+_test\.go$/.exec(name)?.[0];
    if (file !== undefined) return { file: path.posix.join(folder, file), line: Number(line) || undefined };
  }
  return undefined;
}

/** Where a test failed. An item that is a class or an import path does not tell where its source is. */
export function locationOf({ item, file: outside, faults }: RunFailure): Location | undefined {
  const holder = outside ?? (item && fileOf(item.id));
  if (holder === undefined) return undefined;
  const messages = faults.map(({ message }) => message).join('\n');
  if (outside === undefined && !hasFileExtension(holder))
    return IMPORT_PATH.test(holder) ? undefined : placeInFolder(holder, messages);
  return { file: holder, line: faults.find(({ line }) => line)?.line ?? lineIn(messages, holder) };
}
