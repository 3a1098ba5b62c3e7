import { parseWorkingHours } from '../../src-core/calendar/working-hours.ts';
import { NEXT_MACHINE } from '../../src-core/model/order.ts';
import { newScenarioInput } from '../../src-core/model/scenario.ts';
import { calendarOf } from './sample-runs.ts';

/**
 * Small enough to check by hand, from Friday 26 March at 06:00. In `PRESS_ORDER`, Big runs Cap until
 * 14:00 and Lid until 18:00, 4 h late. Old works mornings only, and so runs Tub until Monday at 08:00.
 * Idle is free from noon.
 */
export const PRESSES = newScenarioInput({
  currency: 'EUR',
  calendar: calendarOf('Mon-Fri 06:00-14:00, 14:00-22:00'),
  jobs: [
    {
      key: 1,
      id: 'Cap',
      due: '2027-03-26T14:00',
      maxDuration: 8,
      tardinessCost: 50,
      machines: 'Big',
    },
    { key: 2, id: 'Lid', due: '2027-03-26T14:00', maxDuration: 4, tardinessCost: 10 },
    { key: 3, id: 'Tub', due: '2027-03-29T22:00', maxDuration: 10, tardinessCost: 1 },
  ],
  machines: [
    { name: 'Big', speed: 1 },
    { name: 'Old', speed: 1, shifts: parseWorkingHours('Mon-Fri 06:00-14:00') },
    { name: 'Idle', speed: 1, availableFrom: '2027-03-26T12:00' },
  ],
});

export const PRESS_ORDER = [1, 2, NEXT_MACHINE, 3, NEXT_MACHINE];
