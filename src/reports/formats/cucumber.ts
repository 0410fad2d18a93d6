import { fieldsOf, lineOf, objectsOf, textOf, type Fields } from '../fields.js';
import { cappedMessage } from '../limits.js';
import type { Case, Report, Suite } from '../model.js';
import { instantOf, sumKnown, type TimeReader } from '../times.js';

const NANOSECONDS = 1e9;

function hooksOf(owner: Fields): Fields[] {
  return [...objectsOf(owner.before), ...objectsOf(owner.after)];
}

function resultsOf(steps: readonly Fields[]): Fields[] {
  return steps.map(({ result }) => fieldsOf(result));
}

function featureOf(feature: Fields, times: TimeReader): Suite {
  const names = [textOf(feature.uri)?.replace(/^classpath:/, '') ?? ''];
  const children: Case[] = [];
  // A background is an element of its own before each scenario that it ran for.
  let elements: Fields[] = [];
  for (const element of objectsOf(feature.elements)) {
    elements.push(element);
    if (element.type === 'background') continue;
    const steps = elements.flatMap((part) => objectsOf(part.steps));
    const results = resultsOf([...steps, ...steps.flatMap(hooksOf), ...elements.flatMap(hooksOf)]);
    const failure = results.find(({ status }) => status === 'failed' || status === 'ambiguous');
    const seconds = sumKnown(results.map(({ duration }) => times.read(duration, NANOSECONDS)));
    const passed = resultsOf(steps.filter(({ hidden }) => hidden !== true)).every(({ status }) => status === 'passed');
    // A scenario that stops at an undefined or pending step did run, and will take as long again.
    const stopped = results.some(({ status }) => status === 'undefined' || status === 'pending');
    children.push({
      names,
      name: textOf(element.name) ?? '',
      seconds,
      outcome: failure ? 'failed' : passed ? 'passed' : 'skipped',
      message: cappedMessage(textOf(failure?.error_message)),
      line: lineOf(element.line),
      startedAt: instantOf(element.start_timestamp),
      anchors: [`:${Number(element.line)}`],
      kind: stopped && seconds ? 'xfail' : undefined,
    });
    elements = [];
  }
  return { names, children };
}

export function readCucumber(data: unknown, times: TimeReader): Report {
  const features = objectsOf(Array.isArray(data) ? data : [data]);
  return { format: 'cucumber', kind: 'run', suites: features.map((feature) => featureOf(feature, times)) };
}
