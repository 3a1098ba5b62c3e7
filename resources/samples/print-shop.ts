import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { jobTable, type Sample } from './sample.ts';

export const PRINT_SHOP: Sample = {
  name: 'Print shop',
  description:
    'A busy week on one offset press, counted in hours from zero. A second operator speeds a job up.',
  features: ['Plain numbers', 'Speed-up'],
  create: () =>
    newScenarioInput({
      currency: 'GBP',
      // prettier-ignore
      jobs: jobTable(
        ['release', 'due', 'maxDuration', 'minDuration', 'speedupCost', 'tardinessCost', 'earlinessCost', 'baseCost'],
        [
          ['Supermarket flyers',  0,  6,  5,   3.5,  48,   120, 2, 105],
          ['Restaurant menus',    0,  8,  1.5, null, null, 15,  1, 25],
          ['Election posters',    2,  9,  4,   3,    42,   150, 1, 80],
          ['Annual report',       4,  18, 7,   5,    55,   60,  4, 225],
          ['Wine labels',         0,  16, 3,   2.5,  38,   25,  2, 50],
          ['Theatre programmes',  10, 17, 2.5, 2,    40,   95,  1, 50],
          ['Seed catalogue',      8,  30, 9,   6.5,  52,   35,  5, 280],
          ['Business cards',      0,  24, 1,   null, null, 8,   0, 10],
          ['Pharmacy leaflets',   16, 28, 4.5, 3.5,  45,   80,  2, 85],
          ['School workbooks',    12, 40, 8,   6,    50,   20,  6, 205],
          ['Monthly magazine',    26, 36, 6,   4,    58,   140, 3, 185],
          ['Wall calendars',      20, 56, 5.5, 4.5,  44,   18,  7, 145],
          ['Trade fair brochure', 34, 44, 3.5, 2.5,  46,   70,  2, 75],
          ['Gift boxes',          30, 58, 4,   3,    41,   22,  9, 100],
        ],
      ),
    }),
};
