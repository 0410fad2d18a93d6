// The code under test. Each call waits, as it would for a database or a payment service.
import { setTimeout as sleep } from 'node:timers/promises';

const ROUND_TRIP_MS = 100 * (process.env.TIMES_SLOWER ?? 1);
const PRICES = { apple: 30, bread: 250, cheese: 475 };

export async function priceOf(product) {
  await sleep(ROUND_TRIP_MS);
  return PRICES[product];
}

export async function totalOf(cart) {
  let total = 0;
  for (const product of cart) total += await priceOf(product);
  return total;
}
