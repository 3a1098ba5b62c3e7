import { DAY } from '../../calendar/wall-time.ts';

/** The spreadsheet serial number of 1 January 1970. */
const SERIAL_OF_1970 = 25_569;
/** 1990 to 2099. Outside these, a bare number is more likely a mistake than a date. */
const LIKELY_SERIALS = { from: 32_874, to: 73_051 };

export function isLikelySerial(value: number): boolean {
  return value >= LIKELY_SERIALS.from && value < LIKELY_SERIALS.to;
}

/** A spreadsheet's day count as `YYYY-MM-DDTHH:MM:SS`, to the nearest second. */
export function serialToIso(serial: number): string {
  const seconds = Math.round(((serial - SERIAL_OF_1970) * DAY) / 1000);
  return new Date(seconds * 1000).toISOString().slice(0, 19);
}

/** The reverse, for an ISO 8601 date or date and time that has no offset. */
export function isoToSerial(iso: string): number {
  return Date.parse(iso.includes('T') ? `${iso}Z` : iso) / DAY + SERIAL_OF_1970;
}
