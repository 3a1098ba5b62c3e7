import { expect, test } from 'vitest';
import { createFormatter } from '../../../../src-core/format/formatter.ts';
import type { Calendar } from '../../../../src-core/calendar/calendar.ts';
import { createGanttAxis } from '../../../../src-renderer/parts/gantt/gantt-axis.ts';
import { calendarOf } from '../../../core/sample-runs.ts';

function foldedTicks(calendar: Calendar, from: number, to: number, most: number) {
  const axis = createGanttAxis(createFormatter({ calendar, currency: '' }, 'en-GB'), true);
  return axis.ticks(from, to, most).map(({ at, day, label }) => `${at} ${day} ${label}`);
}

test('a folded axis passes from Friday to Monday, across a change of the clocks', () => {
  expect(foldedTicks(calendarOf('Mon-Fri 06:00-14:00'), 2, 13, 6)).toEqual([
    '2 Fri 26 Mar 08:00',
    '4 Fri 26 Mar 10:00',
    '6 Fri 26 Mar 12:00',
    '8 Mon 29 Mar 06:00',
    '10 Mon 29 Mar 08:00',
    '12 Mon 29 Mar 10:00',
    '14 Mon 29 Mar 12:00',
  ]);
});

test('a folded axis keeps its ticks where the view reaches past all working time', () => {
  const overtime = { name: '', from: '2027-03-26T06:00', to: '2027-03-26T10:00' };
  const calendar = calendarOf('Mon 06:00-14:00', {
    shifts: [],
    exceptions: [{ ...overtime, kind: 'overtime' }],
  });
  expect(foldedTicks(calendar, -0.1, 4.3, 3)).toEqual([
    '0 Fri 26 Mar 06:00',
    '2 Fri 26 Mar 08:00',
    '4 Fri 26 Mar 10:00',
  ]);
});
