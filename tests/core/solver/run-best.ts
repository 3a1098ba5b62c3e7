import { type Search } from '../../../src-core/plans/what-if/trial.ts';
import { orderFromKeys } from '../../../src-core/model/order.ts';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { defaultSettings, type Method } from '../../../src-core/model/run.ts';
import {
  toShop,
  firstFindings,
  isProven,
  Lane,
  pool,
  solutionOf,
  type Shop,
} from '../../../src-core/solver/index.ts';

/** `best` as the app runs it, with its lanes on this thread. */
export function runBest(shop: Shop, iterations: number, threads = 1, start: number[] = []) {
  const settings = { ...defaultSettings(threads), timeLimit: null, iterations };
  const first = firstFindings(shop, settings, start);
  const lanes = Array.from(
    { length: threads },
    (_, index) => new Lane(shop, { settings, index, first }, () => 0),
  );
  let best = first;
  for (let round = 0; round < iterations && !isProven(best); round++)
    best = pool(lanes.map((lane) => lane.runRound(best, 0, Infinity).findings));
  return solutionOf(shop, lanes[0].settleRound(best, Infinity, Infinity).findings, 'best', 0);
}

/** `given` or `paper`. Null where its order is not possible. */
export function runMethod(shop: Shop, method: Method) {
  const settings = { ...defaultSettings(1), method };
  const first = firstFindings(shop, settings, []);
  const { findings } = new Lane(shop, { settings, index: 0, first }, () => 0).runRound(
    first,
    Infinity,
    Infinity,
  );
  return findings.cost < shop.breachCost ? solutionOf(shop, findings, method, 0) : null;
}

/** A what-if's search as the app runs it, with its lane on this thread. */
export function steadySearch(iterations: number): Search {
  return async (input, _, { order, maxMoves, movePrice = 0 }) => {
    const shop = toShop(requireInstance(input));
    const keep = { order: orderFromKeys(shop.instance, order), maxMoves, movePrice, frozen: [] };
    const settings = { ...defaultSettings(1), timeLimit: null, iterations };
    const first = firstFindings(shop, settings, [], keep);
    const lane = new Lane(shop, { settings, index: 0, first, keep }, () => 0);
    let report = { findings: first, isDone: false };
    for (let round = 0; round < iterations && !report.isDone; round++)
      report = lane.runRound(report.findings, 0, Infinity);
    return solutionOf(shop, report.findings, 'best', 0).schedule;
  };
}
