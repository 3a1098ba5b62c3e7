import { dateText } from '../../src-core/edit/date-text.ts';
import { defaultCalendar } from '../../src-core/edit/default-calendar.ts';
import { newScenarioInput, type ScenarioInput } from '../../src-core/model/scenario.ts';
import { jobTable, type Sample } from './sample.ts';

export const FURNACE: Sample = {
  name: 'Heat-treatment furnace',
  description:
    'Twelve loads for a furnace that never stops. A hotter cycle is shorter, and burns more gas.',
  features: ['Dates', 'Speed-up'],
  create(today, zone): ScenarioInput {
    const at = (days: number, time: string): string => dateText(today + 1 + days, time);
    return newScenarioInput({
      currency: 'EUR',
      calendar: defaultCalendar(today + 1, zone),
      // prettier-ignore
      jobs: jobTable(
        ['release', 'due', 'maxDuration', 'minDuration', 'speedupCost', 'tardinessCost', 'earlinessCost', 'baseCost'],
        [
          ['HT-4101 Gear blanks',    null,           at(0, '18:00'), 9,   7,    55,   60,  3, 110],
          ['HT-4102 Drive shafts',   null,           at(1, '06:00'), 12,  9,    70,   45,  4, 155],
          ['HT-4103 Bearing rings',  at(0, '10:00'), at(0, '22:00'), 6,   4.5,  40,   90,  2, 80],
          ['HT-4104 Die inserts',    null,           at(1, '14:00'), 14,  null, null, 30,  6, 225],
          ['HT-4105 Leaf springs',   at(1, '06:00'), at(1, '20:00'), 5,   4,    35,   25,  2, 50],
          ['HT-4106 Camshafts',      at(1, '06:00'), at(2, '06:00'), 10,  7.5,  65,   110, 5, 140],
          ['HT-4107 Bolts M24',      null,           at(2, '14:00'), 4,   3,    25,   12,  1, 35],
          ['HT-4108 Pinions',        at(1, '14:00'), at(2, '18:00'), 11,  8,    60,   70,  4, 140],
          ['HT-4109 Press tools',    at(2, '06:00'), at(3, '12:00'), 16,  13,   95,   50,  8, 260],
          ['HT-4110 Track pins',     at(2, '06:00'), at(3, '14:00'), 7,   5,    45,   35,  2, 80],
          ['HT-4111 Valve bodies',   at(3, '06:00'), at(4, '18:00'), 8,   6,    50,   40,  5, 95],
          ['HT-4112 Crane hooks',    at(3, '06:00'), at(4, '22:00'), 9.5, 8,    58,   80,  3, 125],
        ],
      ),
    });
  },
};
