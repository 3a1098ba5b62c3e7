import { dayOf, MINUTE, type Day } from '../../../src-core/calendar/wall-time.ts';

export function systemZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

export function today(): Day {
  const now = new Date();
  return dayOf(now.getTime() - now.getTimezoneOffset() * MINUTE);
}
