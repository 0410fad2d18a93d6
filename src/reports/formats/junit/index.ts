// JUnit XML. The elements are the same everywhere; what they mean depends on the producer.
import { basename } from 'node:path';
import { hasFileExtension, isAbsolute, isScript, normalisePath } from '../../match/names.js';
import { namePool, type Case, type Report, type Suite } from '../../model.js';
import { instantOf, type TimeReader } from '../../times.js';
import type { Attributes, Element, XmlFormat } from '../../xml.js';
import { caseOf, isFlake, type Surroundings } from './case.js';
import { goSuiteOf } from './go.js';
import { ADVICE, isPython, isSession, producerOf } from './producer.js';
import { withoutReruns } from './pytest.js';

const SUITE = ['name', 'package', 'file', 'filepath', 'time', 'timestamp', 'hostname', 'id', 'tests'];
const CASE = ['name', 'classname', 'class', 'file', 'line', 'time', 'timestamp', 'status', 'result', 'assertions'];
const PROBLEM = ['message', 'type'];

function noticeTimes(element: Element, times: TimeReader): void {
  times.notice(element.attributes.time);
  for (const child of element.children) noticeTimes(child, times);
}

function fileOf({ attributes }: Element): string | undefined {
  return [attributes.file, attributes.filepath].find(Boolean);
}

function childrenOf(parent: Element, context: Surroundings): (Suite | Case)[] {
  const children: (Suite | Case)[] = [];
  // Cypress names the spec only on a "Root Suite", and the spec's other suites follow that as siblings.
  let spec: string | undefined;
  for (const element of parent.children) {
    if (element.tag === 'testcase') {
      children.push(caseOf(element, context));
    } else if (element.tag.startsWith('testsuite')) {
      const { name = '' } = element.attributes;
      const opensSpec = name === '' || name === 'Root Suite' || (context.producer === 'mocha' && !element.children[0]);
      if (opensSpec && (name === 'Root Suite' || fileOf(element) !== undefined)) spec = fileOf(element);
      children.push(suiteOf(element, { ...context, file: fileOf(element) ?? spec ?? context.file }));
    }
  }
  return children;
}

function suiteOf(element: Element, outer: Surroundings): Suite {
  const { times, pool, producer, file } = outer;
  const { name = '', package: owner, time, timestamp, hostname } = element.attributes;
  const go = goSuiteOf(element, outer);
  if (go) return go;

  const wrapper = element.tag === 'testsuites';
  const python = producer === 'other' && isPython(element);
  const session = wrapper || python || isSession(element);
  // Some versions of node wrap each file in a suite.
  const nodeFile = producer === 'node' && isAbsolute(normalisePath(name)) && isScript(name);
  // Ant's aggregate gives the package apart from the class.
  const fullName = owner && /^\w+$/.test(name) ? `${owner}.${name}` : name;
  const context: Surroundings = {
    ...outer,
    suite: session ? outer.suite : fullName,
    python,
    file: nodeFile ? name : file,
    titles: producer === 'node' && !wrapper && !nodeFile ? [...outer.titles, name] : outer.titles,
    project: producer === 'playwright' ? hostname : undefined,
  };
  const listed = childrenOf(element, context);
  const children = python ? withoutReruns(listed, Number(element.attributes.tests)) : listed;
  // PHPUnit wraps the files in suites that are named after a folder or the configuration.
  const standsForItem = !session && (children.length > 0 || !name.endsWith('.xml'));
  return {
    names: standsForItem ? pool(file, file !== undefined && !hasFileExtension(name) ? undefined : fullName) : [],
    seconds: standsForItem ? times.read(time) : undefined,
    // The others stamp a suite when they write the report, or give every suite the start of the run.
    startedAt: producer === 'playwright' || producer === 'vitest' ? undefined : instantOf(timestamp),
    children,
  };
}

function read(root: Element, times: TimeReader, path: string): Report {
  noticeTimes(root, times);
  const producer = producerOf(root);
  // With display names for both suite and class, or from Cucumber, only the report's own name is left.
  const reportName = root.tag === 'testsuite' ? /^TEST-(.+)\.xml$/.exec(basename(path))?.[1] : undefined;
  const context: Surroundings = {
    times,
    pool: namePool(),
    producer,
    titles: [],
    file: fileOf(root),
    reportName: reportName?.startsWith('features-') ? reportName.replaceAll('-', '.') : reportName,
  };
  const suites = [suiteOf(root, context)];
  return { format: 'junit', kind: 'run', suites, titled: producer !== 'other', advice: ADVICE[producer] };
}

function keeps(tag: string, { name }: Attributes, parent: Element | undefined): boolean {
  // One property marks a report from Go. The JVM writes hundreds of others for each class.
  if (tag === 'property') return name === 'go.version';
  // Of a flaky test's attempts, only the first is shown.
  if (tag === 'stackTrace') return parent !== undefined && isFlake(parent);
  return !isFlake({ tag }) || parent?.children.some(isFlake) !== true;
}

export const JUNIT: XmlFormat = {
  roots: ['testsuites', 'testsuite'],
  elements: new Map([
    ['testsuites', SUITE],
    ['testsuite', SUITE],
    ['testcase', CASE],
    ['failure', PROBLEM],
    ['error', PROBLEM],
    ['flakyFailure', PROBLEM],
    ['flakyError', PROBLEM],
    ['stackTrace', []],
    ['skipped', ['type']],
    ['warning', ['type']],
    ['property', []],
  ]),
  texts: ['failure', 'error', 'flakyFailure', 'flakyError', 'stackTrace'],
  counted: ['testsuite', 'testcase'],
  keeps,
  read,
};
