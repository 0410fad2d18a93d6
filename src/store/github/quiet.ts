import { AsyncLocalStorage } from 'node:async_hooks';
import { printable } from '../../base/text.js';

/** The toolkit gives up by itself well within this, unless a connection hangs. */
const DEADLINE_MS = 5 * 60_000;

export interface Transcript {
  push: (line: string) => unknown;
}

const transcripts = new AsyncLocalStorage<Transcript>();
let intercepting = false;

function interceptStdout(): void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    const transcript = transcripts.getStore();
    if (!transcript) return Reflect.apply(write, undefined, [chunk, ...rest]) as boolean;
    for (const line of Buffer.from(chunk).toString().split(/\r?\n/).filter(Boolean)) {
      transcript.push(line);
      write(/^::(add-mask|debug)::/.test(line) ? `${line}\n` : `::debug::${printable(line)}\n`);
    }
    return true;
  };
  intercepting = true;
}

/**
 * Runs a toolkit call with a deadline, and turns all that it logs into debug lines. They are also added to
 * `transcript`, because the clients tell some things only there, such as an outage from a miss.
 */
export async function quietly<T>(
  call: () => Promise<T>,
  transcript: Transcript = { push: () => undefined },
): Promise<T> {
  if (!intercepting) interceptStdout();
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, DEADLINE_MS, new Error(`no answer in ${DEADLINE_MS / 60_000} minutes`));
  });
  try {
    return await Promise.race([transcripts.run(transcript, call), deadline]);
  } finally {
    clearTimeout(timer);
  }
}
