// What a run that failed still owed of its items. A later attempt must not take the rest of an item for passed.
import { groupBy } from '../base/lists.js';
import type { ItemResult } from '../model/results.js';
import type { PluginEvent } from './plugin/protocol.js';

/** `timesOffered` counts the batches and starts that have an item, since each owes it a run. */
export function withOwed(
  items: readonly ItemResult[],
  events: readonly PluginEvent[],
  idOf: (file: string) => string | undefined,
  timesOffered: (id: string) => number,
): ItemResult[] {
  const byId = groupBy(events, (event) => ('file' in event && event.file !== undefined ? idOf(event.file) : undefined));
  return items.map((item) => {
    const own = byId.get(item.id) ?? [];
    const countOf = (type: PluginEvent['type']): number => own.filter((event) => event.type === type).length;
    const due = own.filter((event) => event.type === 'due');
    const isShort =
      due.length < Math.max(1, timesOffered(item.id)) || countOf('end') < due.filter(({ names }) => !names).length;
    // What failed outside its tests, such as a hook, may need any of them in order to fail again.
    if (isShort || countOf('error') > 0) return { ...item, cut: true };
    const reported = groupBy(own, (event) => (event.type === 'test' ? (event.was ?? event.name) : undefined));
    const owed = due.flatMap(({ names = [] }) => names).filter((name) => !reported.get(name)?.pop());
    return owed.length > 0 ? { ...item, owed } : item;
  });
}
