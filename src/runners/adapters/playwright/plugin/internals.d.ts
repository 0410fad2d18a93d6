// What the plugin uses of Playwright. The names with an underscore are not public.
import type { TestCase as PublicTest } from '@playwright/test/reporter';

export interface PlaywrightTest extends Omit<PublicTest, 'parent'> {
  readonly parent: PlaywrightSuite;
}

export interface PlaywrightSuite {
  readonly title: string;
  readonly type?: string;
  readonly parent?: PlaywrightSuite;
  readonly suites: PlaywrightSuite[];
  readonly location: { file: string };
  readonly _type?: string;
  readonly _parallelMode?: string;
  readonly _fullProject?: object;
  _entries: (PlaywrightSuite | PlaywrightTest)[];
  _addSuite(this: PlaywrightSuite, suite: PlaywrightSuite): void;
  allTests(): PlaywrightTest[];
  project(): { dependencies: string[]; teardown?: string };
}

export interface Preprocessing {
  readonly config: { shard?: object | null };
  readonly suite: PlaywrightSuite;
  readonly testRun: { exclude(entry: PlaywrightSuite | PlaywrightTest): void };
}
