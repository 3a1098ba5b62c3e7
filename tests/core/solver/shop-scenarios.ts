import * as fc from 'fast-check';
import { checkScenario } from '../../../src-core/check/check-scenario.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { calendarOf } from '../sample-runs.ts';
import { scenarioOf } from './scenarios.ts';

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const cents = (most: number) => whole(1, 100 * most).map((value) => value / 100);
const seldom = <Value>(value: fc.Arbitrary<Value>, times = 6) =>
  fc.oneof({ weight: times, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });

interface Options {
  minJobs: number;
  maxJobs: number;
  /** Every job has a family of its own. */
  manyFamilies?: boolean;
  /** No early costs and no speeding up. */
  rigid?: boolean;
  /** Some changeovers are marked never, so there may be no plan. */
  never?: boolean;
}

/**
 * Order lists as shops have them: durations from quantity ÷ rate, money in cents, dates across a
 * change of the clocks, and placeholders for "no date" and "never".
 */
export function shopScenarios({ minJobs, maxJobs, manyFamilies, rigid, never }: Options) {
  const familyCount = manyFamilies ? maxJobs : 3;
  const job = fc.record({
    quantity: whole(20, 1500),
    rate: whole(60, 240),
    releaseDay: seldom(whole(0, 3), 2),
    dueDay: whole(0, 5),
    isUndated: seldom(fc.constant(true), 10),
    tardinessCost: cents(60),
    earlinessCost: rigid ? fc.constant(undefined) : seldom(cents(4), 2),
    speedupCost: rigid ? fc.constant(undefined) : seldom(cents(90), 2),
    baseCost: seldom(fc.oneof(cents(5000), fc.constant(1e9))),
    family: whole(0, familyCount - 1),
  });
  const changeover = fc.record({
    minutes: whole(0, 90),
    cost: fc.oneof(cents(200), fc.constant(0)),
    ban: seldom(
      never ? fc.constant('never' as const) : fc.constantFrom(9999, 99999),
      never ? 2 : 12,
    ),
  });
  const pairs = familyCount ** 2;
  return fc
    .record({
      jobs: fc.array(job, { minLength: minJobs, maxLength: maxJobs, size: 'max' }),
      changeovers: fc.array(changeover, { minLength: pairs, maxLength: pairs }),
      isDated: fc.boolean(),
      rates: fc.constantFrom('any', 'any', 70, 100),
      initialFamily: fc.constantFrom('', 'F0'),
    })
    .map(({ jobs, changeovers, isDated, rates, initialFamily }): ScenarioInput => {
      const day = (days: number) => (isDated ? `2027-03-${26 + days}` : 8 * days);
      const rows = jobs.map((row, index) => {
        const maxDuration = row.quantity / (rates === 'any' ? row.rate : rates);
        const cells = {
          release: row.releaseDay === undefined ? undefined : day(row.releaseDay),
          due: row.isUndated ? (isDated ? '2099-12-31' : 999_999) : day(row.dueDay),
          maxDuration,
          minDuration: row.speedupCost && 0.8 * maxDuration,
          speedupCost: row.speedupCost,
          tardinessCost: row.tardinessCost,
          earlinessCost: row.earlinessCost,
          baseCost: row.baseCost,
          family: `F${manyFamilies ? index : row.family}`,
        };
        return Object.fromEntries(Object.entries(cells).filter(([, cell]) => cell !== undefined));
      });
      const rules = changeovers
        .map(({ minutes, cost, ban }, pair) => ({
          from: `F${Math.floor(pair / familyCount)}`,
          to: `F${pair % familyCount}`,
          time: ban ?? minutes / 60,
          cost,
        }))
        .filter(({ from, to }) => from !== to);
      return scenarioOf(rows, {
        calendar: isDated ? calendarOf('Mon-Sun 06:00-22:00') : null,
        changeovers: { rules, defaultTime: 0, defaultCost: 0, initialFamily },
      });
    })
    .filter((input) => checkScenario(input).instance !== null);
}
