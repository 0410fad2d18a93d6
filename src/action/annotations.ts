// Marks failed and flaky tests in the run's page and in a pull request's diff.
import path from 'node:path';
import * as core from '@actions/core';
import { runFacts, type RunFacts, type RunFailure } from '../analysis/facts.js';
import { amount, clip, multiLine, oneLine } from '../base/format.js';
import { printable } from '../base/text.js';
import type { MergedRun } from '../model/merged-run.js';
import * as words from '../render/run-words.js';
import { log } from './host.js';
import { locationOf } from './locations.js';

/**
 * GitHub keeps 10 annotations of each level for a step. The step's own failure needs one error, and its warnings have
 * their level to themselves.
 */
const MOST = { error: 9, notice: 10 };

interface Annotation extends core.AnnotationProperties {
  readonly message: string;
}

function annotationOf(facts: RunFacts, test: RunFailure, directory: string): Annotation {
  const location = locationOf(test);
  const file = location && path.posix.join(facts.run.plan?.origin?.directory ?? directory, location.file);
  const isInside = file !== undefined && !path.win32.isAbsolute(location?.file ?? '') && !/^(\.\.)?\//.test(file);
  const title = `${test.outcome === 'passed' ? 'Flaky: ' : ''}${words.titleOf(test).join(' › ')}`;
  const notes = [words.failurePlaces(facts, test), words.flakyRecord(facts, test)].filter(Boolean).join('; ');
  const text = [clip(words.failureMessage(facts, test), 2000) || words.noMessage(test), notes && `(${notes})`];
  return {
    ...(isInside && { file: printable(file), startLine: location?.line }),
    title: printable(clip(oneLine(title), 255)),
    message: multiLine(text.join('\n\n')).replaceAll('\t', '  ').split('\n').map(printable).join('\n'),
  };
}

/** `directory` is the working directory of a run that has no plan. */
export function annotate(runs: readonly MergedRun[], directory: string): void {
  const suites = runs.map(runFacts);
  for (const level of ['error', 'notice'] as const) {
    const tests = suites.flatMap((facts) =>
      (level === 'error' ? facts.failures : facts.flaky).map((test) => ({ facts, test })),
    );
    // A test that fails in two Playwright projects or two suites is one place in the code.
    const marked = new Set<string>();
    for (const { facts, test } of tests) {
      const { message, ...properties } = annotationOf(facts, test, directory);
      const place = JSON.stringify(properties.file === undefined ? [properties, message] : properties);
      if (marked.has(place)) continue;
      if (marked.size === MOST[level]) {
        const noun = level === 'error' ? 'failure' : 'flaky test';
        log.info(`GitHub limits a step's annotations, so ${marked.size} of ${amount(tests.length, noun)} have one.`);
        break;
      }
      marked.add(place);
      core[level](message, properties);
    }
  }
}
