import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../../../src-core/base/random.ts';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { joinOrders, splitOrder } from '../../../../src-core/model/order.ts';
import { shopScale } from '../../../../src-core/solver/problem/cost-scale.ts';
import { toShop } from '../../../../src-core/solver/problem/to-shop.ts';
import { completeShopOrder } from '../../../../src-core/solver/search/complete-order.ts';
import { sweep } from '../../../../src-core/solver/search/moves/anneal.ts';
import { PassMoves } from '../../../../src-core/solver/search/moves/pass-moves.ts';
import { Members } from '../../../../src-core/solver/search/population/members.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { shopCost } from '../../../../src-core/solver/timing/best-times.ts';
import { ruledScenarios } from '../ruled-scenarios.ts';
import { runs, scenarioOf } from '../scenarios.ts';

/** Lateness alone, with some releases. The families are none, few, or about one for each job. */
function orderBook(seed: number, machineCount = 1 + (seed & 1) * 2) {
  const random = new Random(seed);
  const size = random.between(5, 26);
  const families = [0, 4, 3 * size][random.below(3)];
  const [unit, span] = [random.below(2) ? 1 : 1 / 7, (30 * size) / machineCount];
  const jobs = Array.from({ length: size }, () => ({
    maxDuration: unit * random.between(1, 50),
    release: random.below(3) ? 0 : unit * random.below(span),
    due: unit * random.below(span),
    tardinessCost: [0.2, 0.5, 2][random.below(3)],
    ...(families > 0 && { family: `F${random.below(families)}` }),
    ...(machineCount > 1 && random.below(3) === 0 && { machines: 'M0|M2' }),
  }));
  const names = [...new Set(jobs.flatMap(({ family }) => family ?? []))];
  const rules = names.flatMap((from) =>
    names
      .filter((to) => to !== from)
      .map((to) => ({ from, to, time: unit * random.below(25), cost: random.below(2) * 4 })),
  );
  const machines = [1, 1, 1.25].map((speed, m) => ({ name: `M${m}`, speed }));
  return scenarioOf(jobs, {
    changeovers: { rules, defaultTime: 0, defaultCost: 0, initialFamily: names[0] ?? '' },
    ...(machineCount > 1 && { machines }),
  });
}

const orderBooks = fc.noBias(fc.nat(1e6)).map((seed) => orderBook(seed));
const underRules = ruledScenarios({ minJobs: 9, maxJobs: 14, machines: [0, 3] }).map((input) => ({
  ...input,
  jobs: input.jobs.map((job) => ({
    ...job,
    earlinessCost: undefined,
    speedupCost: undefined,
    minDuration: undefined,
  })),
}));

function started(input, seed = 1, frozenCounts = []) {
  const shop = toShop(requireInstance(input));
  const order = Int32Array.from(completeShopOrder(shop, []));
  return { shop, order, moves: new PassMoves(shop, order, new Random(seed), frozenCounts) };
}

function presentOrder(moves) {
  moves.forgetBest();
  return moves.bestOrder();
}

function expectWhole(shop, moves) {
  const order = presentOrder(moves);
  const orders = splitOrder(order, shop.machines.length);
  expect(orders.flat().sort((a, b) => a - b)).toEqual([...Array(shop.size).keys()]);
  orders.forEach((jobs, m) =>
    expect(jobs.filter((job) => shop.machines[m].barred[job])).toEqual([]),
  );
  expect(Math.abs(moves.cost - shopCost(shop, order))).toBeLessThanOrEqual(1e-12 * moves.cost);
}

describe.each([
  ['order books', orderBooks],
  ['rules and locks', underRules],
])('on %s', (_, inputs) => {
  test('moves and grafts keep every job where it may run, at the cost that timing it gives', async () => {
    await fc.assert(
      fc.property(inputs, (input) => {
        const { shop, order, moves } = started(input);
        let donor = order;
        for (let round = 0; round < 6; round++) {
          finish(sweep(moves, shopScale(shop)));
          expectWhole(shop, moves);
          const own = presentOrder(moves);
          moves.graft(own, donor, round / 8, round / 8 + 0.4);
          expectWhole(shop, moves);
          moves.tryAtSeams(shopScale(shop));
          expectWhole(shop, moves);
          expect(moves.cost).toBeLessThan(1e100);
          donor = own;
        }
      }),
      runs(40),
    );
  });

  test('with no heat, no move raises the cost', async () => {
    await fc.assert(
      fc.property(inputs, (input) => {
        const { shop, moves } = started(input);
        for (let round = 0; round < 12; round++) {
          if (round % 4 === 0) finish(sweep(moves, 5 * shopScale(shop)));
          moves.refresh().forEach((count, m) => {
            for (let position = 0; position < count; position++) {
              const before = moves.cost;
              moves.tryAround(m, position, 0);
              expect(moves.cost).toBeLessThanOrEqual(before * (1 + 1e-6));
            }
          });
        }
      }),
      runs(40),
    );
  });

  test('a long descent leaves no job that is cheaper elsewhere on its machine', async () => {
    await fc.assert(
      fc.property(inputs, (input) => {
        const { shop, moves } = started(input);
        for (let round = 0; round < 500; round++) finish(sweep(moves, 0));
        const orders = splitOrder(presentOrder(moves), shop.machines.length);
        const costs = orders.flatMap((jobs, m) =>
          jobs.flatMap((job, from) =>
            jobs.map((_, to) =>
              shopCost(
                shop,
                Int32Array.from(
                  joinOrders(orders.with(m, jobs.toSpliced(from, 1).toSpliced(to, 0, job))),
                ),
              ),
            ),
          ),
        );
        expect(Math.min(...costs)).toBeGreaterThanOrEqual(moves.cost * (1 - 1e-6));
      }),
      runs(20),
    );
  });
});

test('frozen positions stay as they are, and the rest does not', () => {
  for (let seed = 0; seed < 20; seed++) {
    const { shop, order, moves } = started(orderBook(seed, 1), 1, [2]);
    const seen = new Set();
    for (let round = 0; round < 20; round++) {
      finish(sweep(moves, 20 * shopScale(shop)));
      if (round % 2 === 0) moves.graft(presentOrder(moves), order, 0, 0.5);
      expect(presentOrder(moves).slice(0, 2)).toEqual(order.slice(0, 2));
      seen.add(presentOrder(moves)[2]);
    }
    expect(seen.size).toBeGreaterThan(1);
  }
});

test('a graft of the whole donor is the donor, and one of none is the order', () => {
  const { shop, order, moves } = started(orderBook(3));
  finish(sweep(moves, shopScale(shop)));
  const donor = presentOrder(moves);
  expect(donor).not.toEqual(order);
  moves.graft(order, donor, 0, 1);
  expect(moves.bestOrder()).toEqual(donor);
  moves.graft(order, donor, 0, 0);
  expect(moves.bestOrder()).toEqual(order);
});

test('searches that take turns with the kernel end as each would alone', async () => {
  const ruled = await fc.sample(underRules, { seed: 1, numRuns: 2 });
  const inputs = [orderBook(1), orderBook(2), ...ruled];
  const step = ({ shop, moves }) => finish(sweep(moves, shopScale(shop)));
  const alone = inputs.map((input) => {
    const search = started(input);
    for (let round = 0; round < 5; round++) step(search);
    return presentOrder(search.moves);
  });
  const searches = inputs.map((input) => started(input));
  for (let round = 0; round < 5; round++) searches.forEach(step);
  expect(searches.map(({ moves }) => presentOrder(moves))).toEqual(alone);
});

test('a child near another member must beat that one too, and then takes its place', () => {
  const member = (cost, ...order) => ({ cost, order: Int32Array.from(order) });
  const [near, parent] = [member(10, 0, 1, 2, 3, 4, 5), member(30, 5, 4, 3, 2, 1, 0)];
  const members = new Members();
  [parent, near].forEach((own) => members.add(own));
  const costs = () => members.draw(new Random(1)).map(({ cost }) => cost);
  members.admit(member(20, 0, 1, 2, 3, 5, 4), parent, 2);
  expect(new Set(costs())).toEqual(new Set([10, 30]));
  members.admit(member(5, 0, 1, 2, 3, 5, 4), parent, 2);
  expect(new Set(costs())).toEqual(new Set([5, 30]));
  members.admit(member(20, 0, 1, 2, 3, 4, 5), parent, 1);
  expect(new Set(costs())).toEqual(new Set([5, 20]));
});
