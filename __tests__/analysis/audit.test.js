import { expect, it } from 'vitest';
import { latestResults } from '../../src/analysis/attempts.js';
import { audit } from '../../src/analysis/audit.js';

const planOf = (...shards) => ({
  version: 1,
  id: 'p',
  shards: shards.map((items, index) => ({
    shard: index + 1,
    seconds: 1,
    items: items.map((item) => (item.id ? item : { id: item })),
  })),
});
const ran = (id, ...names) => ({
  id,
  seconds: 1,
  outcome: 'passed',
  tests: names.map((name) => ({ name, seconds: 1, outcome: 'passed' })),
});
let serial = 0;
const result = (shard, items, rest) => ({
  id: String(++serial),
  planId: 'p',
  shard,
  attempt: 1,
  leg: '',
  exact: true,
  items,
  ...rest,
});
const findings = (plan, results, verify) =>
  audit({ plan, results }, verify).findings.map(({ kind, level }) => `${level} ${kind}`);

const WHOLE = planOf(['a'], ['b'], []);
const SPLIT = planOf([{ id: 'a', only: ['x'] }], [{ id: 'a', except: ['x'] }]);

it.each([
  ['a whole run whose empty shard is silent', WHOLE, [result(1, [ran('a')]), result(2, [ran('b')])], []],
  [
    'two legs',
    WHOLE,
    ['', 'mac'].flatMap((leg) => [result(1, [ran('a')], { leg }), result(2, [ran('b')], { leg })]),
    [],
  ],
  ['shards on different systems', WHOLE, [result(1, [ran('a')]), result(2, [ran('b')], { leg: 'mac' })], []],
  [
    'a leg that lacks a shard',
    WHOLE,
    [result(1, [ran('a')]), result(1, [ran('a')], { leg: 'mac' }), result(2, [ran('b')])],
    ['warning uneven-legs'],
  ],
  [
    'a filter that matched nothing',
    WHOLE,
    ['a', 'b'].map((id, at) => result(at + 1, [{ ...ran(id), outcome: 'skipped' }])),
    ['warning nothing-ran'],
  ],
  [
    'a list of files from a plan that leaves some to the runner',
    { ...WHOLE, origin: { open: true } },
    [result(1, [ran('a')]), result(2, [ran('b')], { exact: false })],
    ['error different-tests'],
  ],
  [
    'legs whose views differ crosswise',
    WHOLE,
    [
      ['x', 'y'],
      ['y', 'x'],
    ].flatMap((views, leg) =>
      views.map((view, at) => result(at + 1, [ran('ab'[at])], { view, leg: `os${leg} #${2 * leg + at}` })),
    ),
    ['error different-tests'],
  ],
  ['a missing shard', WHOLE, [result(1, [ran('a')])], ['error missing-shard']],
  ['another plan', WHOLE, [result(1, [ran('a')]), result(2, [ran('b')], { planId: 'q' })], ['error different-plans']],
  ...[
    ['one', [{}], ['error different-plans']],
    ['both', [{}, {}], []],
  ].map(([who, again, findings]) => [
    `two jobs that look alike on different plans, after a re-run of ${who}`,
    WHOLE,
    [
      result(1, [ran('a')]),
      ...[{}, { planId: 'q' }].map((rest) => result(2, [ran('b')], rest)),
      ...again.map(() => result(2, [ran('b')], { attempt: 2 })),
    ],
    findings,
  ]),
  ['results with no plan', undefined, [result(1, [ran('a')])], ['error no-plan']],
  ['an item in no report', WHOLE, [result(1, [ran('a')]), result(2, [])], ['warning unreported-item']],
  [
    'an empty shard that ran everything',
    WHOLE,
    [result(1, [ran('a')]), result(2, [ran('b')]), result(3, [ran('a'), ran('b')])],
    ['warning double-run'],
  ],
  [
    'an item that another shard only skipped',
    WHOLE,
    [result(1, [ran('a')]), result(2, [ran('b'), { ...ran('a'), outcome: 'skipped' }])],
    [],
  ],
  [
    'always-run items',
    planOf([{ id: 's', always: true }], [{ id: 's', always: true }]),
    [result(1, [ran('s')]), result(2, [ran('s')])],
    [],
  ],
  ['parts', SPLIT, [result(1, [ran('a', 'x')]), result(2, [ran('a', 'y')])], []],
  ['a part whose tests are gone', SPLIT, [result(1, []), result(2, [ran('a', 'y')])], []],
  [
    'a split item run whole from a list',
    SPLIT,
    [result(1, [], { exact: false }), result(2, [ran('a', 'x', 'y')], { exact: false })],
    [],
  ],
  [
    'a part that a list left out',
    SPLIT,
    [result(1, [], { exact: false }), result(2, [ran('a', 'y')])],
    ['error skipped-part'],
  ],
  [
    'a part that also ran with the rest',
    SPLIT,
    [result(1, [ran('a', 'x')]), result(2, [ran('a', 'x', 'y')])],
    ['warning double-run'],
  ],
])('judges %s', (_, plan, results, expected) => {
  expect(findings(plan, results)).toEqual(expected);
  expect(findings(plan, results, 'strict')).toEqual(expected.map((finding) => finding.replace('warning', 'error')));
  expect(findings(plan, results, 'off')).toEqual(expected.map((finding) => finding.replace('error', 'warning')));
});

it("keeps each leg's latest attempt, and a doubled upload once", () => {
  const [old, latest, other] = [
    result(1, []),
    result(1, [], { attempt: 10 }),
    result(1, [], { leg: 'mac', attempt: 2 }),
  ];
  expect(latestResults([other, latest, old, latest])).toEqual([latest, other]);
});
