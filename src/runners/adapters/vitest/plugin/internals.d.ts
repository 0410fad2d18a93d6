// What the plugin uses of Vitest 2 to 5, much of which is not public.
type Reporter = { onInit?: (vitest: Vitest) => unknown };
type ReporterEntry = string | Reporter | [string, object];

export interface VitestTask {
  readonly id: string;
  readonly name: string;
  readonly filepath: string;
  readonly tasks?: VitestTask[];
  result?: { state: string; duration?: number; errors?: unknown[]; retryCount?: number };
  readonly prepareDuration?: number;
  readonly environmentLoad?: number;
  readonly setupDuration?: number;
  readonly collectDuration?: number;
  mode?: string;
}

export interface VitestProject {
  readonly workspaceProject?: VitestProject;
  readonly config: {
    setupFiles: string[];
    testNamePattern?: RegExp;
    maxWorkers?: number;
    sequence?: { groupOrder?: number };
  };
}

/** Vitest 2 has a pair of project and file. */
export interface Spec {
  readonly 0: VitestProject;
  readonly 1: string;
  readonly moduleId?: string;
  readonly pool?: string;
  readonly project?: VitestProject;
  testNamePattern?: RegExp;
}

export interface Pools {
  runTests: (this: Pools, specs: Spec[], ...rest: unknown[]) => Promise<unknown>;
  readonly close: unknown;
}

export interface WorkerPool {
  readonly maxWorkers: number;
  setMaxWorkers: (this: WorkerPool, most: number) => void;
  run: (this: WorkerPool, task: { context: { workerId: number } }, ...rest: unknown[]) => Promise<unknown>;
}

interface Remote {
  readonly name?: string;
  readonly objectId?: string;
  readonly value?: Remote;
}

/** An answer of Node's inspector. */
export interface Inspected {
  readonly result?: Remote | Remote[];
  readonly internalProperties?: Remote[];
}

interface Server {
  readonly config: {
    test?: { reporters?: ReporterEntry | ReporterEntry[] };
    configFile?: string;
    mode: string;
    root: string;
    inlineConfig: { configLoader?: string };
  };
}

export interface Vitest {
  readonly config: {
    root: string;
    shard?: object;
    bail?: number;
    reporters: ReporterEntry[];
    testNamePattern?: RegExp;
    sequence: { sequencer: new () => object };
  };
  readonly reporters: Reporter[];
  readonly pool?: Pools;
  readonly isCancelling: boolean;
  readonly state: { getFiles(): VitestTask[] };
  readonly vite?: Server;
  readonly server: Server;
  readonly import?: (name: string) => Promise<{ default: new (options: object) => Reporter }>;
  readonly runner: { executeId: NonNullable<Vitest['import']> };
  readonly specifications?: { getRelevantTestSpecifications: Vitest['filterTestsBySource'] };
  filterTestsBySource: (...args: unknown[]) => Promise<Spec[]>;
}
