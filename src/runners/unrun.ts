// What a run that failed still owed of its items. A later attempt must not take the rest of an item for passed.
import { groupBy } from '../base/lists.js';
import type { ItemResult } from '../model/results.js';
import type { PluginEvent } from './plugin/protocol.js';

/** `held` says how many of the shard's batches have an item, since each owes it a run. */
export function withUnrun(
  items: readonly ItemResult[],
  events: readonly PluginEvent[],
  idOf: (file: string) => string | undefined,
  held: (id: string) => number,
): ItemResult[] {
  const byId = groupBy(events, (event) =>
    event.type === 'due' || event.type === 'end' || event.type === 'test' ? idOf(event.file) : undefined,
  );
  return items.map((item) => {
    const own = byId.get(item.id) ?? [];
    const due = own.filter((event) => event.type === 'due');
    const runs = due.filter(({ names }) => !names).length;
    if (due.length < Math.max(1, held(item.id)) || own.filter(({ type }) => type === 'end').length < runs)
      return { ...item, cut: true };
    const reported = groupBy(own, (event) => (event.type === 'test' ? (event.was ?? event.name) : undefined));
    const unrun = due.flatMap(({ names = [] }) => names).filter((name) => !reported.get(name)?.pop());
    return unrun.length > 0 ? { ...item, unrun } : item;
  });
}
