import type { ClaimOutcome } from '../queue.js';

export interface Artifact {
  readonly id: number;
  readonly name: string;
  readonly size: number;
}

export type Restored =
  | { readonly status: 'hit'; readonly key: string; readonly text: string }
  | { readonly status: 'miss' }
  /** The entry was downloaded, but holds no readable file. */
  | { readonly status: 'damaged'; readonly key: string; readonly reason: string }
  | { readonly status: 'outage'; readonly reason: string };

export type Saved = { readonly status: 'saved' | 'taken' } | { readonly status: 'failed'; readonly reason: string };

/** GitHub's cache and artifact services, as far as the store needs them. Artifact calls throw when they fail. */
export interface Services {
  listArtifacts(): Promise<Artifact[]>;
  /** One artifact of this name, even if the listing leaves it out. */
  findArtifact(name: string): Promise<Artifact | undefined>;
  /** The new artifact's id, or `taken` if the name is in use. `days` is how long to keep it. */
  upload(name: string, files: ReadonlyMap<string, string>, days?: number): Promise<number | 'taken'>;
  /**
   * Takes a name for a day, and resolves as soon as it is known whose it is. Others can list it once `listed` has
   * settled, which never rejects.
   */
  reserve(name: string): Promise<{ outcome: ClaimOutcome; listed?: Promise<void> }>;
  /** Deletes one artifact of this name, if there is one. */
  remove(name: string): Promise<void>;
  /** Those of the named files that the artifact has. */
  download(artifact: Artifact, names: readonly string[]): Promise<Map<string, string>>;
  /** The entry with this key, or else the newest that starts with `prefix`. */
  restore(key: string, prefix?: string): Promise<Restored>;
  save(key: string, text: string): Promise<Saved>;
  sleep(milliseconds: number): Promise<void>;
  /** From 0 up to 1, for the jitter of retries. */
  random(): number;
}

/** Plans and results must outlive the 30 days in which a job can be re-run. */
export const RETENTION_DAYS = 35;
