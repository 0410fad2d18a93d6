import { lineIn } from '../../../base/places.js';
import { lineOf } from '../../fields.js';
import { cappedMessage } from '../../limits.js';
import { hasFileExtension, isScript } from '../../match/names.js';
import type { Case, namePool, Names } from '../../model.js';
import { instantOf, type TimeReader } from '../../times.js';
import type { Attributes, Element } from '../../xml.js';
import { MOCHA_ERROR } from '../mocha.js';
import type { Producer } from './producer.js';

/** What the elements around a `testcase` say about it. */
export interface Surroundings {
  readonly times: TimeReader;
  readonly pool: ReturnType<typeof namePool>;
  readonly producer: Producer;
  /** The file of the nearest suite that has one. */
  readonly file?: string;
  readonly suite?: string;
  readonly python?: boolean;
  /** The describe blocks around it, where the producer nests its suites. */
  readonly titles: readonly string[];
  readonly project?: string;
  readonly reportName?: string;
}

type Identity = Pick<Case, 'names' | 'name' | 'scope' | 'joiner'> & { readonly standIn?: boolean };

/** What JVM runners and PHPUnit call the case that stands for a class whose set-up failed. */
const CLASS_ERROR =
  /^(|initializationError|classMethod|executionError|Warning|Error|\(It is not a test.*SuiteSelector\))$/;

const PHP_RISKY = /^PHPUnit\\Framework\\RiskyTestError$/;

function pythonIdentity({ classname = '', name = '', file }: Attributes, { pool }: Surroundings): Identity {
  const module = file?.replace(/\.py$/, '').replace(/[\\/]/g, '.');
  // A module that fails to import or is skipped whole, and a failed setUpClass, are named in `name`.
  const owner = /^(?:setUp|tearDown)(?:Class|Module) \((.+)\)$/.exec(name)?.[1];
  const isModule =
    classname === '' ? module === undefined || module === name : classname.startsWith('unittest.loader.');
  if (owner !== undefined || isModule) {
    return {
      names: pool(classname === '' && owner === undefined ? file : undefined, owner ?? name),
      name,
      standIn: true,
    };
  }
  // xdist adds `@group`.
  const test = name.replace(/@[^[\]]*$/, '');
  if (module === undefined || !`${classname}.`.startsWith(`${module}.`)) {
    // For an inherited test, `file` names the base class's file. So the module comes first, if there is one.
    return { names: classname.includes('.') ? pool(classname, file) : pool(file, classname), name: test, joiner: '::' };
  }
  const classes = classname.slice(module.length).split('.').slice(1);
  return { names: pool(file, classname), name: [...classes, test].join('::') };
}

function scriptName({ classname = '', name = '' }: Attributes, { producer, titles, project }: Surroundings): string {
  switch (producer) {
    case 'jest':
      // The default template is "{classname} {title}", with an empty classname outside a describe block.
      return classname === name ? name.replace(/^ /, '') : name;
    case 'mocha':
      return classname.endsWith(` ${name}`) ? classname : name;
    case 'mocha-xunit':
      return classname === '' ? name : `${classname} ${name}`;
    case 'playwright':
      return (name.startsWith(`[${project ?? ''}] `) ? name.slice((project ?? '').length + 3) : name).replace(
        /^(\[[^\]]*\] )?(› )?[^›]+\.[cm]?[jt]sx?:\d+:\d+ › /,
        '',
      );
    case 'node':
      return [...titles, name].join(' ');
    default:
      return name;
  }
}

function scriptIdentity(attributes: Attributes, context: Surroundings): Identity {
  const { classname = '', name = '', file } = attributes;
  const { pool, suite } = context;
  // A file that fails to load gives one case that is named after it.
  const loadError = isScript(name) && (!name.includes(' ') || name === suite || /^([A-Za-z]:)?[\\/]/.test(name));
  const named = [
    ...[file, context.file].filter((path) => path !== undefined && hasFileExtension(path)),
    // A template may put the path into the suite or the class. By default, jest-junit repeats the title there.
    ...[suite, classname === name ? undefined : classname].filter((path) => path !== undefined && isScript(path)),
    ...(loadError && (classname !== name || name.includes('/')) ? [name] : []),
  ];
  // A title matches only an id that is that very title.
  const names: Names = named.length > 0 ? pool(...named) : pool(file, context.file, suite);
  const standIn = loadError || MOCHA_ERROR.test(name);
  return { names, name: scriptName(attributes, context), scope: context.project, standIn };
}

function identityOf(attributes: Attributes, context: Surroundings): Identity {
  const { classname = '', name = '', class: phpClass } = attributes;
  const { pool, producer, suite, reportName } = context;
  // Pest appends the test to the file.
  const file = attributes.file?.split('::', 1)[0];
  if (context.python || file?.endsWith('.py')) return pythonIdentity(attributes, context);
  if (producer !== 'other' || isScript(file ?? context.file ?? classname)) return scriptIdentity(attributes, context);
  // In PHPUnit the suite names the class that ran, and the case may name its base class.
  const files = phpClass === undefined ? [file, context.file] : [context.file, file];
  // With display names, Surefire cuts a nested class down to its last part, and only the suite has it whole.
  const owner = phpClass ?? (classname !== '' && suite?.endsWith(`$${classname}`) ? suite : classname);
  return {
    names: pool(...files, owner, suite, reportName),
    name,
    scope: hasFileExtension(files.find(Boolean) ?? '') && phpClass === undefined ? undefined : owner,
    joiner: phpClass === undefined && files.every((given) => given === undefined) ? '.' : undefined,
    standIn: CLASS_ERROR.test(name) || name === classname,
  };
}

/** PHPUnit 9 gives only a warning for a test whose dependency does not exist, and for a class without tests. */
function isUnrunInPhp({ attributes, children }: Element): boolean {
  const isWarned = children.some(({ tag, attributes: { type } }) => tag === 'warning' && type?.startsWith('PHPUnit'));
  return isWarned && attributes.assertions === '0' && (attributes.class === undefined || Number(attributes.time) === 0);
}

/** PHPUnit 9 writes an error for a risky test, although it ran and does not fail the run. */
function isProblem({ tag, attributes: { type = '' } }: Element): boolean {
  return (tag === 'failure' || tag === 'error') && !PHP_RISKY.test(type);
}

/** A failed attempt of a test that passed in the end. Surefire began this, and Gradle, nextest and Playwright follow it. */
export function isFlake({ tag }: Pick<Element, 'tag'>): boolean {
  return tag === 'flakyFailure' || tag === 'flakyError';
}

function errorIn({ attributes: { message = '' }, text, children }: Element): string {
  const trace = children.find(({ tag }) => tag === 'stackTrace')?.text ?? text;
  return trace.includes(message) ? trace : `${message}\n${trace}`;
}

/** How a `testcase` ended. `rerunFailure` and `rerunError` are further attempts of a failed test, and change nothing. */
export function endingOf(element: Element): Pick<Case, 'outcome' | 'message' | 'flaky'> {
  const { attributes, children } = element;
  const problem = children.find(isProblem);
  const skip = children.find(({ tag }) => tag === 'skipped');
  // node reports a todo test that throws as both.
  if (problem && skip?.attributes.type !== 'todo') {
    return { outcome: 'failed', message: cappedMessage(errorIn(problem)) ?? cappedMessage(problem.attributes.type) };
  }
  const notRun = /^(notrun|skipped|disabled|suppressed|ignored)$/i;
  const skipped = skip !== undefined || notRun.test(attributes.status ?? '') || notRun.test(attributes.result ?? '');
  if (skipped || isUnrunInPhp(element)) return { outcome: 'skipped' };
  const flake = children.find(isFlake);
  return { outcome: 'passed', flaky: flake && (cappedMessage(errorIn(flake)) ?? '') };
}

/** Where a test failed, or else is declared. The `line` of an inherited test is in another file than its item. */
function lineFor({ attributes, children }: Element, [file]: Names, { python }: Surroundings): number | undefined {
  const fault = children.find((child) => isProblem(child) || isFlake(child));
  if (!fault || file === undefined || !hasFileExtension(file)) return undefined;
  // pytest counts from 0. xmlrunner, which stamps each case, does not.
  const declared = Number(attributes.line) + (python && attributes.timestamp === undefined ? 1 : 0);
  return lineIn(errorIn(fault), file) ?? (attributes.file === file ? lineOf(declared) : undefined);
}

export function caseOf(element: Element, context: Surroundings): Case {
  const { attributes, children } = element;
  const { names, name, scope, joiner, standIn } = identityOf(attributes, context);
  const { outcome, message, flaky } = endingOf(element);
  const xfail = children.some((child) => child.attributes.type === 'pytest.xfail');
  const kind = standIn && outcome === 'failed' ? 'error' : xfail ? 'xfail' : undefined;
  const seconds = context.times.read(attributes.time);
  const [line, startedAt] = [lineFor(element, names, context), instantOf(attributes.timestamp)];
  return { names, name, seconds, outcome, message, flaky, line, startedAt, scope, joiner, kind };
}
