import { amount, number } from '../base/format.js';
import { maxOf, meanOf, sumOf } from '../base/numbers.js';
import { namesFlags, option, setting } from '../base/option-names.js';
import { code, plain, say, type Phrase } from '../base/phrase.js';
import { formatSeconds } from '../base/text.js';
import { fixedSeconds, isPart, slowestSeconds, sourcesOf } from '../model/plan-queries.js';
import type { Alternative } from '../model/plan.js';
import { whyNoQueue } from '../plan/settings.js';
import { heavyItemAdvice } from './advice-heavy.js';
import type { RunFacts } from './facts.js';
import { queueGain } from './queue-gain.js';
import type { Advice, Situation } from './situation.js';

/** A smaller share of the slowest shard's time is lost in the noise between two runs. */
const WORTH_SAYING = 0.1;
/** Each added shard pays for a checkout and set-up, so it must save more than that. */
const WORTH_A_SHARD = 60;

/** The one change that would help most. An audit error comes before any of them, and says its own way out. */
export function bestAdvice(facts: RunFacts): Phrase | undefined {
  const { plan, audit } = facts.run;
  if (!plan || audit.missingShards.length > 0 || audit.findings.some(({ level }) => level === 'error'))
    return undefined;
  if (facts.shards.some(({ state }) => state === 'unread')) return unreadAdvice(facts);
  const { balance } = facts;
  if (!balance) return undefined;

  const spans = facts.shards.flatMap(({ legs }) => legs.flatMap((leg) => leg.spans));
  const longest = maxOf(spans, (span) => span.seconds);
  const floor = Math.min(balance.seconds, Math.max(balance.ideal, longest + fixedSeconds(plan)));
  const situation = { facts, plan, balance, floor };
  const [best] = [partsAdvice, heavyItemAdvice, packingAdvice]
    .flatMap((advise) => advise(situation) ?? [])
    .filter(({ saves }) => saves > 0 && saves >= balance.seconds * WORTH_SAYING)
    .sort((a, b) => b.saves - a.saves);
  const queue = queueAdvice(situation);
  const other = workersAdvice(situation) ?? best?.text ?? overheadAdvice(situation);
  if (!queue) return other ?? countAdvice(situation);
  return other && !plain(other).startsWith('Nothing') ? say`${other} ${queue}` : queue;
}

/** It stands beside any other advice, since it mends what no timing can foresee. */
function queueAdvice({ facts, plan }: Situation): Phrase | undefined {
  if (!plan.settings || plan.settings.queue || whyNoQueue(plan.settings) !== undefined) return undefined;
  const gain = queueGain(facts.run, facts.shards);
  if (!gain || gain.fixed - gain.queue < gain.fixed * WORTH_SAYING) return undefined;
  const isOurs = facts.run.results.some((result) => result.exitCode !== undefined);
  const also = isOurs ? [] : say`, which needs ${code(namesFlags() ? 'shardwise run' : 'command')},`;
  return say`With ${code(namesFlags() ? '--queue' : 'queue: true')}${also} this run would have ended about ${formatSeconds(gain.fixed - gain.queue)} sooner, as free shards would have taken over work from slow or late ones.`;
}

function unreadAdvice({ shards }: RunFacts): Phrase | undefined {
  const unread = shards.filter(({ state }) => state === 'unread');
  const legs = unread.flatMap((shard) => shard.legs);
  // A runner that died wrote no report, and its failure is the thing to read.
  if (legs.some((leg) => leg.unexplainedExit)) return undefined;
  const fact = `${amount(unread.length, 'shard')} left no test report, so ${unread.length === 1 ? 'its' : 'their'} times were not learned.`;
  return legs.some((leg) => leg.result.exitCode !== undefined)
    ? say`${fact} Set ${code(option('runner'))}, or point ${code(option('reports'))} at the file that your command writes.`
    : say`${fact} Point ${code(option('reports'))} at the file that your runner writes, or start it with ${code('shardwise run')}.`;
}

/** Every other figure is off until this is right, so it comes first. */
function workersAdvice({ facts, plan }: Situation): Phrase | undefined {
  const legs = facts.shards
    .flatMap((shard) => shard.legs)
    .filter((leg) => leg.result.exact && !leg.result.partial && leg.clock);
  const clock = sumOf(legs, (leg) => leg.clock ?? 0);
  const atOnce = sumOf(legs, (leg) => sumOf(leg.spans, (span) => span.seconds)) / clock;
  if (clock < 5 * legs.length || !(atOnce >= 1.4 * (plan.settings?.workers ?? 1))) return undefined;
  const workers = Math.ceil(atOnce - 0.1);
  return say`Set ${code(setting('workers', workers))}, or your runner's true count. Its reports add up to ${atOnce.toFixed(1)} times its clock time, so it runs tests side by side, and the plan does not count on that.`;
}

function partsAdvice({ facts, plan, balance }: Situation): Advice | undefined {
  const planned = plan.shards.some((shard) => shard.items.some(isPart));
  if (!planned || facts.run.results.some((result) => result.exact)) return undefined;
  const saves = balance.seconds - Math.max(balance.ideal, slowestSeconds(plan));
  const isOurs = facts.run.results.some((result) => result.exitCode !== undefined);
  const step = isOurs ? say`Set ${code(option('runner'))}` : say`Start the tests with ${code('shardwise run')}`;
  const text = say`${step}, to save about ${formatSeconds(saves)}. The plan splits heavy items, but a list of files can only run them whole.`;
  return { saves, text };
}

function packingAdvice({ facts, plan, balance, floor }: Situation): Advice | undefined {
  const saves = balance.seconds - floor;
  const gain = `about ${formatSeconds(saves)}`;
  const { algorithm = 'duration', groupBy, groupSetup } = plan.settings ?? {};
  const { measured, estimated } = sourcesOf(plan);
  // Shards that claim their work differ in time because they start or run differently.
  if (plan.batches) return undefined;
  if (algorithm === 'owner') {
    const team = code(balance.slowest.label ?? `shard ${balance.slowest.shard}`);
    return {
      saves,
      text: say`${team} takes longest. A ${code(option('target-time'))} near ${formatSeconds(floor)}, with enough ${code(option('shards'))}, would give it more shards and save ${gain}.`,
    };
  }
  if (algorithm !== 'duration' && (algorithm !== 'contiguous' || measured > 0)) {
    return {
      saves,
      text: say`${code(setting('algorithm', 'duration'))} would save ${gain} over ${code(algorithm)}, if no item depends on its neighbours.`,
    };
  }
  if (groupBy !== undefined && groupSetup === undefined && plan.facts?.bound.kind === 'group') {
    return {
      saves,
      text: say`Set ${code(option('group-setup'))}, so that the group ${code(plan.facts.bound.id ?? '')} may spill to other shards. That would save up to ${formatSeconds(saves)}.`,
    };
  }
  const slowest = plan.shards[balance.slowest.shard - 1]?.items ?? [];
  const slower = new Set(facts.slower.map(({ id }) => id));
  const guessed = slowest.some((item) => item.source === 'estimated');
  if (!guessed && !slowest.some((item) => slower.has(item.id))) return undefined;
  const cause = guessed
    ? `${amount(estimated, 'item')} had no timing`
    : `${amount(slower.size, 'item')} ran slower than before`;
  const text = facts.run.saved
    ? say`Nothing to change. ${cause}; the timings just saved can take up to ${formatSeconds(saves)} off the next run.`
    : say`${cause}, which cost up to ${formatSeconds(saves)}. Plans will know better once a run on the default branch saves its timings.`;
  return { saves, text };
}

/** The plan can meet a target that the clock misses, if each shard takes time that the plan does not know of. */
function overheadAdvice({ facts, plan }: Situation): Phrase | undefined {
  const { targetTime, overhead = 0 } = plan.settings ?? {};
  const timed = facts.shards.filter(({ clock, actual }) => clock !== undefined && actual !== undefined);
  if (targetTime === undefined || maxOf(timed, ({ clock = 0 }) => clock) <= targetTime) return undefined;
  const unseen = meanOf(timed, ({ clock = 0, actual = 0 }) => clock - actual);
  if (unseen < Math.max(1, targetTime * WORTH_SAYING)) return undefined;
  if (facts.run.results.some(({ exitCode }) => exitCode !== undefined)) {
    return say`Nothing to change. Each shard took about ${formatSeconds(unseen)} more than the plan knew of, and so the run missed ${code(option('target-time'))}. Plans learn that time from runs on the default branch.`;
  }
  return say`Set ${code(setting('overhead', `${Math.round(overhead + unseen)}s`))}. By the clock, each shard took about ${formatSeconds(unseen)} more than the plan knows of, and so the run missed ${code(option('target-time'))}.`;
}

function cost(own: Alternative, other: Alternative): string {
  if (other.billedMinutes === own.billedMinutes) return 'for the same billed minutes';
  return `for ${amount(other.billedMinutes, 'billed minute')} instead of ${number(own.billedMinutes)}`;
}

function countAdvice({ facts, plan, balance }: Situation): Phrase {
  const now = slowestSeconds(plan);
  const options = balance.slowest.predicted === undefined ? [] : (plan.facts?.alternatives ?? []);
  const own = options.find(({ shards }) => shards === plan.shards.length);
  const cheaper = options.find(
    (other) =>
      own && other.seconds <= now * 1.02 && other.billedMinutes < own.billedMinutes && other.shards < own.shards,
  );
  if (own && cheaper) {
    return say`Use ${amount(cheaper.shards, 'shard')} instead of ${own.shards}: the run would be as fast, ${cost(own, cheaper)}.`;
  }
  const quicker = options.findLast(({ shards }) => shards > plan.shards.length && shards <= plan.shards.length * 2);
  if (
    own &&
    quicker &&
    plan.facts?.targetMet !== true &&
    now - quicker.seconds >= Math.max(WORTH_A_SHARD, now * WORTH_SAYING)
  ) {
    // Unless `overhead` tells of it, the planner takes another job's start for free.
    const setUp = plan.settings?.overhead ? '' : ", not counting each job's set-up";
    return say`To finish sooner, add shards: ${quicker.shards} would take about ${formatSeconds(quicker.seconds)}, ${cost(own, quicker)}${setUp}.`;
  }
  if (plan.batches) return ['Nothing to change: the shards take work as they become free.'];
  if (balance.seconds - balance.ideal < balance.seconds * WORTH_SAYING) {
    return [`Nothing to change${balance.shards > 1 ? ': the shards finish together' : ''}.`];
  }
  const cut = facts.failures.length > 0 ? 'Failures and run-to-run noise' : 'Run-to-run noise';
  return say`No setting would help much. ${cut} can explain the gap to the ideal.`;
}
