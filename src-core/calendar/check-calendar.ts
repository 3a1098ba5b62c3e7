import { DuelineError } from '../base/errors.ts';
import type { Calendar } from './calendar.ts';
import { createWorkingTime } from './create-working-time.ts';

/** Everything that keeps `createWorkingTime` from accepting the calendar, in the planner's words. */
export function checkCalendar(calendar: Calendar): string[] {
  try {
    createWorkingTime(calendar);
    return [];
  } catch (error) {
    if (error instanceof DuelineError) return error.message.split('\n');
    throw error;
  }
}
