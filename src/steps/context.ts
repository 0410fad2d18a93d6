import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Log } from '../base/log.js';
import { kindOf } from '../base/paths.js';
import type { Job } from '../model/results.js';
import { refuse } from '../options/values.js';
import type { Store } from '../store/store.js';

/** What a step needs from its host, the action or the CLI. */
export interface Context {
  readonly log: Log;
  readonly store: Store;
  /** The absolute folder that `working-directory` is relative to. */
  readonly workspace: string;
  readonly job: Job;
}

export function existingRoot(workspace: string, workingDirectory: string): string {
  const root = path.resolve(workspace, workingDirectory);
  if (kindOf(root) !== 'directory') {
    refuse(
      'working-directory',
      workingDirectory,
      'There is no such folder. Correct it, or check out the repository first.',
    );
  }
  return root;
}

/** A file that an option names, in the working directory or else in the workspace. */
export function existingFile(option: string, file: string, root: string, workspace: string): string {
  const found = [root, workspace]
    .map((folder) => path.resolve(folder, file))
    .find((candidate) => existsSync(candidate));
  return (
    found ?? refuse(option, file, 'There is no such file. Correct the path, or write the file in an earlier step.')
  );
}
