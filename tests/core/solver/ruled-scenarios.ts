import * as fc from 'fast-check';
import { parseWorkingHours } from '../../../src-core/calendar/working-hours.ts';
import { checkScenario } from '../../../src-core/check/check-scenario.ts';
import type { ScenarioInput } from '../../../src-core/model/scenario.ts';
import { scenarioOf } from './scenarios.ts';

const whole = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const pick = (...values) => whole(0, values.length - 1).map((index) => values[index]);
const oneIn = (times: number, value) =>
  fc.tuple(whole(1, times), value).map(([draw, drawn]) => (draw === 1 ? drawn : undefined));
const defined = (cells) =>
  Object.fromEntries(Object.entries(cells).filter(([, cell]) => cell !== undefined));
/** A whole hour from the Thursday before the clocks change, and never in the night when they do. */
const moment = (firstDay: number, lastDay: number) =>
  fc
    .tuple(whole(firstDay, lastDay), whole(6, 23))
    .map(
      ([day, hour]) =>
        `${new Date(Date.UTC(2027, 2, 25 + day)).toISOString().slice(0, 11)}${String(hour).padStart(2, '0')}:00`,
    );
const HOURS = [
  'Mon-Fri 08:00-16:00',
  'Mon-Fri 06:00-22:00',
  'Mon-Sat 22:00-06:00',
  'Mon-Fri 06:00-12:00, Mon-Fri 13:00-21:00',
  'Mon-Sun 06:00-20:00',
];

interface Options {
  minJobs: number;
  maxJobs: number;
  machines?: [least: number, most: number];
  /** Durations from a quantity and a rate, and speeds that leave no whole numbers. */
  untidy?: boolean;
}

/** Dated scenarios that mix every rule, across a change of the clocks. Some have no plan. */
export function ruledScenarios({
  minJobs,
  maxJobs,
  machines: [least, most] = [0, 0],
  untidy,
}: Options) {
  const job = fc.record({
    half: whole(1, 2),
    share: untidy ? whole(40, 97).map((rate) => 50 / rate) : fc.constant(1),
    release: oneIn(3, moment(0, 4)),
    due: moment(0, 5),
    isUndated: oneIn(10, fc.constant(true)),
    latestEnd: oneIn(5, moment(1, 8)),
    tardinessCost: whole(0, 9),
    earlinessCost: oneIn(2, whole(1, 4)),
    speedupCost: oneIn(2, whole(0, 12)),
    missCost: oneIn(3, whole(1, 60)),
    noPause: oneIn(3, fc.constant(true)),
    lockedStart: oneIn(14, moment(1, 6)),
    family: pick('A', 'B', 'C'),
    machines: oneIn(2, whole(1, 7)),
    ownDuration: oneIn(6, pick(2, 4, 6)),
  });
  const machine = fc.record({
    speed: untidy ? pick(1, 1.1, 0.85, 1.25) : pick(1, 1, 2),
    hours: oneIn(3, pick(...HOURS)),
    availableFrom: oneIn(4, moment(0, 1)),
    initialFamily: oneIn(3, pick('A', 'B')),
  });
  const rule = fc.record({
    time: fc.oneof(
      { weight: 12, arbitrary: whole(0, 3) },
      { weight: 1, arbitrary: fc.constant('never') },
    ),
    cost: pick(0, 0, 5, 20),
  });
  return fc
    .record({
      jobs: fc.array(job, { minLength: minJobs, maxLength: maxJobs, size: 'max' }),
      machines: fc.array(machine, { minLength: least, maxLength: most, size: 'max' }),
      rules: oneIn(2, fc.array(rule, { minLength: 8, maxLength: 8 })),
      hours: pick(...HOURS),
      isRigid: pick(true, false),
      goal: oneIn(3, fc.constant('on-time')),
      lateness: oneIn(2, fc.constant('clock')),
      noPause: oneIn(6, fc.constant(true)),
    })
    .map(({ jobs, machines, rules = [], hours, isRigid, ...settings }): ScenarioInput => {
      const names = machines.map((_, m) => `M${m + 1}`);
      const rows = jobs.map(
        ({ half, share, isUndated, machines: mask = 0, ownDuration, ...cells }) => {
          const allowed = names.filter((_, m) => mask & (1 << m));
          const speedupCost = isRigid ? undefined : cells.speedupCost;
          return defined({
            ...cells,
            due: isUndated ? undefined : cells.due,
            maxDuration: 4 * half * share,
            minDuration: speedupCost === undefined ? undefined : 2 * half * share,
            speedupCost,
            earlinessCost: isRigid ? undefined : cells.earlinessCost,
            machines: allowed.join('|') || undefined,
            lockedMachine: cells.lockedStart && (allowed[0] ?? names[0]),
            durationOn: ownDuration && names.length > 1 ? { M2: ownDuration } : undefined,
          });
        },
      );
      const pairs = ['AB', 'AC', 'BA', 'BC', 'CA', 'CB', ...(names.length > 0 ? ['AB', 'CA'] : [])];
      return scenarioOf(rows, {
        ...defined(settings),
        calendar: {
          start: '2027-03-25T06:00',
          zone: 'Europe/Warsaw',
          unit: 'hours',
          hoursPerDay: 8,
          shifts: parseWorkingHours(hours),
          exceptions: [],
        },
        changeovers: {
          rules: rules.slice(0, pairs.length).map((terms, k) => ({
            from: pairs[k][0],
            to: pairs[k][1],
            ...terms,
            ...(k > 5 && { machine: 'M1' }),
          })),
          defaultTime: 0,
          defaultCost: 0,
          initialFamily: '',
        },
        ...(names.length > 0 && {
          machines: machines.map(({ hours: own, ...cells }, m) =>
            defined({ name: names[m], ...cells, shifts: own && parseWorkingHours(own) }),
          ),
        }),
      });
    })
    .filter(({ jobs, machines = [] }) =>
      jobs.every(
        ({ lockedStart }) =>
          !lockedStart || machines.every(({ availableFrom = '' }) => lockedStart > availableFrom),
      ),
    )
    .filter((input) => checkScenario(input).instance !== null);
}
