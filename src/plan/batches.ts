// Cuts a plan's pieces into the batches of a queue: large ones first, so that small ones are left to even out the end.
import { sumOf } from '../base/numbers.js';
import { MAX_BATCHES, type PlanSettings } from '../model/plan.js';
import { heaviestFirst, type Packing, type Piece } from './piece.js';

/** A listing and a claim, at about 200 ms each. */
export const CLAIM_SECONDS = 0.4;

/** Each round's batches are this much of the size of those before. */
const SHRINK = 0.6;
/** A shard that turns out three times slower is then through its first batch about when the others have done the rest. */
const MOST_AT_FIRST = 0.4;
const ROUNDS = { least: 4, most: 7 };
/** The share of a shard's time that further rounds may spend on claims and starts. */
const MOST_COST = 0.03;
/** With fewer starts than this a queue evens out little, and above this share of a shard's time they cost more than it gains. */
const RESTARTS = { rounds: 3, mostCost: 0.15 };

/** How many batches a shard should get, if it has `seconds` of work and each batch costs `startup` beyond its claim. */
export function roundsFor(seconds: number, startup = 0): number {
  const affordable = 1 + Math.floor((MOST_COST * seconds) / (CLAIM_SECONDS + startup));
  return Math.min(ROUNDS.most, Math.max(startup > 0 ? RESTARTS.rounds : ROUNDS.least, affordable));
}

export function losesByRestarts(seconds: number, startup: number): boolean {
  return (RESTARTS.rounds - 1) * startup > RESTARTS.mostCost * seconds;
}

/** The share of the remaining work that a round takes. With 3 rounds left it is 1 / (1 + 0.6 + 0.36), or 51%. */
function shareOfRest(roundsLeft: number): number {
  return (1 - SHRINK) / (1 - SHRINK ** roundsLeft);
}

/** One shard's pieces in shrinking slices. */
function slicesOf(pieces: readonly Piece[], rounds: number): Piece[][] {
  const slices: Piece[][] = [];
  let [rest, space] = [sumOf(pieces, ({ weight }) => weight), -1];
  for (const piece of pieces) {
    // The first slice stays within its size, and a later one comes as near to it as it can.
    if ((slices.length === 1 ? piece.weight : piece.weight / 2) > space && slices.length < rounds) {
      space = rest * Math.min(slices.length === 0 ? MOST_AT_FIRST : 1, shareOfRest(rounds - slices.length));
      slices.push([]);
    }
    slices.at(-1)?.push(piece);
    space -= piece.weight;
    rest -= piece.weight;
  }
  return slices;
}

/**
 * The pieces of each batch, in no order. They are slices of the fixed plan's shards, so that a queue in which all goes
 * as expected ends as evenly as that plan would.
 */
export function batchesOf(shards: Packing, rounds: number, { algorithm }: PlanSettings): Packing {
  // Each shard also claims a seat. Both kinds of claim together stay within half of what GitHub lists.
  const most = Math.min(rounds, Math.floor(MAX_BATCHES / shards.length) - 1);
  const order = algorithm === 'contiguous' ? (a: Piece, b: Piece): number => a.rank - b.rank : heaviestFirst;
  return shards.flatMap((pieces) => slicesOf(pieces.toSorted(order), most));
}
