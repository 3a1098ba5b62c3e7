import { defineStore } from 'pinia';
import { calendarSchema, type Calendar } from '../../../src-core/calendar/calendar.ts';
import { defaultCalendar } from '../../../src-core/edit/default-calendar.ts';
import { usePreferences } from '../window/preferences-store.ts';
import { systemZone, today } from '../window/today.ts';

const shiftsSchema = calendarSchema.pick({ shifts: true, hoursPerDay: true }).nullable();

/** A shop's shifts outlast its order lists, so those last entered are suggested for the next. */
export const useLastShifts = defineStore('last-shifts', () => {
  const last = usePreferences().remembered('lastShifts', shiftsSchema, null);

  function remember({ shifts, hoursPerDay }: Calendar): void {
    if (shifts.length > 0) last.value = { shifts, hoursPerDay };
  }

  return {
    remember,
    suggestCalendar: (): Calendar => ({ ...defaultCalendar(today(), systemZone()), ...last.value }),
  };
});
