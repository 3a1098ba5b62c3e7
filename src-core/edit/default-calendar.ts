import type { Day } from '../calendar/wall-time.ts';
import { AROUND_THE_CLOCK } from '../calendar/working-hours.ts';
import type { Calendar } from '../calendar/calendar.ts';
import { dateText } from './date-text.ts';

export function defaultCalendar(today: Day, zone: string): Calendar {
  return {
    start: dateText(today, '06:00'),
    zone,
    unit: 'hours',
    hoursPerDay: 8,
    shifts: AROUND_THE_CLOCK,
    exceptions: [],
  };
}
