import type { Shift } from '../calendar/calendar.ts';

const FIRST_SHIFT: Shift = { days: [1, 2, 3, 4, 5], from: '06:00', to: '14:00' };

/** Turns `6`, `6.30`, `0630` and `2 pm` into HH:MM. Anything else stays as typed, to be reported. */
export function timeOfDayText(text: string): string {
  const match = /^(\d\d?)(?:[:.]?(\d\d))? ?(?:([ap])m?)?$/.exec(text.toLowerCase());
  if (!match) return text;
  const [, shown, minute = '00', half] = match;
  if (half && +shown > 12) return text;
  const hour = half ? (+shown % 12) + (half === 'p' ? 12 : 0) : +shown;
  return `${String(hour).padStart(2, '0')}:${minute}`;
}

/** Eight hours that follow on from the last shift, on its days. */
export function nextShift(shifts: readonly Shift[]): Shift {
  const last = shifts.at(-1);
  const match = last && /^(\d\d?):(\d\d)$/.exec(last.to);
  if (!last || !match || last.to === '24:00') return FIRST_SHIFT;
  return {
    days: last.days,
    from: last.to,
    to: timeOfDayText(`${(+match[1] + 8) % 24}:${match[2]}`),
  };
}
