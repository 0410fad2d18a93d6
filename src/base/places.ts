// Finds a file's line in a stack trace, whatever the language.
import { escapeRegExp } from './text.js';

/** After the file's name: `:12` in most languages, `", line 12` in Python and `:line 12` in .NET. */
const LINE = '(?::|", line |:line )([1-9]\\d{0,8})';
const LONGEST_PATH = 1000;

/** Whether the text in front of a file's name fits its folders. A trace may give more of them, fewer or none. */
function fitsFolders(before: string, folders: readonly string[]): boolean {
  let rest = before.replaceAll('\\', '/');
  for (const folder of folders.toReversed()) {
    if (!rest.endsWith('/') || rest.endsWith('./')) break;
    if (!rest.endsWith(`${folder}/`)) return false;
    rest = rest.slice(0, -folder.length - 1);
  }
  return !/[\p{L}\p{N}_.-]$/u.test(rest);
}

/** The line at the first place in `text` that names `file`. */
export function lineIn(text: string | undefined, file: string | undefined): number | undefined {
  const folders = file?.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.') ?? [];
  const name = folders.pop();
  if (name === undefined || !text?.includes(name)) return undefined;
  for (const { index, 1: line } of text.matchAll(new RegExp(escapeRegExp(name) + LINE, 'g'))) {
    if (fitsFolders(text.slice(Math.max(0, index - LONGEST_PATH), index), folders)) return Number(line);
  }
  return undefined;
}
