/** The action's outputs. They feed `action.yml` and the reference page. */
export const SPLIT_OUTPUTS = {
  'test-files': "This shard's items, separated by spaces and quoted for a POSIX shell where needed.",
  'test-files-json': 'The same items as a JSON array.',
  'test-files-path': 'The path of a file with the same items, one a line. It has no size limit.',
  'test-args': 'With `runner`: the arguments that select exactly those items.',
  'has-tests': '`true`, or `false` if this shard is empty and must not start the runner.',
  'shard-matrix': 'The non-empty shards as a JSON array, such as `[1,2,3]`. It is never empty.',
  'total-shards': 'The length of `shard-matrix`.',
  'shard-matrix-include': 'The same shards as `[{"shard":1,"label":"…","seconds":312}]`, for `matrix.include`.',
  'estimated-seconds':
    "This shard's estimate, or the slowest shard's when planning only. With no timings it is only a weight.",
  'plan-id': 'A digest of the assignment. It is the same in every job of a run.',
  'plan-path': "The path of the plan's JSON file.",
  'cache-hit': '`true` if the store had timings when the plan was made.',
} as const;

export const MERGE_OUTPUTS = {
  saved: '`true` if timings were saved.',
  changed: 'How many timing entries this run changed.',
  complete: '`true` if the audit found nothing.',
  flaky: 'How many tests failed and then passed.',
  'timings-path': 'The path of the merged timings as `{"id": seconds}`, which is a valid `timings-file`.',
  'junit-path': 'The path of one JUnit XML file for all shards.',
  'html-path': 'The path of a self-contained HTML report.',
} as const;
