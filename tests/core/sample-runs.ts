import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { createWorkingTime } from '../../src-core/calendar/create-working-time.ts';
import { requireInstance } from '../../src-core/check/check-scenario.ts';
import { generateScenario, type ScenarioKind } from '../../src-core/generator/generate-scenario.ts';
import { orderFromKeys } from '../../src-core/model/order.ts';
import { toShop } from '../../src-core/solver/problem/to-shop.ts';
import type { RunRecord } from '../../src-core/model/run.ts';
import type { Calendar } from '../../src-core/calendar/calendar.ts';
import type { ScenarioInput } from '../../src-core/model/scenario.ts';
import { requireSchedule, toSolution } from '../../src-core/solver/methods/assess-order.ts';
import { completeShopOrder } from '../../src-core/solver/search/complete-order.ts';

export const AWKWARD_NAMES = [
  '<img src=x>',
  'Zażółć gęślą jaźń',
  '热处理炉第三批传动轴',
  'Gearbox housing for the northern wind farm, second batch, hardened and tempered to drawing 4471',
  'W'.repeat(60),
];

export function calendarOf(hours: string, overrides: Partial<Calendar> = {}): Calendar {
  return {
    start: '2027-03-26T06:00',
    zone: 'Europe/Warsaw',
    unit: 'hours',
    hoursPerDay: 8,
    shifts: parseWorkingHours(hours),
    exceptions: [],
    ...overrides,
  };
}

/** A generated scenario with dates, shifts, families, a lock and awkward names. */
export function shopScenario(jobs: number, kind: ScenarioKind = 'steady'): ScenarioInput {
  const generated = generateScenario({ kind, jobs, seed: 7, families: 3 });
  const calendar = calendarOf('Mon-Fri 06:00-22:00');
  const workingTime = createWorkingTime(calendar);
  const hours = (tenths: unknown) => Number(tenths) / 10;
  return {
    ...generated,
    calendar,
    currency: 'EUR',
    changeovers: { rules: [], defaultTime: 0.25, defaultCost: 15, initialFamily: '' },
    jobs: generated.jobs.map((job, index) => ({
      ...job,
      id: AWKWARD_NAMES[index] ?? `PO-${10_000 + index}`,
      release: workingTime.write(hours(job.release), 'start'),
      due: workingTime.write(hours(job.due), 'end'),
      minDuration: hours(job.minDuration),
      maxDuration: hours(job.maxDuration),
      ...(index === 5 && { release: undefined, lockedStart: '2027-03-26T12:00' }),
    })),
  };
}

/** The jobs in the order of these keys, or else by due date, at their best times. */
export function runOf(input: ScenarioInput, keys: number[] = []): RunRecord {
  const instance = requireInstance(input);
  const shop = toShop(instance);
  const schedule = requireSchedule(shop, completeShopOrder(shop, orderFromKeys(instance, keys)));
  return {
    name: '',
    note: '',
    createdAt: '2027-03-25T14:30:00.000Z',
    appVersion: '1.0.0',
    input,
    settings: null,
    outcome: 'finished',
    solution: toSolution(shop, schedule, schedule.cost.base, 0),
    trace: [],
  };
}
