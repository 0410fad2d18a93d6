// Cuts a plan's pieces into the batches of a queue: large ones first, so that small ones are left to even out the end.
import { sumOf } from '../base/numbers.js';
import { MAX_BATCHES } from '../model/plan.js';
import { contiguous } from './algorithms/contiguous.js';
import { emptyBoard, lightest, packingOf, place } from './algorithms/lanes.js';
import { rebalance } from './algorithms/rebalance.js';
import { problemOf, type Terms } from './make-pieces.js';
import { heaviestFirst, type Packing, type Piece } from './piece.js';

/** A listing and a claim, at about 200 ms each. */
export const CLAIM_SECONDS = 0.4;

/** Each round's batches are this much of the size of those before. */
const SHRINK = 0.6;
const ROUNDS = { least: 4, most: 8 };
/** The share of a shard's time that further rounds may spend on claims and starts. */
const MOST_COST = 0.045;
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

/** The first pieces, enough to fill `count` batches. What a piece has beyond a batch's size fills no other batch. */
function fillRound(pieces: readonly Piece[], count: number, roundsLeft: number): number {
  const size = (shareOfRest(roundsLeft) * sumOf(pieces, ({ weight }) => weight)) / count;
  let [taken, space] = [0, size * count];
  for (const { weight } of pieces) {
    if (taken >= count && weight / 2 >= space) break;
    space -= Math.min(weight, size);
    taken++;
  }
  return roundsLeft === 1 ? pieces.length : taken;
}

function packRound(pieces: readonly Piece[], count: number, terms: Terms): Packing {
  if (terms.settings.algorithm === 'contiguous') return contiguous(problemOf(pieces, terms), count);
  // Two parts of one item must not share a batch, and no other family matters here.
  const board = emptyBoard(count, 1, Infinity);
  for (const piece of pieces) {
    const own = piece.items.some(({ only, except }) => only ?? except) ? piece : { ...piece, family: undefined };
    place(board, lightest(board, own), own);
  }
  rebalance(board);
  return packingOf(board);
}

/** The pieces of each batch, in no order. `count` is the number of shards that have work. */
export function batchesOf(pieces: readonly Piece[], count: number, rounds: number, terms: Terms): Packing {
  const { algorithm } = terms.settings;
  const isAlike = algorithm === 'round-robin' || pieces.every(({ weight }) => weight === 0);
  const weighed = isAlike ? pieces.map((piece) => ({ ...piece, weight: piece.items.length })) : pieces;
  let rest = weighed.toSorted(algorithm === 'contiguous' ? (a, b) => a.rank - b.rank : heaviestFirst);
  const batches: (readonly Piece[])[] = [];
  // Each shard also claims a seat. Both kinds of claim together stay within half of what GitHub lists.
  for (let left = Math.min(rounds, Math.floor(MAX_BATCHES / count) - 1); rest.length > 0; left--) {
    const taken = fillRound(rest, count, left);
    batches.push(...packRound(rest.slice(0, taken), count, terms).filter((batch) => batch.length > 0));
    rest = rest.slice(taken);
  }
  return batches;
}
