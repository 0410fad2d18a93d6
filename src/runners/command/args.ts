import path from 'node:path';
import type { Command } from '../adapter.js';

/** Everything that the runner receives from the user. */
export function allArgs(command: Command | undefined): string[] {
  return command ? [...command.scriptArgs, ...command.args] : [];
}

export function hasOption(args: readonly string[], ...names: string[]): boolean {
  return args.some((arg) => names.includes(arg.split('=', 1)[0] ?? arg));
}

/** The values of an option that is written `--name value` or `--name=value`. */
export function valuesOf(args: readonly string[], ...names: string[]): string[] {
  return args.flatMap((arg, at) => {
    if (names.includes(arg)) return args.slice(at + 1, at + 2);
    const name = names.find((candidate) => arg.startsWith(`${candidate}=`));
    return name === undefined ? [] : [arg.slice(name.length + 1)];
  });
}

/** Changes the values of an option, and drops the option where `change` gives nothing. */
export function mapOption(
  args: readonly string[],
  names: readonly string[],
  change: (value: string) => string | undefined,
): string[] {
  return args.flatMap((arg, at) => {
    if (names.includes(args[at - 1] ?? '')) return [];
    const name = names.find((candidate) => arg === candidate || arg.startsWith(`${candidate}=`));
    if (name === undefined) return [arg];
    const value = change(arg === name ? (args[at + 1] ?? '') : arg.slice(name.length + 1));
    if (value === undefined) return [];
    return arg === name ? [name, value] : [`${name}=${value}`];
  });
}

/** Tells paths from options. `takesValue` matches the options whose value may be the next word. */
export function separate(args: readonly string[], takesValue: RegExp): { options: string[]; paths: string[] } {
  const options: string[] = [];
  const paths: string[] = [];
  let isValue = false;
  for (const arg of args) {
    if (arg === '--') continue;
    (isValue || arg.startsWith('-') ? options : paths).push(arg);
    isValue = !isValue && takesValue.test(arg);
  }
  return { options, paths };
}

/** The command with more options, which go ahead of a `--` among the runner's arguments. */
export function withOptions(command: Command, options: readonly string[]): string[] {
  const end = command.args.includes('--') ? command.args.indexOf('--') : command.args.length;
  return [...command.head, ...command.args.slice(0, end), ...options, ...command.args.slice(end)];
}

/** `out/junit.xml` for the first invocation and `out/junit-2.xml` for the second, so that neither is overwritten. */
export function numbered(file: string, index: number): string {
  if (index === 0 || /^(std(out|err)$|php:|\/dev\/(?!shm\/))/.test(file)) return file;
  return withSuffix(file, `-${index + 1}`);
}

/** A path with a suffix ahead of its extension. */
export function withSuffix(file: string, suffix: string): string {
  const bare = file.replace(/[\\/]+$/, '');
  const extension = path.extname(bare);
  return `${bare.slice(0, bare.length - extension.length)}${suffix}${extension}`;
}

/** A search path with one more folder at its front. */
export function searchPath(folder: string, current: string | undefined): string {
  return current ? `${folder}${path.delimiter}${current}` : folder;
}
