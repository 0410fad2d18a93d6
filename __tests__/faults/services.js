// The store's `Services` straight on the backend, with the toolkit's retries and its words for each error, but no
// HTTP, zip or tar. The tests in ../action run the same faults through the toolkit itself.

const ARTIFACT_RETRIES_MS = [8000, 15_000, 22_000, 28_000];
const CACHE_RETRIES_MS = [3000, 6000, 10_000, 17_000];
const BLOB_RETRIES_MS = { PUT: [0, 4000, 12_000], GET: [5000, 5000, 5000, 5000] };
const RESET = 'Unable to make request: ECONNRESET';

const artifactOf = ({ database_id: id, name, size }) => ({ id: Number(id), name, size: Number(size) });

/** `dies(method)` says whether the job is killed before that call. */
export function directServices(backend, caller, { sleep, die }, random, dies) {
  let repeated = 0;

  async function call(method, request) {
    const retries = [...(method.includes('Cache') ? CACHE_RETRIES_MS : ARTIFACT_RETRIES_MS)];
    const failure = (reason) => new Error(`Failed to ${method}: ${reason}`);
    for (;;) {
      await sleep(random.between(5, 400));
      if (dies(method)) await die();
      const { status = 502, body, reset } = backend.call(method, request, caller);
      await sleep(random.between(5, 400));
      if (reset) throw failure(RESET);
      if (status === 200) return body;
      if (body?.msg.includes('insufficient usage')) throw failure('Artifact storage quota has been hit.');
      const refusal = `Failed request: (${status}) ${body?.msg}`;
      const isRetried = status >= 500 || (status === 429 && !method.includes('Cache'));
      if (!isRetried) throw failure(`Received non-retryable error: ${refusal}`);
      if (retries.length === 0) throw failure(`Failed to make request after 5 attempts: ${refusal}`);
      if (method === 'CreateArtifact') repeated++;
      await sleep(retries.shift());
    }
  }

  /** A download is retried whatever fails, and an upload unless it is refused. */
  async function transfer(method) {
    const retries = [...BLOB_RETRIES_MS[method]];
    for (let failure; (failure = backend.failedTransfer(method)); await sleep(retries.shift())) {
      if (method === 'PUT' && failure.status < 500) throw new Error(failure.body.msg);
      if (retries.length === 0) throw new Error(method === 'PUT' ? RESET : 'Artifact download failed after 5 retries.');
    }
  }
  const isTaken = (error) => error.message.includes('(409)');

  return {
    sleep,
    random: random.next,
    listArtifacts: async () => (await call('ListArtifacts', {})).artifacts.map(artifactOf),
    async findArtifact(name) {
      const { artifacts } = await call('ListArtifacts', { name_filter: name });
      return artifacts.map(artifactOf).sort((a, b) => b.id - a.id)[0];
    },
    async upload(name, files) {
      try {
        const { signed_upload_url: blob } = await call('CreateArtifact', { name });
        await transfer('PUT');
        backend.blobs.set(blob, files);
        return Number((await call('FinalizeArtifact', { name })).artifact_id);
      } catch (error) {
        if (isTaken(error)) return 'taken';
        throw error;
      }
    },
    async reserve(name) {
      const repeats = repeated;
      try {
        await call('CreateArtifact', { name });
      } catch (error) {
        if (isTaken(error)) return { outcome: repeated > repeats ? 'unsure' : 'taken' };
        throw error;
      }
      const listed = transfer('PUT').then(() => call('FinalizeArtifact', { name }));
      return { outcome: 'won', listed: listed.catch(() => undefined) };
    },
    async remove(name) {
      const [artifact] = (await call('ListArtifacts', { name_filter: name })).artifacts;
      if (artifact) await call('DeleteArtifact', artifact);
    },
    async download({ id }) {
      const [artifact] = (await call('ListArtifacts', { id_filter: id })).artifacts;
      if (!artifact) throw new Error(`No artifacts found for ID: ${id}`);
      const { signed_url: blob } = await call('GetSignedArtifactURL', artifact);
      await transfer('GET');
      return backend.blobs.get(blob);
    },
    async restore(key, prefix) {
      try {
        const found = await call('GetCacheEntryDownloadURL', { key, restore_keys: prefix ? [prefix] : [] });
        return found.ok
          ? { status: 'hit', key: found.matched_key, text: backend.blobs.get(found.signed_download_url) }
          : { status: 'miss' };
      } catch (error) {
        return { status: 'outage', reason: error.message };
      }
    },
    async save(key, text) {
      try {
        backend.blobs.set((await call('CreateCacheEntry', { key })).signed_upload_url, text);
        await call('FinalizeCacheEntryUpload', { key });
        return { status: 'saved' };
      } catch (error) {
        return isTaken(error) ? { status: 'taken' } : { status: 'failed', reason: error.message };
      }
    },
  };
}
