import { hasMoney } from '../../../src-core/model/money.ts';
import { toShop, scheduleShop } from '../../../src-core/solver/index.ts';
import { calendarOf } from '../sample-runs.ts';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PAINT_LINE } from '../../../resources/samples/paint-line.ts';
import { SAMPLES } from '../../../resources/samples/samples.ts';
import { changeUnit } from '../../../src-core/edit/change-unit.ts';
import { familiesOf, setChangeover } from '../../../src-core/edit/changeover-rules.ts';
import { instantText } from '../../../src-core/edit/date-text.ts';
import { defaultCalendar } from '../../../src-core/edit/default-calendar.ts';
import { toDates, toNumbers } from '../../../src-core/edit/time-base.ts';
import { DAY } from '../../../src-core/calendar/wall-time.ts';
import { parseWorkingHours } from '../../../src-core/calendar/working-hours.ts';
import { createZoneClock } from '../../../src-core/calendar/zone-clock.ts';
import { changeoverLookup } from '../../../src-core/model/changeovers.ts';
import { requireInstance, checkScenario } from '../../../src-core/check/check-scenario.ts';
import {
  newScenarioInput,
  scenarioInputSchema,
  type ScenarioInput,
} from '../../../src-core/model/scenario.ts';
import { scheduleAsListed } from './schedule-as-listed.ts';

const ZONE = 'Europe/Warsaw';
/** The Friday before the clocks go forward. */
const FRIDAY = Date.UTC(2027, 2, 26) / DAY;
const costOf = (input: ScenarioInput) => scheduleAsListed(input).cost.total;

describe('the samples', () => {
  it.each(SAMPLES)('$name is sound on any day of the week', ({ create }) => {
    for (let day = FRIDAY - 4; day <= FRIDAY + 2; day++) {
      const input = scenarioInputSchema.parse(create(day, ZONE));
      expect(checkScenario(input).issues).toEqual([]);
    }
  });

  it('starts the paint line on the next working day', () => {
    const starts = [0, 2, 3].map((days) => PAINT_LINE.create(FRIDAY + days, ZONE).calendar?.start);
    expect(starts).toEqual(['2027-03-29T06:00', '2027-03-29T06:00', '2027-03-30T06:00']);
  });
});

describe('numbers and dates', () => {
  const calendar = {
    ...defaultCalendar(FRIDAY, ZONE),
    shifts: parseWorkingHours('Mon-Fri 06:00-14:00'),
  };

  it('counts working time from the plan start, and leaves mistakes as typed', () => {
    const jobs = [{ key: 1, id: 'A', release: 108, due: 108, lockedStart: 'soon' }];
    expect(toDates(newScenarioInput({ start: 100, jobs }), calendar).jobs).toEqual([
      { ...jobs[0], release: '2027-03-29T06:00', due: '2027-03-26T14:00' },
    ]);
  });

  it('keeps the cost both ways', async () => {
    const quarters = (min: number, max: number) =>
      fc.integer({ min, max }).map((count) => count / 4);
    const job = fc.record({
      release: fc.option(quarters(-40, 200), { nil: undefined }),
      due: quarters(-40, 300),
      maxDuration: quarters(0, 40),
      earlinessCost: quarters(0, 8),
    });
    await fc.assert(
      fc.property(fc.array(job, { maxLength: 5 }), fc.option(quarters(-20, 20)), (rows, start) => {
        const jobs = rows.map((row, key) => ({ ...row, key, id: `J${key}` }));
        const input = newScenarioInput({ start, jobs });
        const dated = toDates(input, calendar);
        expect(costOf(dated)).toBeCloseTo(costOf(input), 6);
        expect(costOf(toNumbers(dated))).toBeCloseTo(costOf(input), 6);
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  it('adds an offset only to the hour that the clock shows twice', () => {
    const clock = createZoneClock(ZONE);
    expect(instantText(Date.parse('2027-10-31T00:30Z'), clock)).toBe('2027-10-31T02:30');
    expect(instantText(Date.parse('2027-10-31T01:30Z'), clock)).toBe('2027-10-31T02:30:00+01:00');
  });
});

describe('changing the unit', () => {
  const input = PAINT_LINE.create(FRIDAY - 1, ZONE);
  delete input.jobs[4].tardinessCost;

  it.each(['minutes', 'days'] as const)('to %s keeps the cost', (unit) => {
    const changed = changeUnit(input, { unit, hoursPerDay: 16 });
    expect(changed.jobs[0].maxDuration).toBe(unit === 'days' ? 0.375 : 360);
    expect(costOf(changed)).toBeCloseTo(costOf(input), 4);
  });
});

describe('the changeover table', () => {
  const none = { rules: [], defaultTime: 1, defaultCost: 20, initialFamily: 'Blue' };
  const pair = { from: 'Red', to: 'White' };

  it('fills a new rule from the defaults, and drops it once it is emptied', () => {
    const listed = setChangeover(none, pair, 'time', 3);
    expect(listed.rules).toEqual([{ ...pair, time: 3 }]);
    expect(changeoverLookup({ ...listed, defaultCost: 25 })('Red', 'White').cost).toBe(25);
    expect(setChangeover(listed, pair, 'time', null)).toEqual(none);
  });

  it('keeps the cost of a pair while it is never', () => {
    const never = setChangeover(setChangeover(none, pair, 'cost', 5), pair, 'time', 'never');
    expect(changeoverLookup(never)('Red', 'White')).toEqual({ time: Infinity, cost: 0 });
    expect(setChangeover(never, pair, 'time', 2).rules).toEqual([{ ...pair, time: 2, cost: 5 }]);
  });

  it('allows only listed pairs, and a family after itself, where the default is never', () => {
    const never = { ...none, defaultTime: 'never' };
    const listed = setChangeover(never, pair, 'time', 3);
    const times = [
      ['Red', 'White'],
      ['White', 'Red'],
      ['Red', 'Red'],
      ['Red', ''],
    ].map(([from, to]) => changeoverLookup(listed)(from, to).time);
    expect(times).toEqual([3, Infinity, 0, 0]);
    expect(setChangeover(listed, pair, 'time', null)).toEqual(never);
  });

  it('keeps never through a change of unit', () => {
    const changeovers = {
      ...none,
      defaultTime: 'never',
      rules: [{ ...pair, time: 'never', cost: 0 }],
    };
    const input = newScenarioInput({ calendar: defaultCalendar(FRIDAY, ZONE), changeovers });
    expect(changeUnit(input, { unit: 'minutes', hoursPerDay: 8 }).changeovers).toEqual(changeovers);
  });

  it('lists each family once', () => {
    const jobs = [
      { key: 1, id: 'A', family: ' Red' },
      { key: 2, id: 'B' },
    ];
    const changeovers = setChangeover(none, pair, 'cost', 5);
    expect(familiesOf(newScenarioInput({ jobs, changeovers }), 'en')).toEqual([
      'Blue',
      'Red',
      'White',
    ]);
  });
});

describe('with shop rules and machines', () => {
  const ruled = newScenarioInput({
    calendar: calendarOf('Mon-Fri 06:00-14:00'),
    lateness: 'clock',
    noPause: true,
    machines: [{ name: 'M1', speed: 1, availableFrom: '2027-03-26T10:00' }],
    jobs: [
      {
        key: 1,
        id: 'A',
        due: '2027-03-26',
        latestEnd: '2027-03-30',
        maxDuration: 2,
        durationOn: { M1: 6 },
        tardinessCost: 10,
        missCost: 5,
      },
    ],
  });
  // From Friday 14:00 to Monday 12:00 is 69 hours, as the clocks go forward.
  const costOf = (input) => scheduleShop(toShop(requireInstance(input)), [0]).cost.total;

  it('lateness by the clock costs the same in any unit', () => {
    const inDays = changeUnit(ruled, { unit: 'days', hoursPerDay: 8 });
    const inMinutes = changeUnit(inDays, { unit: 'minutes', hoursPerDay: 8 });
    expect([ruled, inDays, inMinutes].map(costOf)).toEqual(Array(3).fill(expect.closeTo(695, 6)));
  });

  it('plain numbers keep the dates’ meaning, and drop what needs a calendar', () => {
    const plain = toNumbers(ruled);
    expect(plain).toMatchObject({ machines: [{ availableFrom: 4 }], jobs: [{ latestEnd: 24 }] });
    expect([plain.lateness, plain.noPause, costOf(plain)]).toEqual([undefined, undefined, 25]);
  });

  it('a change of unit brings no money figures into a scenario that has none', () => {
    const input = { ...ruled, jobs: [{ key: 1, id: 'A', due: '2027-03-26', maxDuration: 6 }] };
    const inMinutes = changeUnit(input, { unit: 'minutes', hoursPerDay: 8 });
    expect([hasMoney(inMinutes), costOf(inMinutes)]).toEqual([false, expect.closeTo(69, 6)]);
  });
});
