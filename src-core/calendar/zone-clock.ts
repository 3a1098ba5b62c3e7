import { Temporal } from 'temporal-polyfill';
import { DuelineError } from '../base/errors.ts';
import { firstIndex } from './stretches.ts';
import { DAY, type DateText, type WallTime } from './wall-time.ts';
import type { Instant } from './plan-time.ts';

/** The clock on the wall in one time zone. */
export interface ZoneClock {
  toWallTime(instant: Instant): WallTime;
  /** A time that the clock skips is the moment it jumps; one that it shows twice is the first. */
  toInstant(wallTime: WallTime): Instant;
}

interface Period {
  offsetBefore: number;
  change: Instant;
  offsetAfter: number;
}

/** Short enough for a clock to change at most once in it. */
const PERIOD = 6 * DAY;

/** Asks Temporal once a period and remembers the answer, since its polyfill is slow. */
export function createZoneClock(zone: string): ZoneClock {
  const periods = new Map<number, Period>();

  function askOffset(instant: Instant): number {
    return new Temporal.ZonedDateTime(BigInt(instant) * 1_000_000n, zone).offsetNanoseconds / 1e6;
  }

  function askPeriod(index: number): Period {
    const from = index * PERIOD;
    const offsetBefore = periods.get(index - 1)?.offsetAfter ?? askOffset(from);
    const offsetAfter = periods.get(index + 1)?.offsetBefore ?? askOffset(from + PERIOD);
    const seconds =
      offsetBefore === offsetAfter
        ? 0
        : firstIndex(PERIOD / 1000, (second) => askOffset(from + second * 1000) === offsetAfter);
    const period = { offsetBefore, change: from + seconds * 1000, offsetAfter };
    periods.set(index, period);
    return period;
  }

  function offsetAt(instant: Instant): number {
    const index = Math.floor(instant / PERIOD);
    const period = periods.get(index) ?? askPeriod(index);
    return instant < period.change ? period.offsetBefore : period.offsetAfter;
  }

  function toInstant(wallTime: WallTime): Instant {
    const before = offsetAt(wallTime - DAY);
    if (offsetAt(wallTime - before) === before) return wallTime - before;
    const after = offsetAt(wallTime + DAY);
    const earliest = wallTime - after;
    if (offsetAt(earliest) === after) return earliest;
    return earliest + firstIndex(after - before, (step) => offsetAt(earliest + step) === after);
  }

  try {
    askOffset(0);
  } catch (cause) {
    const message = `"${zone}" is not a time zone. Use a name such as Europe/Warsaw, or UTC.`;
    throw new DuelineError('bad-input', message, { cause });
  }
  return { toWallTime: (instant) => instant + offsetAt(instant), toInstant };
}

export function instantOf({ wallTime, offset }: DateText, clock: ZoneClock): Instant {
  return offset === null ? clock.toInstant(wallTime) : wallTime - offset;
}
