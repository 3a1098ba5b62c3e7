import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { dateText } from '../../src-core/edit/date-text.ts';
import { newScenarioInput, type ScenarioInput } from '../../src-core/model/scenario.ts';
import { jobTable, workdayAfter, type Sample } from './sample.ts';

const [SMALL, FAST, OLD, LARGE] = ['Press 80 t', 'Press 160 t', 'Press 200 t', 'Press 450 t'];
/** A mould needs enough clamping force, and must not be too small for the platens. */
const FITS = {
  small: `${SMALL} | ${FAST}`,
  medium: `${FAST} | ${OLD}`,
  large: `${OLD} | ${LARGE}`,
};

export const MOULDING_SHOP: Sample = {
  name: 'Moulding shop',
  description:
    'Four unlike presses share a week of orders. Each mould fits only some of them, and one press works a single shift.',
  features: ['Several machines', 'Shifts', 'Changeovers'],
  create(today, zone): ScenarioInput {
    const on = (days: number, time?: string): string =>
      dateText(workdayAfter(today, days + 1), time);
    return newScenarioInput({
      currency: 'EUR',
      calendar: {
        start: on(0, '06:00'),
        zone,
        unit: 'hours',
        hoursPerDay: 16,
        shifts: parseWorkingHours('Mon-Fri 06:00-14:00, 14:00-22:00'),
        exceptions: [],
      },
      changeovers: {
        defaultTime: 1,
        defaultCost: 60,
        initialFamily: '',
        rules: [
          { from: 'ABS black', to: 'PC clear', time: 2.5, cost: 190 },
          { from: 'ABS black', to: 'PP white', time: 2, cost: 130 },
          { from: 'PA grey', to: 'PC clear', time: 2, cost: 150 },
          { from: 'PP white', to: 'ABS black', time: 0.5, cost: 30 },
        ],
      },
      // prettier-ignore
      jobs: jobTable(
        ['family', 'quantity', 'machines', 'release', 'due', 'maxDuration', 'tardinessCost'],
        [
          ['M-501 Bottle caps',     'PP white',  48000, FITS.small,  null,  on(0), 12, 40],
          ['M-502 Cable clips',     'PA grey',   30000, FITS.small,  null,  on(1), 9,  20],
          ['M-503 Lamp lenses',     'PC clear',  6000,  FITS.medium, null,  on(1), 10, 70],
          ['M-504 Crates',          'PP white',  1400,  LARGE,       null,  on(1), 14, 35],
          ['M-505 Drill housings',  'ABS black', 2200,  FITS.medium, null,  on(0), 7,  55],
          ['M-506 Wheel covers',    'ABS black', 900,   FITS.large,  null,  on(2), 9,  45],
          ['M-507 Dosing spoons',   'PP white',  36000, FITS.small,  null,  on(1), 8,  15],
          ['M-508 Gear wheels',     'PA grey',   12000, SMALL,       on(1), on(2), 11, 60],
          ['M-509 Visors',          'PC clear',  3000,  FITS.medium, on(1), on(2), 12, 80],
          ['M-510 Buckets',         'PP white',  2600,  FITS.large,  null,  on(2), 12, 25],
          ['M-511 Switch plates',   'ABS black', 9000,  FITS.small,  null,  on(2), 10, 30],
          ['M-512 Fan shrouds',     'PA grey',   1100,  FITS.large,  on(1), on(3), 10, 65],
          ['M-513 Light guides',    'PC clear',  15000, FITS.small,  on(2), on(3), 8,  50],
          ['M-514 Jar lids',        'PP white',  20000, FITS.medium, on(1), on(3), 14, 30],
          ['M-515 Tool cases',      'ABS black', 1000,  LARGE,       on(2), on(4), 13, 40],
          ['M-516 Hinge pins',      'PA grey',   25000, FITS.small,  on(2), on(3), 7,  20],
          ['M-517 Meter windows',   'PC clear',  5000,  FITS.medium, on(2), on(4), 9,  45],
          ['M-518 Remote shells',   'ABS black', 7000,  FITS.medium, on(2), on(4), 11, 35],
          ['M-519 Chair seats',     'PP white',  800,   LARGE,       on(2), on(3), 10, 50],
          ['M-520 Knobs',           'ABS black', 16000, FITS.small,  on(3), on(4), 9,  18],
        ],
      ),
      machines: [
        { name: SMALL, speed: 1, initialFamily: 'PP white' },
        { name: FAST, speed: 1.25, initialFamily: 'ABS black' },
        {
          name: OLD,
          speed: 0.8,
          initialFamily: 'PC clear',
          shifts: parseWorkingHours('Mon-Fri 06:00-14:00'),
        },
        { name: LARGE, speed: 1, initialFamily: 'PP white', availableFrom: on(0, '14:00') },
      ],
    });
  },
};
