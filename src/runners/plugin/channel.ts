// A plugin asks by writing `NAME.ask`, and waits for `NAME.reply`. Files work from every language and on every system.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { Failure } from '../../base/errors.js';
import { kindOf } from '../../base/paths.js';
import type { Announcement, BatchReply, BatchRequest, Reply } from './protocol.js';

const POLL_MS = 10;
const texts = v.array(v.string());
const ANNOUNCEMENT = v.object({
  runner: v.string(),
  cwd: v.string(),
  args: texts,
  files: texts,
  optional: v.optional(texts),
  start: v.optional(v.string()),
  outputs: v.optional(texts),
});
const BATCH_REQUEST = v.object({
  after: v.number(),
  restarts: v.optional(v.boolean()),
  failedStarts: v.optional(v.number()),
});

/** Shardwise, as a plugin sees it. */
export interface Host {
  readonly announce: (announcement: Announcement) => Promise<Reply>;
  readonly nextBatch: (request: BatchRequest) => Promise<BatchReply>;
}

function post(file: string, message: object): void {
  writeFileSync(`${file}.tmp`, JSON.stringify(message));
  renameSync(`${file}.tmp`, file);
}

/** Answers the plugins for as long as `work` takes. */
export async function answering<T>(home: string, host: Host, work: () => Promise<T>): Promise<T> {
  const folder = path.join(home, 'channel');
  const reply = async (file: string): Promise<void> => {
    const text = readFileSync(file, 'utf8');
    rmSync(file);
    const message = v.parse(v.union([BATCH_REQUEST, ANNOUNCEMENT]), JSON.parse(text));
    post(file.replace(/ask$/, 'reply'), await ('after' in message ? host.nextBatch(message) : host.announce(message)));
  };
  let timer: NodeJS.Timeout | undefined;
  const broken = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      for (const name of readdirSync(folder)) if (name.endsWith('.ask')) reply(path.join(folder, name)).catch(reject);
    }, POLL_MS);
  });
  return Promise.race([work(), broken]).finally(() => {
    clearInterval(timer);
  });
}

async function ask(home: string, message: object): Promise<unknown> {
  const name = path.join(home, 'channel', randomUUID());
  post(`${name}.ask`, message);
  while (!kindOf(`${name}.reply`)) {
    if (!kindOf(home)) throw new Failure('Shardwise has stopped.');
    await sleep(POLL_MS);
  }
  return JSON.parse(readFileSync(`${name}.reply`, 'utf8'));
}

/** The plugin's side, for the relay. */
export function hostAt(home: string): Host {
  return {
    announce: (announcement) => ask(home, announcement) as Promise<Reply>,
    nextBatch: (request) => ask(home, request) as Promise<BatchReply>,
  };
}
