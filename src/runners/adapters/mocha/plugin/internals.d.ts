// What the plugin uses of Mocha, some of which is not public.
export interface MochaTest {
  readonly type: 'test' | 'hook';
  readonly parent: MochaSuite;
  readonly duration?: number;
  file?: string;
  fullTitle(): string;
  currentRetry(): number;
}

export interface MochaSuite {
  readonly root: boolean;
  readonly parent: MochaSuite;
  file?: string;
  tests: MochaTest[];
  suites: MochaSuite[];
  addSuite(this: MochaSuite, suite: MochaSuite): MochaSuite;
  addTest(this: MochaSuite, test: MochaTest): MochaSuite;
  readonly _bail: boolean;
  cleanReferences: () => void;
  hasOnly(): boolean;
  eachTest(visit: (test: MochaTest) => void): void;
  on(event: 'pre-require', listener: (context: unknown, file: string) => void): void;
}

export interface MochaRunner {
  total: number;
  suite: MochaSuite;
  readonly failures: number;
  readonly _abort: boolean;
  runTests: (this: MochaRunner, suite: MochaSuite, done: (failed?: MochaSuite) => void) => unknown;
  grepTotal(suite: MochaSuite): number;
  runSuite(this: MochaRunner, suite: MochaSuite, ...rest: unknown[]): unknown;
  on(event: 'suite' | 'suite end', listener: (suite: MochaSuite) => void): MochaRunner;
  on(event: 'pass' | 'fail' | 'pending' | 'retry', listener: (test: MochaTest, error?: unknown) => void): MochaRunner;
}

export interface ParallelRunner {
  readonly _state: string;
  _createFileRunner(pool: unknown, options: object): (entry: unknown) => unknown;
  run(callback: unknown, given: { files: readonly unknown[]; options: { jobs?: number } }): unknown;
}

export type ParallelRunnerClass = new (...args: never[]) => ParallelRunner;

export interface Mocha {
  readonly isWorker: boolean;
  readonly suite: MochaSuite;
  readonly options: {
    file?: string[];
    ignore?: string[];
    parallel?: boolean;
    failZero?: boolean;
    require?: string[];
    shardwiseStart?: string;
    shardwiseBatches?: number[];
  };
  _runnerClass: ParallelRunnerClass;
  files: string[];
  loadFilesAsync(this: Mocha, ...args: unknown[]): Promise<unknown>;
  run(this: Mocha, callback?: (...args: unknown[]) => void): MochaRunner;
}

export interface MochaClass {
  readonly prototype: Mocha;
  readonly Suite: { prototype: MochaSuite };
  readonly Runner: { prototype: MochaRunner };
}
