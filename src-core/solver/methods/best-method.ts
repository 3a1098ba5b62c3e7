import { joinOrders, NEXT_MACHINE, splitOrder } from '../../model/order.ts';
import { MOST_JOBS_FOR_SUBSETS } from '../bounds/every-subset.ts';
import { splitIntoParts, type Part } from '../problem/parts.ts';
import { plainProblem } from '../problem/shop.ts';
import {
  isProven,
  offerBound,
  offerOrder,
  splitBound,
  type Findings,
  type ShopContext,
} from '../tasks/findings.ts';
import { interleave, type Task } from '../tasks/task.ts';
import { shopCost } from '../timing/best-times.ts';
import { plainMethod } from './plain-method.ts';
import { shopMethod } from './shop-method.ts';

/** One lane's share of `best`. Machines that share no job are solved and proven apart. */
export function bestMethod(context: ShopContext, lane: number, lanes: number): Task {
  const { shop } = context;
  const parts = shop.machines.length > 1 ? splitIntoParts(shop) : [];
  const isWhole = parts.every(({ machines }) => machines.length === shop.machines.length);
  return isWhole ? solveWhole(context, lane, lanes) : solveParts(context, parts, lane, lanes);
}

function solveWhole(context: ShopContext, lane: number, lanes: number): Task {
  const problem = plainProblem(context.shop);
  return problem
    ? plainMethod({ ...context, problem }, lane, lanes)
    : shopMethod(context, lane, lanes);
}

function* solveParts(
  context: ShopContext,
  parts: readonly Part[],
  lane: number,
  lanes: number,
): Task {
  const { shop, best } = context;
  const found = parts.map((part) => ({
    ...findingsIn(part, best.order, shop.machines.length),
    bound: 0,
  }));
  /** The jobs of the parts that are still being worked on. */
  let open = shop.size;
  function* solvePart(part: Part, own: Findings): Task {
    const remainingWork = (): number => (part.shop.size / open) * context.remainingWork();
    // Each lane proves a small part for itself, and so wastes no search on it.
    const role = part.shop.size <= MOST_JOBS_FOR_SUBSETS ? 0 : lane;
    for (const step of solveWhole(
      { ...context, shop: part.shop, best: own, remainingWork },
      role,
      lanes,
    )) {
      if (isProven(own)) break;
      yield step;
    }
    open -= part.shop.size;
    yield 0;
  }

  let known = best.order;
  const sum = (valueOf: (own: Findings) => number): number =>
    found.reduce((total, own) => total + valueOf(own), 0);
  for (const step of interleave(
    parts.map((part, p) => ({ task: solvePart(part, found[p]), share: part.shop.size })),
  )) {
    // Another lane's order is taken part by part, so each keeps the better of the two.
    if (best.order !== known) {
      parts.forEach((part, p) => {
        const { order, cost } = findingsIn(part, best.order, shop.machines.length);
        offerOrder(found[p], order, cost);
      });
    }
    const cost = sum((own) => own.cost);
    if (cost < best.cost) offerOrder(best, wholeOrder(parts, found, shop.machines.length), cost);
    known = best.order;
    best.costBound = Math.max(
      best.costBound ?? 0,
      sum((own) => splitBound(shop, own).cost),
    );
    const isSettled = found.every(isProven) || found.some((own) => own.bound >= shop.breachCost);
    offerBound(best, isSettled ? best.cost : sum((own) => Math.min(own.bound, own.cost)));
    yield step;
  }
}

function findingsIn(
  part: Part,
  order: Int32Array,
  machineCount: number,
): Pick<Findings, 'order' | 'cost'> {
  const numbers = new Map(part.jobs.map((job, index) => [job, index]));
  const orders = splitOrder(order, machineCount);
  const own = Int32Array.from(
    joinOrders(part.machines.map((m) => orders[m])),
    (job) => numbers.get(job) ?? NEXT_MACHINE,
  );
  return { order: own, cost: shopCost(part.shop, own) };
}

function wholeOrder(
  parts: readonly Part[],
  found: readonly Findings[],
  machineCount: number,
): number[] {
  const orders = splitOrder([], machineCount);
  parts.forEach(({ machines, jobs }, p) => {
    splitOrder(found[p].order, machines.length).forEach(
      (own, m) => (orders[machines[m]] = own.map((job) => jobs[job])),
    );
  });
  return joinOrders(orders);
}
