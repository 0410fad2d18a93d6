// GitHub's artifact client retries 429 and 5xx, but gives up at once on a reset connection or on a proxy's
// "403 Error from intermediary". Every artifact call of the store goes through here, so that those pass too.
import { FormatError, messageOf } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import type { ClaimOutcome } from '../queue.js';
import type { OwnArtifact } from './names.js';
import type { Artifact, Services } from './services.js';

/** Each is stretched by 0.5 to 1.5, so that the jobs of a matrix that failed together do not return together. */
const WAITS_MS = [1000, 2000, 4000, 8000, 16_000];

/** The client reports every error as a plain `Error`, so only its words tell them apart. */
const FULL_QUOTA = /storage quota has been hit/;
const NOT_FOUND = /\(404\)|No artifacts found for ID/;
/** These come after a minute or more of retries or of silence, which more tries would multiply. */
const WAITED_OUT = /after \d+ (attempts|retries)|maximum total retry wait|no answer in|progress stalled/;

/** An earlier attempt's artifact that is listed, but answers 404. It does not come back. */
export class GoneError extends Error {}

export class QuotaError extends Error {}

type Files = ReadonlyMap<string, string>;

/** The artifact service with bounded retries. A call throws once they are used up, or if they cannot help. */
export class Artifacts {
  private readonly uploads: Promise<void>[] = [];

  constructor(
    private readonly services: Services,
    /** The attempt of the workflow run that this job is part of. */
    readonly attempt: number,
    private readonly log: Log,
  ) {}

  list(): Promise<Artifact[]> {
    return this.retry(() => this.services.listArtifacts());
  }

  find(name: string): Promise<Artifact | undefined> {
    return this.retry(() => this.services.findArtifact(name));
  }

  /** Those of the named files that the artifact has. */
  download(artifact: OwnArtifact, names: readonly string[]): Promise<Map<string, string>> {
    return this.retry(() =>
      this.services.download(artifact, names).catch((error: unknown) => {
        if (artifact.attempt >= this.attempt || !NOT_FOUND.test(messageOf(error))) throw error;
        throw new GoneError(`GitHub lists the artifact ${artifact.name} of an earlier attempt, but answers 404 for it`);
      }),
    );
  }

  /**
   * Uploads under a name that only one job can take, and gives the new id. An upload that breaks off keeps its name,
   * so `taken` can also mean that this job's own earlier try has it, finished or not.
   */
  claim(name: string, files: Files, days?: number): Promise<number | 'taken'> {
    return this.retry(() => this.services.upload(name, files, days));
  }

  /** Takes a name that only one job can have, without waiting for its upload. */
  reserve(name: string): Promise<ClaimOutcome> {
    return this.retry(async (tries) => {
      const { outcome, listed } = await this.services.reserve(name);
      if (listed) this.uploads.push(listed);
      return outcome === 'taken' && tries > 0 ? 'unsure' : outcome;
    });
  }

  /** Waits for the uploads of `reserve`. */
  async settled(): Promise<void> {
    await Promise.all(this.uploads);
  }

  remove(name: string): Promise<void> {
    return this.retry(() => this.services.remove(name));
  }

  /** Uploads under a new name at each try, counted from 0. After a lost reply, two of them may have arrived. */
  add(nameAt: (tries: number) => string, files: Files, days?: number): Promise<void> {
    return this.retry(async (tries) => {
      const name = nameAt(tries);
      if ((await this.services.upload(name, files, days)) === 'taken') throw new Error(`the name ${name} is taken`);
    });
  }

  sleep(milliseconds: number): Promise<void> {
    return this.services.sleep(milliseconds);
  }

  private async retry<T>(call: (tries: number) => Promise<T>): Promise<T> {
    for (let tries = 0; ; tries++) {
      try {
        return await call(tries);
      } catch (error) {
        // Further lines are the client's advice, with links.
        const [reason = ''] = messageOf(error).split('\n');
        if (FULL_QUOTA.test(reason)) throw new QuotaError('the storage quota for artifacts is full', { cause: error });
        if (error instanceof GoneError || error instanceof FormatError || WAITED_OUT.test(reason)) throw error;
        const wait = WAITS_MS[tries];
        if (wait === undefined) throw new Error(`${reason}, after ${tries + 1} tries`, { cause: error });
        this.log.info(`Trying the artifact service again after an error: ${reason}`);
        await this.sleep(Math.round(wait * (0.5 + this.services.random())));
      }
    }
  }
}
