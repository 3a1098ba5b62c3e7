import { afterEach, describe, expect, test, vi } from 'vitest';
import { createFormatter } from '../../../src-core/format/formatter.ts';
import { checkCalendar } from '../../../src-core/calendar/check-calendar.ts';
import { createWorkingTime } from '../../../src-core/calendar/create-working-time.ts';
import { edgeOfEnd } from '../../../src-core/calendar/working-time.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import type { Calendar, CalendarException } from '../../../src-core/calendar/calendar.ts';
import { calendarOf, runOf } from '../sample-runs.ts';

const DAYS = 'Mon-Fri 06:00-14:00';
const NIGHTS = 'Mon-Fri 22:00-06:00';

const timeOf = (hours: string, overrides?: Partial<Calendar>) =>
  createWorkingTime(calendarOf(hours, overrides));
const exception = (kind: CalendarException['kind'], from: string, to = from) => ({
  name: '',
  kind,
  from,
  to,
});

describe('a job on a calendar', () => {
  test('pauses for the weekend, and is late only in working time', () => {
    const jobs = [{ key: 1, id: 'A', maxDuration: 12, due: '2027-03-29T08:00', tardinessCost: 10 }];
    const { schedule } = runOf(newScenarioInput({ calendar: calendarOf(DAYS), jobs })).solution;
    expect(timeOf(DAYS).write(schedule.jobs[0].end, 'end')).toBe('2027-03-29T10:00:00+02:00');
    expect(schedule.cost.total).toBe(20);
  });

  test('takes its true 24 hours across either clock change', () => {
    expect(timeOf('24/7', { start: '2027-03-27T12:00' }).write(24, 'end')).toBe(
      '2027-03-28T13:00:00+02:00',
    );
    expect(timeOf('24/7', { start: '2027-10-30T12:00' }).write(24, 'end')).toBe(
      '2027-10-31T11:00:00+01:00',
    );
  });

  test('ends before a break and starts after it, unless it takes no time', () => {
    const time = timeOf(DAYS);
    expect(time.write(8, edgeOfEnd({ start: 0, end: 8 }))).toBe('2027-03-26T14:00:00+01:00');
    expect(time.write(8, 'start')).toBe('2027-03-29T06:00:00+02:00');
    expect(time.write(8, edgeOfEnd({ start: 8, end: 8 }))).toBe(time.write(8, 'start'));
  });

  test('may be overdue', () => {
    expect(timeOf(DAYS).read('2027-03-19T12:00', 'end')).toBe(-34);
    expect(timeOf(DAYS).write(-34, 'end')).toBe('2027-03-19T12:00:00+01:00');
  });

  test('counts in minutes or working days', () => {
    expect(timeOf(DAYS, { unit: 'minutes' }).read('2027-03-29T06:17', 'end')).toBe(497);
    expect(timeOf(DAYS, { unit: 'days', hoursPerDay: 7.5 }).read('2027-03-29T13:00', 'end')).toBe(
      2,
    );
  });
});

describe('a date with no time of day', () => {
  test.each([
    [DAYS, '2027-03-30', '2027-03-30T06:00', '2027-03-30T14:00'],
    [DAYS, '2027-04-03', '2027-04-05T06:00', '2027-04-02T14:00'],
    [NIGHTS, '2027-03-30', '2027-03-30T22:00', '2027-03-31T06:00'],
    [NIGHTS, '2027-04-03', '2027-04-05T22:00', '2027-04-03T06:00'],
    ['Mon-Fri 6-14, 14-22, 22-6', '2027-03-30', '2027-03-30T06:00', '2027-03-31T06:00'],
    ['Mon 22-6; Tue 5-13', '2027-03-30', '2027-03-30T05:00', '2027-03-30T13:00'],
    ['24/7', '2027-03-28', '2027-03-28T00:00', '2027-03-29T00:00'],
  ])('with %s, %s runs from %s to %s', (hours, date, start, end) => {
    const time = timeOf(hours);
    expect(time.write(time.read(date, 'start'), 'start')).toContain(start);
    expect(time.write(time.read(date, 'end'), 'end')).toContain(end);
  });

  test('includes overtime that runs into the night', () => {
    const time = timeOf(DAYS, {
      exceptions: [exception('overtime', '2027-04-03T20:00', '2027-04-04T02:00')],
    });
    expect(time.write(time.read('2027-04-03', 'end'), 'end')).toContain('2027-04-04T02:00');
  });
});

describe('exceptions', () => {
  test('a holiday cancels the night shift that begins on it, and not the one that ends on it', () => {
    const time = timeOf(NIGHTS, {
      start: '2027-04-05',
      exceptions: [exception('holiday', '2027-04-06', '')],
    });
    expect(time.write(8, 'end')).toContain('2027-04-06T06:00');
    expect(time.write(8, 'start')).toContain('2027-04-07T22:00');
  });

  test('maintenance for a day stops the machine from midnight to midnight', () => {
    const time = timeOf(NIGHTS, {
      start: '2027-04-05',
      exceptions: [exception('maintenance', '2027-04-06')],
    });
    expect(time.write(2, 'end')).toContain('2027-04-06T00:00');
    expect(time.write(2, 'start')).toContain('2027-04-07T00:00');
  });
});

describe('a clock change', () => {
  const time = timeOf('24/7');
  const resolve = (text: string) => time.write(time.read(text, 'start'), 'start');

  test('turns a time that does not exist into the moment of the jump', () => {
    expect(resolve('2027-03-28T02:30')).toBe('2027-03-28T03:00:00+02:00');
  });

  test('turns a time that occurs twice into the first, unless an offset says otherwise', () => {
    expect(resolve('2027-10-31T02:30')).toBe('2027-10-31T02:30:00+02:00');
    expect(resolve('2027-10-31T02:30+01:00')).toBe('2027-10-31T02:30:00+01:00');
    expect(resolve('2027-10-31T01:30:00.250Z')).toBe('2027-10-31T02:30:00.250+01:00');
  });
});

describe('the computer’s own zone', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    ['America/Los_Angeles', 480],
    ['Pacific/Kiritimati', -840],
  ])('changes nothing when it is %s', (zone, minutesBehind) => {
    vi.stubEnv('TZ', zone);
    expect(new Date(Date.UTC(2027, 0)).getTimezoneOffset()).toBe(minutesBehind);
    expect(timeOf(DAYS).read('2027-03-29', 'end')).toBe(16);
    expect(timeOf(DAYS).write(12, 'end')).toBe('2027-03-29T10:00:00+02:00');
    const format = createFormatter({ calendar: calendarOf(DAYS), currency: '' }, 'en-GB');
    expect(format.time(12, 'end')).toBe('Mon 29 Mar 10:00');
  });
});

describe('refusals', () => {
  test.each<[string, Partial<Calendar>]>([
    ['no shifts', { shifts: [] }],
    ['shifts on no day', { shifts: [{ days: [], from: '06:00', to: '14:00' }] }],
    [
      'overtime only in the past',
      { shifts: [], exceptions: [exception('overtime', '2027-01-01')] },
    ],
    ['an endless holiday', { exceptions: [exception('holiday', '2027-01-01', '2300-01-01')] }],
  ])('a calendar with %s has no working time', (_, overrides) => {
    expect(checkCalendar(calendarOf(DAYS, overrides))).toEqual([
      expect.stringContaining('no working time'),
    ]);
  });

  test('every mistake is listed with its place', () => {
    const calendar = calendarOf(DAYS, {
      start: '2027-02-30',
      zone: 'Europe/Atlantis',
      unit: 'days',
      hoursPerDay: 25,
      shifts: [{ days: [1], from: '6', to: '14:00' }],
      exceptions: [{ ...exception('holiday', '2027-05-03', '2027-05-01'), name: 'May' }],
    });
    expect(checkCalendar(calendar).map((problem) => problem.split(':')[0])).toEqual([
      'Plan start',
      'Time zone',
      'Hours in a working day',
      'Shift 1',
      'Exception 1 (May)',
    ]);
    expect(checkCalendar(calendarOf(DAYS))).toEqual([]);
  });

  test('working time that runs out can be used to its last minute, and no further', () => {
    const exceptions = [exception('overtime', '2027-03-27T08:00', '2027-03-27T12:00')];
    const time = timeOf(DAYS, { shifts: [], exceptions });
    expect(time.write(4, 'end')).toBe('2027-03-27T12:00:00+01:00');
    expect(time.write(0, 'end')).toBe('2027-03-26T06:00:00+01:00');
    expect(() => time.write(4.5, 'end')).toThrow(/working time runs out/);
  });

  test('dates and plans end a hundred years from the start', () => {
    const time = timeOf('Mon 06:00-14:00');
    expect(() => time.read('2128-01-01', 'end')).toThrow(/more than 100 years/);
    expect(() => time.read('1926-01-01', 'end')).toThrow(/more than 100 years/);
    expect(() => time.write(1e13, 'end')).toThrow(/within 100 years/);
  });
});
