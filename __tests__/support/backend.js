// A model of GitHub's cache and artifact services, with faults. loopback.js serves it over HTTP.

const ok = (body) => ({ status: 200, body: { ok: true, ...body } });
const refusal = (status, code, msg) => ({ status, body: { code, msg } });

const REFUSALS = {
  500: refusal(500, 'internal', 'the service failed'),
  429: refusal(429, 'resource_exhausted', 'too many requests'),
  403: refusal(403, 'permission_denied', 'not allowed'),
  quota: refusal(403, 'permission_denied', 'insufficient usage to create artifact'),
  intermediary: refusal(403, 'permission_denied', 'Error from intermediary with HTTP status code 403 "Forbidden"'),
  reset: { reset: true },
};
/** The call takes effect, and the caller gets this in place of its reply. */
const LOST_REPLIES = { lost: { lost: true }, 'late-reset': { reset: true } };

/** The faults that pass by themselves, and that GitHub's clients do not retry. */
export const PASSING_FAULTS = ['reset', 'late-reset', 'intermediary'];

const LISTING_LIMIT = 1000;
const OTHERS = Array.from({ length: LISTING_LIMIT }, (_, index) => ({
  database_id: String(2_000_000 + index),
  name: `other-${index}`,
  size: '1',
}));

export class Backend {
  /** Oldest first: `{ key, version, ref, blob, finalized }`. */
  caches = [];
  /** `{ id, name, run, attempt, job, blob, finalized, expired, gone }`. One that is `gone` is listed, but answers 404. */
  artifacts = [];
  blobs = new Map();
  /** Every call so far: `{ method, request, caller }`. */
  calls = [];
  idsFall = false;
  /** How many artifacts of other actions come first in a listing, which holds 1,000. */
  others = 0;
  /**
   * Decides the fate of one call, given `(method, request, caller)`: nothing for a sound call, a key of REFUSALS,
   * a key of LOST_REPLIES, or `both-win` to skip the check of a name.
   */
  fault = () => undefined;
  /** The same for a transfer to or from blob storage, given `PUT` or `GET`. */
  blobFault = () => undefined;
  /** Given the name of a new artifact: nothing if listings show it at once, or a function that says whether they do yet. */
  lag = () => undefined;
  #serial = 0;

  /** `caller` is `{ run, attempt, job, ref, defaultRef, seesFrom }`; `seesFrom` is the first attempt that it can list. */
  call(method, request, caller) {
    this.calls.push({ method, request, caller });
    const fault = this.fault(method, request, caller);
    if (fault in REFUSALS) return REFUSALS[fault];
    const reply = this[method](request, caller, fault);
    return LOST_REPLIES[fault] ?? reply;
  }

  /** The reply to a transfer that fails, or nothing. */
  failedTransfer(method) {
    const fault = this.blobFault(method);
    return REFUSALS[fault] ?? LOST_REPLIES[fault];
  }

  /** What a new attempt finds of a run's artifacts so far. Only `expired` and `gone` change them. */
  age(run, state) {
    for (const artifact of this.artifacts.filter((other) => other.run === run)) {
      artifact.expired ||= state === 'expired';
      artifact.gone ||= state === 'gone';
    }
  }

  savedCaches() {
    return this.caches.filter((entry) => entry.finalized);
  }

  named(pattern) {
    return this.artifacts.filter((artifact) => artifact.finalized && pattern.test(artifact.name));
  }

  GetCacheEntryDownloadURL({ key, restore_keys: prefixes = [], version }, { ref, defaultRef }) {
    for (const scope of [ref, defaultRef]) {
      const entries = this.savedCaches().filter((entry) => entry.ref === scope && entry.version === version);
      for (const wanted of [key, ...prefixes]) {
        const found =
          entries.find((entry) => entry.key === wanted) ?? entries.findLast((entry) => entry.key.startsWith(wanted));
        if (found) return ok({ signed_download_url: found.blob, matched_key: found.key });
      }
    }
    return ok({ ok: false });
  }

  CreateCacheEntry({ key, version }, { ref }) {
    if (this.#cacheEntry(key, version, ref))
      return refusal(409, 'already_exists', 'a cache entry with this key exists');
    const entry = { key, version, ref, blob: `cache-${++this.#serial}`, finalized: false };
    this.caches.push(entry);
    return ok({ signed_upload_url: entry.blob });
  }

  FinalizeCacheEntryUpload({ key, version }, { ref }) {
    const entry = this.#cacheEntry(key, version, ref);
    if (!entry) return refusal(404, 'not_found', 'no such cache entry');
    entry.finalized = true;
    return ok({ entry_id: String(++this.#serial) });
  }

  CreateArtifact({ name, expires_at: expiresAt }, { run, attempt, job }, fault) {
    const isTaken = this.artifacts.some(
      (other) => other.run === run && other.attempt === attempt && other.name === name,
    );
    if (isTaken && fault !== 'both-win') return refusal(409, 'already_exists', 'an artifact with this name exists');
    const id = this.idsFall ? 1_000_000 - ++this.#serial : ++this.#serial;
    const artifact = { id, name, run, attempt, job, expiresAt, blob: `artifact-${id}.zip`, finalized: false };
    this.artifacts.push(artifact);
    return ok({ signed_upload_url: artifact.blob });
  }

  FinalizeArtifact({ name }, { job }) {
    const artifact = this.artifacts.findLast((other) => other.job === job && other.name === name);
    if (!artifact) return refusal(404, 'not_found', 'no such artifact');
    artifact.finalized = true;
    artifact.isListed = this.lag(name);
    return ok({ artifact_id: String(artifact.id) });
  }

  ListArtifacts({ name_filter: name, id_filter: id }, caller) {
    const listed = this.#visible(caller).filter(
      (artifact) => (name ?? artifact.name) === artifact.name && Number(id ?? artifact.id) === artifact.id,
    );
    const artifacts = listed.map((artifact) => ({
      workflow_run_backend_id: artifact.run,
      workflow_job_run_backend_id: artifact.job,
      database_id: String(artifact.id),
      name: artifact.name,
      size: String(artifact.size ?? this.blobs.get(artifact.blob)?.length ?? 0),
    }));
    const others = (name ?? id) === undefined ? OTHERS.slice(0, this.others) : [];
    return { status: 200, body: { artifacts: [...others, ...artifacts].slice(0, LISTING_LIMIT) } };
  }

  DeleteArtifact({ name, workflow_job_run_backend_id: job }, caller) {
    const artifact = this.#visible(caller).find((other) => other.job === job && other.name === name);
    if (!artifact) return refusal(404, 'not_found', 'no such artifact');
    this.artifacts = this.artifacts.filter((other) => other !== artifact);
    return ok({ artifact_id: String(artifact.id) });
  }

  GetSignedArtifactURL({ name, workflow_job_run_backend_id: job }, caller) {
    const artifact = this.#visible(caller).find((other) => other.job === job && other.name === name);
    if (artifact?.gone) return refusal(404, 'not_found', 'workflow run not found');
    return artifact
      ? { status: 200, body: { signed_url: artifact.blob } }
      : refusal(404, 'not_found', 'no such artifact');
  }

  #visible({ run, seesFrom }) {
    return this.artifacts.filter(
      (other) =>
        other.run === run &&
        other.finalized &&
        !other.expired &&
        other.attempt >= seesFrom &&
        other.isListed?.() !== false,
    );
  }

  #cacheEntry(key, version, ref) {
    return this.caches.find((entry) => entry.key === key && entry.version === version && entry.ref === ref);
  }
}
