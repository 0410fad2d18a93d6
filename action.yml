# Written by `npm run generate` from src/options/. Edit it there.
name: Shardwise
description: Split a test suite over parallel jobs so that they finish together. No server, no token, no skipped test.
author: The Shardwise authors
branding:
  icon: bar-chart-2
  color: blue
inputs:
  mode:
    description: Plan and record a shard, or merge the results of a run. One of `split`, `merge`.
    default: split
  name:
    description: 'The suite. Each has its own timings, plan and results. Default: `default`; in merge, all.'
  shard:
    description: "This job's shard, from 1: `2` or `2/4`. Omit it to plan only."
  shards:
    description: How many shards, up to 256. With a target, the most allowed.
  command:
    description: Run this shard with this shell command, as a `run:` step would. Planning reads it too.
  queue:
    description: Shards claim batches of tests as they become free. It needs `command` or `shardwise run`. One of `true`, `false`.
    default: 'false'
  rerun:
    description: 'What a later attempt runs: the whole shard, or only what did not pass. One of `shard`, `failed`.'
    default: shard
  target-time:
    description: Use the fewest shards that finish within this time.
  max-items:
    description: Use the fewest shards that hold at most this many items.
  overhead:
    description: The fixed time of each shard, such as checkout and install.
    default: '0'
  workers:
    description: How many items run at once inside a shard.
    default: '1'
  tests:
    description: "Globs of the test files; `!` excludes. A list. Default: the runner's, else common patterns."
  items-file:
    description: A file with one id a line, instead of `tests`. Ids need not be files.
  working-directory:
    description: Where ids and globs are rooted.
    default: '.'
  if-no-tests:
    description: What to do if no item is found. One of `error`, `warn`, `ignore`.
    default: error
  reports:
    description: Globs of this shard's test reports. In merge, reports to import as one run. A list.
  timings-file:
    description: Globs of reports or other tools' timing files, for items that the store does not know. A list.
  store:
    description: 'Where timings and results live: `github` (cache and artifacts; action only) or a folder.'
    default: github
  plan-file:
    description: Follow this plan instead of making one.
  algorithm:
    description: How items are assigned. One of `duration`, `contiguous`, `round-robin`, `hash`, `complexity`, `owner`.
    default: duration
  order:
    description: 'The order inside a shard. One of `path`, `slowest-first`, `shuffle`. Default: `path`; `slowest-first` if `workers` > 1.'
  seed:
    description: 'The seed of `order: shuffle`.'
  group-by:
    description: 'Keep items with one key on one shard: `directory`, `owner` or a `/regex/` whose captures are the key.'
  group-setup:
    description: A group's set-up time. With it, a group may spill to more shards, and each pays it.
  always-run:
    description: Globs of items that run first on every non-empty shard. A list.
  runner:
    description: 'The test runner, for its list of tests, exact arguments and parts. One of `jest`, `vitest`, `mocha`, `playwright`, `node`, `cypress`, `pytest`, `rspec`, `minitest`, `go`, `phpunit`, `maven`, `gradle`, `sbt`. Default: inferred from the command.'
  split-heavy:
    description: 'Split heavy items by test, for `command` or `shardwise run`: `off`, `auto`, or the time above which one may be.'
    default: 'off'
  keep-whole:
    description: Globs of items that are never split. A list.
  owners:
    description: Select items by their CODEOWNERS owner. `*` also matches `/`, and `!` excludes. A list.
  ownership:
    description: Select items with any number of owners, just one, or several. One of `any`, `sole`, `shared`.
    default: any
  default-owner:
    description: The owner of items that have none.
  require-owner:
    description: Fail if an item has no owner. One of `true`, `false`.
    default: 'false'
  codeowners:
    description: 'The CODEOWNERS file. Default: in `.github/`, the root, or `docs/`.'
  verify:
    description: "Which of the audit's findings fail the merge: all, those that mean tests did not run, or none. One of `strict`, `on`, `off`."
    default: 'on'
  leg:
    description: 'Tells apart jobs that run the same shard. A matrix needs it only with `queue`. Default: the operating system.'
  matrix-job:
    description: "The job's place in its matrix. GitHub fills it in; do not set it. Default: from `strategy`."
    default: ${{ strategy.job-index }}/${{ strategy.job-total }}
outputs:
  test-files:
    description: This shard's items, separated by spaces and quoted for a POSIX shell where needed.
  test-files-json:
    description: The same items as a JSON array.
  test-files-path:
    description: The path of a file with the same items, one a line. It has no size limit.
  test-args:
    description: 'With `runner`: the arguments that select exactly those items.'
  has-tests:
    description: '`true`, or `false` if this shard is empty and must not start the runner.'
  shard-matrix:
    description: The non-empty shards as a JSON array, such as `[1,2,3]`. It is never empty.
  total-shards:
    description: The length of `shard-matrix`.
  shard-matrix-include:
    description: The same shards as `[{"shard":1,"label":"…","seconds":312}]`, for `matrix.include`.
  estimated-seconds:
    description: This shard's estimate, or the slowest shard's when planning only. With no timings it is only a weight.
  plan-id:
    description: A digest of the assignment. It is the same in every job of a run.
  plan-path:
    description: The path of the plan's JSON file.
  cache-hit:
    description: '`true` if the store had timings when the plan was made.'
  saved:
    description: 'Merge: `true` if timings were saved.'
  changed:
    description: 'Merge: How many timing entries this run changed.'
  complete:
    description: 'Merge: `true` if the audit found nothing.'
  timings-path:
    description: 'Merge: The path of the merged timings as `{"id": seconds}`, which is a valid `timings-file`.'
  junit-path:
    description: 'Merge: The path of one JUnit XML file for all shards.'
  html-path:
    description: 'Merge: The path of a self-contained HTML report.'
runs:
  using: node24
  main: dist/action/index.js
  post: dist/action/index.js
  post-if: always()
