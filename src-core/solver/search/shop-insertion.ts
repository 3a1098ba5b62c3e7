import { joinOrders } from '../../model/order.ts';
import type { WeightRule } from '../../model/run.ts';
import type { Shop } from '../problem/shop.ts';
import type { Task } from '../tasks/task.ts';
import { LinePricer } from '../timing/line-pricer.ts';
import { PassPricer } from '../timing/pass-pricer.ts';
import { isOnePass } from '../timing/pass-times.ts';
import type { Pricer } from '../timing/pricer.ts';
import { insertionQueue } from './paper-insertion.ts';

/** A price is exact unless the insertion shifts some job past this many others. */
const CORRIDOR_JOBS = 30;

/**
 * The paper's §5 on any number of machines and under any rules: each job in turn goes to the first
 * position, on the first machine, where it adds least. Jobs with a latest end go first, or there
 * might be no room left for them. `draft` is given a way to ask for the order so far.
 */
export function* insertOnMachines(
  shop: Shop,
  rule: WeightRule,
  draft: (orderSoFar: () => number[], work: number) => void,
): Task<number[]> {
  const { machines } = shop;
  const pricers = machines.map((problem) => {
    const pricer: Pricer = isOnePass(problem)
      ? new PassPricer(problem)
      : new LinePricer(problem, CORRIDOR_JOBS);
    pricer.load(problem.lockFrame);
    return pricer;
  });
  const orderSoFar = (): number[] =>
    joinOrders(pricers.map(({ jobs, count }) => jobs.subarray(0, count)));
  const framed = new Set(machines.flatMap(({ lockFrame }) => lockFrame));
  const isFree = (job: number): number => Number(shop.instance.jobs[job].latestEnd === Infinity);
  const queue = insertionQueue(machines[0], rule).filter((job) => !framed.has(job));

  for (const job of queue.sort((a, b) => isFree(a) - isFree(b))) {
    const stretch = Int32Array.of(job);
    let best = {
      m: machines.findIndex(({ barred }) => !barred[job]),
      position: -1,
      added: Infinity,
    };
    for (const [m, pricer] of pricers.entries()) {
      for (let position = 0; position <= pricer.count && !machines[m].barred[job]; position++) {
        const limit = pricer.cost + best.added;
        if (pricer.floorOfReplacing(position, position, stretch, 0, 1) >= limit) continue;
        const cost = pricer.price(position, position, stretch, 1, limit);
        if (cost < limit) best = { m, position, added: cost - pricer.cost };
      }
      const work = pricer.work + 20 * pricer.count;
      pricer.work = 0;
      draft(orderSoFar, work);
      yield work;
    }
    const pricer = pricers[best.m];
    const position = best.position < 0 ? pricer.count : best.position;
    pricer.load([...pricer.jobs.subarray(0, pricer.count)].toSpliced(position, 0, job));
  }
  return orderSoFar();
}
