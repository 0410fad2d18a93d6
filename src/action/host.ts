// What the steps need from GitHub's runner: inputs, a log, a store and a place for files.
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import { messageOf } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { printable } from '../base/text.js';
import { parseOptions, type Options } from '../options/parse.js';
import { OPTION_SPECS } from '../options/table.js';
import { refuse, splitList } from '../options/values.js';
import type { Context } from '../steps/context.js';
import type { Recording } from '../steps/job-state/handover.js';
import { DirectoryStore } from '../store/directory/index.js';
import type { Caller } from '../store/github/index.js';
import type { Store } from '../store/store.js';

const { env } = process;

export const TEMP = path.join(env.RUNNER_TEMP ?? tmpdir(), 'shardwise');

export const log: Log = {
  info: (message) => {
    core.info(printable(message));
  },
  warn: (message) => {
    core.warning(printable(message));
  },
};

export function readOptions(): Options {
  const raw = OPTION_SPECS.map(([name, spec]) => {
    const text = core.getInput(name);
    return [name, spec.list ? splitList(text) : [text]] as const;
  });
  return parseOptions(Object.fromEntries(raw), 'action');
}

/** The toolkit's own test of whether the artifact service exists. */
function isGitHubCom(server: string): boolean {
  return URL.canParse(server) && /^github\.com$|\.ghe\.com$|\.localhost$/i.test(new URL(server).hostname);
}

async function openGitHubStore(caller: Caller): Promise<Store> {
  const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
  if (!isGitHubCom(server) || !env.ACTIONS_RESULTS_URL || !env.ACTIONS_RUNTIME_TOKEN) {
    refuse(
      'store',
      'github',
      `That needs the artifact service of github.com, which this job on ${server} does not have. ` +
        'Set store to a folder: docs/other-ci.md has a recipe for GitHub Enterprise Server and Gitea.',
    );
  }
  // These are most of the bundle, and a folder store needs none of them.
  const { openStore } = await import('../store/github/open.js');
  return openStore(TEMP, caller, log);
}

function workspace(): string {
  return path.resolve(env.GITHUB_WORKSPACE ?? '.');
}

export function recordingOf(options: Options): Recording {
  const matrixJob = options.matrixJob && { id: env.GITHUB_JOB ?? '', ...options.matrixJob };
  const leg = [options.leg ?? env.RUNNER_OS, env.GITHUB_JOB, matrixJob && `#${matrixJob.index + 1}`]
    .filter(Boolean)
    .join(' ');
  return {
    reports: options.reports,
    job: {
      run: env.GITHUB_RUN_ID ?? '',
      attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
      leg: leg.slice(0, 200),
      queueLeg: (options.leg ?? env.RUNNER_OS ?? '').slice(0, 200),
      countsAttempts: true,
    },
    rerun: options.rerun,
    matrixJob,
    storeFolder: options.store === 'github' ? undefined : path.resolve(workspace(), options.store),
  };
}

export async function openContext({ job, matrixJob, storeFolder }: Recording): Promise<Context> {
  const store =
    storeFolder === undefined
      ? await openGitHubStore({ attempt: job.attempt, matrixJob })
      : new DirectoryStore(storeFolder, log);
  return { log, store, workspace: workspace(), job };
}

export async function writeSummary(markdown: string): Promise<void> {
  try {
    await core.summary.addRaw(markdown, true).write();
  } catch (error) {
    log.info(`The step summary was not written: ${messageOf(error)}`);
  }
}
