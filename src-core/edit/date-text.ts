import { DAY, writeDateText, type Day } from '../calendar/wall-time.ts';
import type { Instant } from '../calendar/plan-time.ts';
import type { ZoneClock } from '../calendar/zone-clock.ts';

export function dateText(day: Day, timeOfDay?: string): string {
  const date = new Date(day * DAY).toISOString().slice(0, 10);
  return timeOfDay ? `${date}T${timeOfDay}` : date;
}

/** ISO 8601 as a planner would type it: seconds and an offset only where they matter. */
export function instantText(instant: Instant, clock: ZoneClock): string {
  const wallTime = clock.toWallTime(instant);
  if (clock.toInstant(wallTime) !== instant) return writeDateText(wallTime, wallTime - instant);
  return new Date(wallTime).toISOString().replace(/(:00\.000|\.000)?Z$/, '');
}
