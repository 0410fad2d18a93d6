import { digest } from '../base/keys.js';
import type { Result } from '../model/results.js';

/** The same for all attempts and merges of one CI run. Outside CI, each recording is a run of its own. */
export function runKeyOf({ run, id }: Pick<Result, 'run' | 'id'>): string {
  return digest(JSON.stringify(run === '' ? ['', id] : [run]));
}
