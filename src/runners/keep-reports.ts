// A runner that starts once for each batch overwrites or deletes what it wrote for the batch before.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isWrittenSince, kindOf } from '../base/paths.js';
import { findFiles } from '../discover/files.js';
import { withSuffix } from './command/args.js';

interface Kept {
  readonly file: string;
  readonly copy: string;
  /** Which start wrote it, from 1. */
  readonly start: number;
}

export class ReportKeeper {
  private readonly kept: Kept[] = [];
  /** When each file was written that has a copy. */
  private readonly known = new Map<string, number>();
  private readonly since = Date.now();
  private starts = 0;

  constructor(
    private readonly root: string,
    private readonly scratch: string,
  ) {}

  /** Copies what the last start wrote. `patterns` are globs, files or folders. */
  async keep(patterns: readonly string[]): Promise<void> {
    const start = ++this.starts;
    for (const file of await this.find(patterns)) {
      const written = statSync(file).mtimeMs;
      if (!isWrittenSince(file, this.since) || this.known.get(file) === written) continue;
      this.known.set(file, written);
      const copy = path.join(this.scratch, `kept-${this.kept.length}`);
      copyFileSync(file, copy);
      this.kept.push({ file, copy, start });
    }
  }

  /** Puts back what was deleted, and what was overwritten under a numbered name. Returns the files of that second kind. */
  restore(): string[] {
    // The newest first: a file that only grew then holds all its earlier copies.
    return this.kept.toReversed().flatMap(({ file, copy, start }) => {
      const bytes = readFileSync(copy);
      const exists = kindOf(file) === 'file';
      if (exists && readFileSync(file).subarray(0, bytes.length).equals(bytes)) return [];
      const target = exists ? withSuffix(file, `-batch-${start}`) : file;
      mkdirSync(path.dirname(target), { recursive: true });
      copyFileSync(copy, target);
      return exists ? [target] : [];
    });
  }

  private async find(patterns: readonly string[]): Promise<string[]> {
    const folders = patterns.filter((pattern) => kindOf(path.resolve(this.root, pattern)) === 'directory');
    const inFolders = folders.flatMap((folder) =>
      readdirSync(path.resolve(this.root, folder), { recursive: true, encoding: 'utf8' }).map((name) =>
        path.resolve(this.root, folder, name),
      ),
    );
    const globs = patterns.filter((pattern) => !folders.includes(pattern));
    return [...inFolders.filter((file) => kindOf(file) === 'file'), ...(await findFiles(this.root, globs))];
  }
}
