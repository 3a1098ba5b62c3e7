import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import {
  NEXT_MACHINE,
  orderFromKeys,
  runningOrder,
  splitOrder,
} from '../../../src-core/model/order.ts';
import {
  changeoverSpan,
  durationOf,
  lanesOf,
  slotOf,
  spanOfJobs,
} from '../../../src-core/plans/analysis/lanes.ts';
import { machineLoad } from '../../../src-core/plans/analysis/machine-load.ts';
import { compareRuns } from '../../../src-core/plans/compare/compare-runs.ts';
import { createMover } from '../../../src-core/plans/what-if/move-job.ts';
import { orderAfter, runWithMoves } from '../../../src-core/plans/what-if/run-with-moves.ts';
import { completeShopOrder, scheduleShop, toShop } from '../../../src-core/solver/index.ts';
import { PRESS_ORDER, PRESSES } from '../presses.ts';
import { runOf } from '../sample-runs.ts';
import { verify } from '../small-plans.ts';
import { ruledScenarios } from '../solver/ruled-scenarios.ts';

const instance = requireInstance(PRESSES);
const format = createFormatter(PRESSES, 'en-GB');
const run = runOf(PRESSES, PRESS_ORDER);
const lanes = lanesOf(instance, run.solution.schedule.jobs);

describe('lanes', () => {
  test('hold each machine’s jobs, and the time from which it is free', () => {
    expect(lanes.map(({ jobs, freeFrom }) => [jobs.map(({ id }) => id).join(), freeFrom])).toEqual([
      ['Cap,Lid', null],
      ['Tub', null],
      ['', 6],
    ]);
    // Tub ends last, though Lid starts last.
    expect(spanOfJobs(instance, run.solution.schedule.jobs)).toEqual({ start: 0, end: 18 });
  });

  test('count lengths in the machine’s own hours', () => {
    const [tub] = lanes[1].jobs;
    expect(durationOf(instance, tub)).toBe(10);
    const { start } = changeoverSpan(instance, { ...tub, start: 17, changeoverTime: 2 });
    expect(format.time(start, 'start')).toBe('Fri 26 Mar 13:00');
  });

  test('have a load and a capacity of their own', () => {
    const friday = (chosen) => {
      const periods = machineLoad(instance, chosen, format).filter(
        ({ from }) => from.at < Date.UTC(2027, 2, 26, 23),
      );
      return ['capacity', 'planned'].map((name) =>
        periods.reduce((sum, period) => sum + period[name], 0),
      );
    };
    expect(friday([lanes[1]])).toEqual([8, 8]);
    expect(friday(lanes)).toEqual([16 + 8 + 10, 12 + 8]);
    expect(machineLoad(instance, [lanes[2]], format)).toEqual([]);
  });
});

describe('moving a job to another machine', () => {
  test('is refused by one that cannot run it', () => {
    const order = orderFromKeys(instance, PRESS_ORDER);
    expect(createMover(toShop(instance)).move(order, 0, { machine: 1, position: 0 })).toMatchObject(
      {
        obstacle: { kind: 'machine', machine: 'Old', job: { id: 'Cap' } },
      },
    );
  });

  test('is stored as a move that makes the same plan again', () => {
    const moved = runWithMoves({ ...run, number: 1 }, [{ key: 2, machine: 2, position: 0 }]);
    expect(runningOrder(PRESSES, moved.solution.schedule)).toEqual([
      1,
      NEXT_MACHINE,
      3,
      NEXT_MACHINE,
      2,
    ]);
    expect(moved.solution.schedule.cost.total).toBe(20);
    for (const slot of [
      { machine: 3, position: 0 },
      { machine: 2, position: 1 },
    ])
      expect(() => orderAfter(run, [{ key: 2, ...slot }])).toThrow('not made on this run');
  });

  test('gives, move after move, the plan that timing every machine afresh gives', async () => {
    let allowed = 0;
    const property = fc.property(
      ruledScenarios({ minJobs: 3, maxJobs: 7, machines: [2, 3] }),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 5, maxLength: 5 }),
      (input, draws) => {
        const instance = requireInstance(input);
        const shop = toShop(instance);
        const mover = createMover(shop);
        let order = [...completeShopOrder(shop, [])];
        for (const [a, b, c] of draws) {
          const [job, machine] = [a % instance.jobs.length, b % instance.machines.length];
          const others = splitOrder(order, instance.machines.length)[machine].filter(
            (one) => one !== job,
          );
          const to = { machine, position: c % (others.length + 1) };
          const { schedule } = mover.move(order, job, to);
          if (!schedule) continue;
          allowed++;
          verify(input, schedule);
          expect(slotOf(lanesOf(instance, schedule.jobs), instance.jobs[job].key)).toEqual(to);
          order = orderFromKeys(instance, runningOrder(instance, schedule));
          expect(schedule).toEqual(scheduleShop(shop, order));
        }
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 60, endOnFailure: true });
    expect(allowed).toBeGreaterThan(50);
  });
});

describe('Compare', () => {
  const movesTo = (keys: number[], input = PRESSES) =>
    compareRuns(run, runOf(input, keys), PRESSES.jobs, 'en-GB').moves.map(
      ({ id, changesMachine, isReordered, positionBefore, positionAfter }) => [
        id,
        changesMachine,
        isReordered,
        positionBefore,
        positionAfter,
      ],
    );

  test('counts a change of machine as a move', () => {
    expect(movesTo([1, NEXT_MACHINE, 2, 3, NEXT_MACHINE])).toEqual([
      ['Lid', true, true, 2, 1],
      ['Tub', false, false, 1, 2],
    ]);
  });

  test('does not count passing a job of another machine', () => {
    const jobs = PRESSES.jobs.map((job) =>
      job.id === 'Tub' ? { ...job, release: '2027-03-29' } : job,
    );
    expect(movesTo(PRESS_ORDER, { ...PRESSES, jobs })).toEqual([['Tub', false, false, 1, 1]]);
  });
});
