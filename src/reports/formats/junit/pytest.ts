// Some releases of pytest-rerunfailures leave an empty `testcase` for each attempt before a test's last.
import { groupBy } from '../../../base/lists.js';
import { isSuite, type Case, type Suite } from '../../model.js';

type Child = Suite | Case;

/**
 * A session's tests, each once. `counted` is pytest's own number of tests. It leaves out the attempts, and so tells
 * them from a test that simply ran twice, as under xdist's `--dist each`.
 */
export function withoutReruns(children: readonly Child[], counted: number): readonly Child[] {
  if (!(counted < children.length)) return children;
  const keyOf = (child: Child): Suite | string => (isSuite(child) ? child : [...child.names, child.name].join('\0'));
  const attempts = groupBy(children, keyOf);
  return children.flatMap((child): Child | Child[] => {
    const same = attempts.get(keyOf(child)) ?? [];
    if (same.length < 2 || isSuite(child) || child.outcome !== 'passed') return child;
    if (child !== same.at(-1)) return [];
    return same.every(({ outcome }) => outcome === 'passed') ? { ...child, flaky: child.flaky ?? '' } : child;
  });
}
