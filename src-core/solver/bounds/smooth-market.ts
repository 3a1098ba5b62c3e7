import type { Problem } from '../problem/problem.ts';
import { wholeEdges, type SharedTime } from '../transport/share-time.ts';
import { TimePrices } from './time-prices.ts';

/** A price is flat within a period, so the market has more of them than the transport. */
const PERIODS_PER_PERIOD = 3;

/** The market whose prices join those of a transport, at the middles of its periods, by straight lines. */
export function smoothMarket(
  problem: Problem,
  { edges, prices, middles, capacity }: SharedTime,
): TimePrices {
  const periods = edges.length - 1;
  const fine = wholeEdges(PERIODS_PER_PERIOD * periods, (share) => {
    const k = Math.min(periods - 1, Math.floor(share * periods));
    return edges[k] + (share * periods - k) * (edges[k + 1] - edges[k]);
  });
  const market = new TimePrices(problem, fine, capacity);
  for (let own = 1, k = 0; own < fine.length; own++) {
    const time = (fine[own - 1] + fine[own]) / 2;
    while (middles[k + 1] < time) k++;
    const share = Math.max(0, (time - middles[k]) / (middles[k + 1] - middles[k]));
    market.prices[own] = Math.max(0, prices[k] + share * (prices[k + 1] - prices[k]));
  }
  return market;
}
