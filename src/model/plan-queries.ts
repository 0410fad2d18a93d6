import type { Plan, PlannedItem, Shard } from './plan.js';
import type { Result } from './results.js';

/** Every id of the plan, once. */
export function plannedIds(plan: Plan): string[] {
  const ids = new Set<string>();
  for (const shard of plan.shards) for (const item of shard.items) ids.add(item.id);
  return [...ids];
}

/** The plan's ids, then those that it leaves out on purpose: all that a shard must tell its own from. */
export function knownIds(plan: Plan): string[] {
  return [...new Set([...plannedIds(plan), ...(plan.origin?.leftOut ?? [])])];
}

/** The shards that start the command. If an open plan has no items at all, only the runner can tell, on each of them. */
export function busyShards(plan: Plan): Shard[] {
  const busy = plan.shards.filter((shard) => shard.items.length > 0);
  return busy.length === 0 && plan.origin?.open ? [...plan.shards] : busy;
}

export function slowestSeconds(plan: Plan): number {
  return Math.max(0, ...plan.shards.map((shard) => shard.seconds));
}

export function isPart(item: PlannedItem): boolean {
  return item.only !== undefined || item.except !== undefined;
}

/** The shard's items for a command that cannot run parts: a split item goes whole with its `except` part. */
export function wholeIds(shard: Shard): string[] {
  return shard.items.filter((item) => item.only === undefined).map((item) => item.id);
}

/** A hand-written plan has no facts, but its items still tell. */
export function sourcesOf(plan: Plan): { measured: number; estimated: number } {
  if (plan.facts) return plan.facts;
  const sources = new Map(plan.shards.flatMap(({ items }) => items.map((item) => [item.id, item.source] as const)));
  const measured = [...sources.values()].filter((source) => source === 'measured').length;
  return { measured, estimated: sources.size - measured };
}

/** Without a single timing, a plan's seconds are only weights, and showing them as times would mislead. */
export function hasTimes(plan: Plan): boolean {
  return plan.facts ? plan.facts.measured > 0 : slowestSeconds(plan) > 0;
}

/** The options whose limits the plan exceeds. The first of its notes say why, one for each of these. */
export function missedTargets(plan: Plan): ('target-time' | 'max-items')[] {
  if (plan.facts?.targetMet !== false) return [];
  const { targetTime = Infinity, maxItems = Infinity } = plan.settings ?? {};
  return [
    ...(slowestSeconds(plan) > targetTime ? (['target-time'] as const) : []),
    ...(plan.shards.some(({ items }) => items.length > maxItems) ? (['max-items'] as const) : []),
  ];
}

/** The items that every shard with work runs first. */
export function alwaysItems(plan: Plan): PlannedItem[] {
  return plan.shards.find(({ items }) => items.length > 0)?.items.filter(({ always }) => always) ?? [];
}

/** What a job was to run: its shard's items, or those of the batches that it claimed. */
export function itemsDue(
  plan: Plan,
  { shard = 0, queue }: Partial<Pick<Result, 'shard' | 'queue'>>,
): readonly PlannedItem[] {
  if (!queue) return plan.shards[shard - 1]?.items ?? [];
  const claimed = queue.batches.flatMap((batch) => plan.batches?.[batch - 1]?.items ?? []);
  return queue.batches.length > 0 ? [...alwaysItems(plan), ...claimed] : [];
}

/** What each shard takes before its first test. */
export function fixedSeconds({ settings, facts }: Plan): number {
  return (settings?.overhead ?? 0) + (facts?.startup ?? 0);
}
