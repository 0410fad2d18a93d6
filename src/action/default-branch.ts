import { readFileSync } from 'node:fs';
import * as v from 'valibot';

const EVENT = v.object({ repository: v.object({ default_branch: v.string() }) });

/** The name of the repository's default branch, if the event that started the run gives it. */
export function defaultBranch(): string | undefined {
  try {
    const event: unknown = JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH ?? '', 'utf8'));
    return v.parse(EVENT, event).repository.default_branch;
  } catch {
    return undefined;
  }
}
