import { dateText } from '../../src-core/edit/date-text.ts';
import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { newScenarioInput, type ScenarioInput } from '../../src-core/model/scenario.ts';
import { jobTable, workdayAfter, type Sample } from './sample.ts';

export const PAINT_LINE: Sample = {
  name: 'Paint line',
  description:
    'Two shifts a day, a filter change and two promised slots. Going from dark to light needs a long clean.',
  features: ['Shifts', 'Locks', 'Changeovers'],
  create(today, zone): ScenarioInput {
    const on = (days: number, time?: string): string =>
      dateText(workdayAfter(today, days + 1), time);
    // prettier-ignore
    const jobs = jobTable(
      ['release', 'due', 'maxDuration', 'minDuration', 'speedupCost', 'tardinessCost', 'earlinessCost', 'lockedStart'],
      [
        ['P-210 Radiator panels, White', null,  on(0),          6,   4.5,  24,   45,  2],
        ['P-211 Cabinet doors, White',   null,  on(1),          7,   5.5,  35,   30,  3],
        ['P-212 Shelf frames, Grey',     null,  on(0),          4,   null, null, 25,  1],
        ['P-213 Hydrant caps, Red',      null,  on(1, '14:00'), 3.5, 2.5,  28,   60,  1],
        ['P-214 Fence posts, Black',     null,  on(1),          8,   6,    32,   20,  2],
        ['P-215 Switchboards, Grey',     null,  on(1, '12:00'), 4,   null, null, 120, 4, on(1, '08:00')],
        ['P-216 Tool chests, Red',       on(1), on(2),          6,   4.5,  30,   35,  3],
        ['P-217 Bicycle racks, Black',   on(1), on(2),          4.5, 3.5,  58,   28,  2],
        ['P-218 Hospital beds, White',   on(2), on(3, '14:00'), 6,   null, null, 150, 6, on(3, '07:00')],
        ['P-219 Lockers, Grey',          on(1), on(3),          8,   6,    26,   32,  4],
        ['P-220 Lamp housings, White',   on(2), on(3),          4,   3,    52,   26,  1],
        ['P-221 Barrier arms, Red',      on(2), on(4),          5,   4,    57,   40,  2],
        ['P-222 Stove bodies, Black',    on(3), on(4),          6.5, 5,    72,   55,  5],
        ['P-223 Cable trays, Grey',      on(2), on(4),          3,   2.5,  50,   15,  2],
      ],
    );
    return newScenarioInput({
      currency: 'EUR',
      calendar: {
        start: on(0, '06:00'),
        zone,
        unit: 'hours',
        hoursPerDay: 16,
        shifts: parseWorkingHours('Mon-Fri 06:00-14:00, 14:00-22:00'),
        exceptions: [
          { name: 'Filter change', kind: 'maintenance', from: on(2, '06:00'), to: on(2, '10:00') },
        ],
      },
      changeovers: {
        defaultTime: 0.5,
        defaultCost: 40,
        initialFamily: 'White',
        rules: [
          { from: 'Black', to: 'White', time: 2, cost: 180 },
          { from: 'Red', to: 'White', time: 1.5, cost: 150 },
          { from: 'Black', to: 'Grey', time: 1, cost: 80 },
          { from: 'Black', to: 'Red', time: 1, cost: 90 },
          { from: 'White', to: 'Grey', time: 0.25, cost: 20 },
        ],
      },
      jobs: jobs.map((job) => {
        const [id, family] = job.id.split(', ');
        return { ...job, id, family };
      }),
    });
  },
};
