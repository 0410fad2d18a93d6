// A shard excludes the classes of the others. `-Dtest` would override the build's own includes, excludes and suites.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../../base/errors.js';
import { option } from '../../../base/option-names.js';
import { readReports } from '../../../reports/index.js';
import type { Adapter, Invocation, RunnerStart, Task } from '../../adapter.js';
import { globIds, readSource } from '../../files.js';
import { reportedItems } from '../../process/reported.js';
import { withIdle } from '../../process/results.js';
import { classesIn, classesOf, selectorsOf, sourcesOf, TEST_SOURCES } from './classes.js';
import { mavenLog } from './maven-log.js';
import { ownersOf, refuseOthers, unplanned } from './owners.js';
import { watchReports } from './reports.js';
import { exclusions, inclusions } from './surefire-patterns.js';

/** The names of the classes that Surefire runs by default. */
const TEST_CLASS = /(^|\.)Test[^.]*$|(Tests?|TestCase)$/;
/** TestNG writes each result again under `junitreports`. */
const REPORTS = ['**/surefire-reports/**/TEST-*.xml', '!**/junitreports/**'];
/** In a build with several modules, most have none of a shard's classes. */
const MAY_BE_EMPTY = ['-Dsurefire.failIfNoSpecifiedTests=false', '-DfailIfNoTests=false'];
const OWN_FILTER = /^(-D|--define=)?(test|surefire\.excludesFile)=/;

async function readPoms(root: string): Promise<string[]> {
  const ids = await globIds(root, ['**/pom.xml', '!**/{target,src}/**']);
  return ids.map((id) => readSource(path.join(root, id)).replace(/<!--[^]*?-->/g, ''));
}

function surefireSettings(poms: readonly string[]): string {
  const plugins = poms.flatMap((pom) => pom.match(/<plugin>[^]*?<\/plugin>/g) ?? []);
  return plugins.filter((plugin) => plugin.includes('maven-surefire-plugin')).join('');
}

/** Any exclude replaces Surefire's default one, for nested classes. It is put back only where no POM can have replaced it. */
function defaultExcludes(poms: readonly string[]): string[] {
  const PARENT = /<parent>[^]*?<\/parent>/;
  const artifactIn = (xml = ''): string | undefined => /<artifactId>\s*([^<\s]*)/.exec(xml)?.[1];
  const local = new Set(poms.map((pom) => artifactIn(pom.replace(PARENT, ''))));
  const isAllHere = poms.every((pom) => !PARENT.test(pom) || local.has(artifactIn(PARENT.exec(pom)?.[0])));
  const isReplaced =
    /<excludes\b/.test(surefireSettings(poms)) || poms.some((pom) => pom.includes('surefire.excludes'));
  return isAllHere && !isReplaced ? ['**/*$*'] : [];
}

function refuseOwnFilter({ root, command }: RunnerStart, poms: readonly string[]): void {
  const configured = readSource(path.join(root, '.mvn', 'maven.config')).split(/\s+/);
  const own = [...command.head, ...command.scriptArgs, ...command.args, ...configured].find((word) =>
    OWN_FILTER.test(word),
  );
  if (own !== undefined) {
    throw new UsageError(
      `The command has ${own}, and Shardwise needs that filter for itself. Choose classes with ${option('tests')} where the plan is made.`,
    );
  }
  if (/<excludesFile>/.test(surefireSettings(poms)) || poms.some((pom) => pom.includes('<surefire.excludesFile>'))) {
    throw new UsageError(
      "A POM sets Surefire's excludesFile, and Shardwise needs that for itself. Move its patterns into <excludes>, or use test-args.",
    );
  }
}

async function invocationOf(
  start: RunnerStart,
  poms: readonly string[],
  tasks: readonly Task[],
  leftOut: ReadonlySet<string>,
): Promise<Invocation> {
  const { root, command, allIds } = start;
  const owners = ownersOf(start, leftOut);
  const own = owners.own(tasks);
  const sources = (await globIds(root, sourcesOf('!(main)'))).flatMap((id) => classesIn(root, id));
  // A class that the plan lacks runs, so that it is noticed, unless the user's list left it out.
  const unlisted = sources.filter((name) => owners.of(name) === undefined);
  const [excluded, kept] = start.userListed ? [unlisted, []] : [[], unlisted];
  const patterns = [...exclusions([...owners.others(tasks), ...excluded], [...own, ...kept]), ...defaultExcludes(poms)];
  const file = path.join(start.scratch, 'excludes.txt');
  writeFileSync(file, patterns.join('\n'));
  const [freshReports, freshFailsafe] = await Promise.all([
    watchReports(root, REPORTS),
    watchReports(root, ['**/failsafe-reports/**/TEST-*.xml']),
  ]);
  const log = mavenLog();
  const options = [`-Dsurefire.excludesFile=${file}`, '-DfailIfNoTests=false', '-Dmaven.build.cache.enabled=false'];
  return {
    words: [...command.head, ...command.args, ...options],
    tasks,
    output: log.sink,
    async results(exitCode) {
      const reports = await freshReports();
      if (exitCode !== 0) return reportedItems(start, reports);
      if ((await freshFailsafe()).length > 0) {
        throw new UsageError(
          'The command ran Failsafe, whose tests every shard would repeat. Add -DskipITs, and run them in a job of their own.',
        );
      }
      const { items, unmatched } = readReports(reports, { ids: allIds, root }, start.log);
      refuseOthers(
        root,
        items,
        own,
        `Look for Surefire's suiteXmlFiles, test or excludesFile in a POM and remove it, or leave a suite class out of ${option('tests')}.`,
      );
      if (unmatched.length > 0) {
        throw unplanned(
          unmatched,
          `Set ${option('tests')} to globs that cover Surefire's includes. For dependenciesToScan, list all classes in ${option('items-file')}.`,
        );
      }
      return log.vouches(reports.length > 0) ? withIdle(items, tasks) : items;
    },
  };
}

export const maven: Adapter = {
  title: 'Maven',
  outputs: ['**/surefire-reports/**'],
  skipsAfterFailure: true,
  recognises: (program) => /^mvn[wd]?$/.test(program),

  async discover({ root, userListed, glob, log }) {
    if (userListed) return { ids: [...userListed], listedBy: 'user' };
    if (/<((in|ex)cludes(File)?|suiteXmlFiles|dependenciesToScan)\b/.test(surefireSettings(await readPoms(root)))) {
      log.warn(
        `A POM chooses Surefire's classes itself, so the plan may not hold the right ones. Set ${option('tests')} to globs that say the same.`,
      );
    }
    const hasTests = (id: string): boolean => classesOf(root, id).some((name) => TEST_CLASS.test(name));
    return { ids: (await glob(TEST_SOURCES)).filter(hasTests), listedBy: 'defaults' };
  },

  testArgs(ids, { root, allIds }) {
    // Before 3.0, Surefire's filter for a class drops its `@Nested` tests.
    const selectors = ids.flatMap((id) => selectorsOf(root, id, /@Nested\b/));
    const all = allIds.flatMap((id) => classesOf(root, id));
    return ids.length === 0 ? [] : [`-Dtest=${inclusions(selectors, all)}`, ...MAY_BE_EMPTY];
  },

  async survey(start) {
    const poms = await readPoms(start.root);
    refuseOwnFilter(start, poms);
    const freshReports = await watchReports(start.root, REPORTS);
    const words = [...start.command.head, ...start.command.args];
    return {
      found: start.allIds,
      launch: async (tasks, leftOut) => (tasks.length > 0 ? [await invocationOf(start, poms, tasks, leftOut)] : []),
      launchAsItIs: () => [{ words, tasks: [], results: async () => reportedItems(start, await freshReports()) }],
    };
  },
};
