// gotestsum runs each failed test or subtest again in a `go test` of its own.

/** What one run of a package says of its tests and subtests, by their full names. */
export interface GoEndings {
  readonly failed: readonly string[];
  readonly passed: readonly string[];
}

/** A panic keeps the package's later tests from running, which no retry of one test makes good. */
export function isPanic(output: string | undefined): boolean {
  return output?.startsWith('panic: ') === true;
}

export function topLevelOf(fullName: string): string {
  return fullName.split('/', 1)[0] ?? fullName;
}

/**
 * The failures of one package that no retry has made good. A retry of `TestA/x` passes `TestA` too, although `TestA/y`
 * may still fail, so a test has recovered only when every failed name under it has passed.
 */
export class OpenFailures {
  private readonly byTest = new Map<string, Set<string>>();

  constructor(failed: readonly string[] = []) {
    this.add(failed);
  }

  add(failed: readonly string[]): void {
    for (const name of failed) {
      const test = topLevelOf(name);
      this.byTest.set(test, (this.byTest.get(test) ?? new Set<string>()).add(name));
    }
  }

  hasFailedBefore(test: string): boolean {
    return this.byTest.has(test);
  }

  /** Takes in a retry of `test`, and tells whether it has now recovered. */
  retry(test: string, { failed, passed }: GoEndings): boolean {
    const open = this.byTest.get(test);
    for (const name of passed) open?.delete(name);
    // With -count, one run can both pass and fail a test.
    this.add(failed);
    return open?.size === 0;
  }
}
