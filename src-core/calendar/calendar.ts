import { z } from 'zod';
import { LIMITS } from '../base/limits.ts';
import { shortText } from '../base/short-text.ts';

export const shiftSchema = z.strictObject({
  /** The days on which the shift begins: 1 is Monday, 7 is Sunday. */
  days: z.array(z.int().min(1).max(7)).max(7),
  /** `HH:MM`. A shift whose `to` is not after its `from` ends on the next day. */
  from: shortText,
  to: shortText,
});

export const calendarExceptionSchema = z.strictObject({
  name: shortText,
  /** Overtime adds working time; the others take it away. */
  kind: z.enum(['holiday', 'maintenance', 'overtime']),
  /** ISO 8601. A date with no time of day includes that whole day. */
  from: shortText,
  to: shortText,
});

export const calendarSchema = z.strictObject({
  /** The plan start, in ISO 8601. */
  start: shortText,
  /** An IANA time zone. */
  zone: shortText,
  /** The unit of durations and rates. */
  unit: z.enum(['minutes', 'hours', 'days']),
  /** The working hours in one of the unit `days`. */
  hoursPerDay: z.number(),
  shifts: z.array(shiftSchema).max(LIMITS.shifts),
  exceptions: z.array(calendarExceptionSchema).max(LIMITS.calendarExceptions),
});

export type Calendar = z.infer<typeof calendarSchema>;
export type Shift = z.infer<typeof shiftSchema>;
export type CalendarException = z.infer<typeof calendarExceptionSchema>;
