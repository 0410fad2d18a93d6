import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ArtifactNotFoundError, DefaultArtifactClient } from '@actions/artifact';
import { messageOf } from '../../base/errors.js';
import { checkSize, readStored } from '../json-file.js';
import { quietly, type Transcript } from './quiet.js';
import type { Artifact, Restored, Saved, Services } from './services.js';

/** The cache's version hashes this string, so a change would hide every saved entry. */
const CACHED_FILE = 'shardwise-timings.json';

/** The services through GitHub's own clients. `temp` is a folder for scratch files. */
export function toolkitServices(temp: string): Services {
  const artifacts = new DefaultArtifactClient();

  async function inScratch<T>(work: (folder: string) => Promise<T>): Promise<T> {
    await mkdir(temp, { recursive: true });
    // The cache client gives tar the path from the workspace to the real working directory, which a link would bend.
    const folder = await realpath(await mkdtemp(path.join(temp, 'transfer-')));
    try {
      return await work(folder);
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }

  const upload = (
    name: string,
    files: ReadonlyMap<string, string>,
    days?: number,
    transcript?: Transcript,
  ): Promise<number | 'taken'> =>
    inScratch(async (folder) => {
      for (const [file, text] of files) await writeFile(path.join(folder, file), text);
      const paths = [...files.keys()].map((file) => path.join(folder, file));
      try {
        const { id } = await quietly(
          () => artifacts.uploadArtifact(name, paths, folder, { retentionDays: days }),
          transcript,
        );
        return id ?? 0;
      } catch (error) {
        if (messageOf(error).includes('(409)')) return 'taken';
        throw error;
      }
    });

  // A name is taken by the first of an upload's four requests, and only the client's log tells when that has returned,
  // or that it had to be repeated.
  const reserve: Services['reserve'] = (name) =>
    new Promise((resolve, reject) => {
      let wasRepeated = false;
      const push = (line: string): void => {
        wasRepeated ||= line.includes('Retrying request');
        if (line.startsWith('Uploading artifact:')) resolve({ outcome: 'won', listed });
      };
      const listed = upload(name, new Map([['claim.txt', `${name}\n`]]), 1, { push }).then((id) => {
        resolve({ outcome: id !== 'taken' ? 'won' : wasRepeated ? 'unsure' : 'taken' });
      }, reject);
    });

  async function remove(name: string): Promise<void> {
    try {
      await quietly(() => artifacts.deleteArtifact(name));
    } catch (error) {
      if (!(error instanceof ArtifactNotFoundError)) throw error;
    }
  }

  const download = (artifact: Artifact, names: readonly string[]): Promise<Map<string, string>> =>
    inScratch(async (folder) => {
      checkSize(artifact.size);
      await quietly(() => artifacts.downloadArtifact(artifact.id, { path: folder }));
      const files = new Map<string, string>();
      for (const name of names) {
        if (existsSync(path.join(folder, name))) files.set(name, await readStored(path.join(folder, name)));
      }
      return files;
    });

  async function findArtifact(name: string): Promise<Artifact | undefined> {
    try {
      return (await quietly(() => artifacts.getArtifact(name))).artifact;
    } catch (error) {
      if (error instanceof ArtifactNotFoundError) return undefined;
      throw error;
    }
  }

  return {
    listArtifacts: async () => (await quietly(() => artifacts.listArtifacts())).artifacts,
    findArtifact,
    upload,
    reserve,
    remove,
    download,
    restore: (key, prefix) =>
      inScratch((folder) => restoreInto(folder, key, prefix)).catch((error: unknown) => ({
        status: 'outage',
        reason: messageOf(error),
      })),
    save: (key, text) =>
      inScratch((folder) => saveFrom(folder, key, text)).catch((error: unknown) => ({
        status: 'failed',
        reason: messageOf(error),
      })),
    sleep,
    random: Math.random,
  };
}

/**
 * The cache client packs and unpacks in the workspace, and uses zstd where it finds it, which hides the entry from a
 * container that has none. So for one call, the workspace is a scratch folder and zstd seems absent.
 */
async function withCacheIn<T>(folder: string, env: NodeJS.ProcessEnv, call: () => Promise<T>): Promise<T> {
  const tools = path.join(folder, 'tools');
  await mkdir(tools);
  await writeFile(path.join(tools, 'zstd'), '#!/bin/sh\n', { mode: 0o755 });
  await writeFile(path.join(tools, 'zstd.cmd'), '@exit /b 0\r\n');
  const changes = { ...env, GITHUB_WORKSPACE: folder, PATH: `${tools}${path.delimiter}${process.env.PATH ?? ''}` };
  const before = Object.keys(changes).map((name) => [name, process.env[name]] as const);
  const cwd = process.cwd();
  Object.assign(process.env, changes);
  process.chdir(folder);
  try {
    return await call();
  } finally {
    process.chdir(cwd);
    for (const [name, value] of before) {
      if (value === undefined) Reflect.deleteProperty(process.env, name);
      else process.env[name] = value;
    }
  }
}

function firstMatch(transcript: readonly string[], pattern: RegExp): string | undefined {
  return transcript.map((line) => pattern.exec(line)?.[1]).find((found) => found !== undefined);
}

async function restoreInto(folder: string, key: string, prefix: string | undefined): Promise<Restored> {
  const { restoreCache } = await import('@actions/cache');
  const transcript: string[] = [];
  // The client lets an archive name any path. GNU tar can be told to give every member our one name instead.
  const matched = await withCacheIn(folder, { TAR_OPTIONS: `--transform=s,.*,${CACHED_FILE},` }, () =>
    quietly(() => restoreCache([CACHED_FILE], key, prefix === undefined ? [] : [prefix], {}, true), transcript),
  );
  if (matched !== undefined) {
    return readStored(path.join(folder, CACHED_FILE)).then(
      (text) => ({ status: 'hit', key: matched, text }),
      (error: unknown) => ({ status: 'damaged', key: matched, reason: messageOf(error) }),
    );
  }
  const reason = firstMatch(transcript, /(?:Failed to restore|Cache restore skipped): (.*)/);
  if (reason === undefined) return { status: 'miss' };
  const found = firstMatch(transcript, /^Cache hit for(?: restore-key)?: (.*)/);
  const wasDownloaded = transcript.some((line) => line.startsWith('Cache Size:'));
  return found !== undefined && wasDownloaded
    ? { status: 'damaged', key: found, reason: `tar cannot unpack it (${reason}). On Alpine, run apk add tar first` }
    : { status: 'outage', reason };
}

async function saveFrom(folder: string, key: string, text: string): Promise<Saved> {
  const { saveCache } = await import('@actions/cache');
  const transcript: string[] = [];
  await writeFile(path.join(folder, CACHED_FILE), text);
  const id = await withCacheIn(folder, {}, () => quietly(() => saveCache([CACHED_FILE], key, {}, true), transcript));
  if (id !== -1) return { status: 'saved' };
  const reason = firstMatch(
    transcript,
    /(?:Failed to reserve cache|Failed to save|Cache save skipped|^::warning:): ?(.*)/,
  );
  if (reason !== undefined && /\(409\)|already exists|Response was not ok/i.test(reason)) return { status: 'taken' };
  return { status: 'failed', reason: reason ?? 'the cache gave no reason' };
}
