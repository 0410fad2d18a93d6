import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FormatError, NewerFormatError } from '../../src/base/errors.js';
import { suiteKey } from '../../src/base/keys.js';
import { parseResult } from '../../src/model/result-format.js';

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));
const V1 = fixture('result-v1');

it.each(['result-v1', 'result-v1-stopped', 'result-v1-rerun'])('opens %s whole', (name) => {
  expect(parseResult(fixture(name))).toEqual(fixture(name));
});

it('tells a later version from a broken result', () => {
  expect(() => parseResult({ version: 2 })).toThrow(NewerFormatError);
  expect(() => parseResult({ ...V1, shard: 257 })).toThrow(/^shard is wrong/);
  expect(() => parseResult({ ...V1, items: [{ ...V1.items[0], seconds: -1 }] })).toThrow(/^items.0.seconds is wrong/);
});

it('answers any value in any field with a result of the same types, or a FormatError', () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(V1)), fc.jsonValue(), (field, value) => {
      try {
        return typeof parseResult({ ...V1, [field]: value })[field] === typeof V1[field];
      } catch (error) {
        return error instanceof FormatError;
      }
    }),
    { seed: 3, numRuns: 1000 },
  );
});

it('gives suites keys that differ, are safe anywhere, and never change', () => {
  fc.assert(
    fc.property(
      fc.uniqueArray(fc.string({ minLength: 1, unit: fc.constantFrom(...'aA./\\:-_ é') }), {
        minLength: 2,
        maxLength: 2,
      }),
      (names) => {
        const [a, b] = names.map(suiteKey);
        return a !== b && /^[a-z0-9-][a-z0-9_~-]*$/.test(a);
      },
    ),
    { seed: 3, numRuns: 1000 },
  );
  expect(['default', 'Unit Tests'].map(suiteKey)).toEqual(['default', 'unit-tests~dada9f6298ae']);
});
