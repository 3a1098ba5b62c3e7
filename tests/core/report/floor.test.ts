import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { requireInstance } from '../../../src-core/check/check-scenario.ts';
import { NEXT_MACHINE } from '../../../src-core/model/order.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { layOutReport, renderReport } from '../../../src-core/report/render-report.ts';
import { completeShopOrder, scheduleShop, toShop } from '../../../src-core/solver/index.ts';
import { PRESS_ORDER, PRESSES } from '../presses.ts';
import { calendarOf, runOf, shopScenario } from '../sample-runs.ts';
import { ruledScenarios } from '../solver/ruled-scenarios.ts';
import { requestFor, rowsOf } from './printed.ts';

const run = runOf(PRESSES, PRESS_ORDER);
const presses = (options = {}) => requestFor(PRESSES, { run, ...options });
/** The first four cells of each row, without the columns' headings. */
const listOf = (request) =>
  rowsOf(renderReport({ ...request, sections: ['dispatch'] }))
    .filter((row) => !row.startsWith('No.'))
    .map((row) => row.split('|').slice(0, 4).join(' ').trim());

describe('several machines', () => {
  test('share a chart, and each has a dispatch list on its own page', () => {
    expect(
      layOutReport(presses({ sections: ['gantt', 'dispatch'] })).pages.map(({ title }) => title),
    ).toEqual([
      'Gantt chart of the machines',
      'Gantt chart by machine',
      'Dispatch list: Big',
      'Dispatch list: Old',
    ]);
  });

  test('each list follows its machine’s own shifts', () => {
    expect(listOf(presses())).toEqual([
      'Fri 26 Mar · 06:00–14:00',
      '1 Cap 06:00 14:00',
      'Fri 26 Mar · 14:00–22:00',
      '2 Lid 14:00 18:00',
      'Fri 26 Mar · 06:00–14:00',
      '1 Tub 06:00 Mon 29 Mar 08:00',
      'Mon 29 Mar · 06:00–14:00',
      '1 Tub continues 08:00',
    ]);
    expect(renderReport(presses({ machines: ['old'] }))).toContain('>10 h<');
  });

  test('a job that is due on a day off is printed as due that day', () => {
    const input = { ...PRESSES, jobs: PRESSES.jobs.map((job) => ({ ...job, due: '2027-03-27' })) };
    const html = renderReport(
      requestFor(input, { run: runOf(input, PRESS_ORDER), sections: ['dispatch'] }),
    );
    expect(rowsOf(html).find((row) => row.includes('Cap'))).toContain('|Sat 27 Mar|');
  });

  test('a choice that cannot be met is refused', () => {
    expect(() => layOutReport(presses({ machines: ['Tiny'] }))).toThrow(
      'no machine "Tiny". Its machines are Big, Old, Idle.',
    );
    expect(() => layOutReport(presses({ firstDay: '2027-03-29', lastDay: '2027-03-26' }))).toThrow(
      'before it begins',
    );
    expect(() => layOutReport(requestFor(newScenarioInput(), { lastDay: '2027-03-26' }))).toThrow(
      'needs dates',
    );
  });
});

test('the list does not open with a shift that was over before the plan start', () => {
  const input = newScenarioInput({
    calendar: calendarOf('Mon-Fri 06:00-14:00', { start: '2027-03-29T06:00' }),
    jobs: [
      { key: 1, id: 'A', maxDuration: 3, lockedStart: '2027-03-26T13:00' },
      { key: 2, id: 'B', maxDuration: 1 },
    ],
  });
  expect(listOf(requestFor(input))).toEqual([
    'Mon 29 Mar · 06:00–14:00',
    '1 A continues 08:00',
    '2 B 08:00 09:00',
  ]);
});

test('the chart marks each latest end, and explains the mark only then', () => {
  const marksWith = (latestEnd) => {
    const jobs = [
      { key: 1, id: 'A', maxDuration: 3, latestEnd },
      { key: 2, id: 'B', maxDuration: 3, latestEnd, due: 9 },
    ];
    const html = renderReport(requestFor(newScenarioInput({ jobs }), { sections: ['gantt'] }));
    return [html.split('"solid latest"').length - 1, html.includes('Latest end')];
  };
  expect([undefined, 6, 100].map(marksWith)).toEqual([
    [0, false],
    [3, true],
    [3, true],
  ]);
});

describe('a period', () => {
  const exceptions = [
    { name: 'Easter Monday', kind: 'holiday', from: '2027-03-29', to: '' },
    { name: 'Catching up', kind: 'overtime', from: '2027-03-30T18:00', to: '2027-03-30T20:00' },
  ];
  const nights = newScenarioInput({
    calendar: calendarOf('Mon-Fri 22:00-06:00', { start: '2027-03-26T22:00', exceptions }),
    jobs: [5, 4, 3].map((maxDuration, index) => ({
      key: index + 1,
      id: 'ABC'[index],
      maxDuration,
    })),
  });
  const request = (options = {}) =>
    requestFor(nights, { run: runOf(nights, [1, 2, 3]), ...options });
  const FRIDAY = [
    'Fri 26 Mar · 22:00–06:00',
    '1 A 22:00 Sat 27 Mar 03:00',
    '2 B Sat 27 Mar 03:00 Tue 30 Mar 19:00',
  ];
  const TUESDAY = [
    'Overtime: Catching up, Tue 30 Mar 18:00 to Tue 30 Mar 20:00',
    'Tue 30 Mar · overtime',
    '2 B continues 19:00',
    '3 C 19:00 Wed 31 Mar 00:00',
    'Tue 30 Mar · 22:00–06:00',
    '3 C continues Wed 31 Mar 00:00',
  ];

  test('names its holidays, on the list and on the chart', () => {
    expect(listOf(request())).toEqual([
      ...FRIDAY,
      'Holiday: Easter Monday, Mon 29 Mar',
      ...TUESDAY,
    ]);
    expect(renderReport(request({ sections: ['gantt'] }))).toContain('Holiday: Easter Monday');
  });

  test('takes a night shift whole, on the day it begins', () => {
    expect(listOf(request({ lastDay: '2027-03-26' }))).toEqual(FRIDAY);
    expect(listOf(request({ firstDay: '2027-03-27', lastDay: '2027-03-29' }))).toEqual([]);
    expect(listOf(request({ firstDay: '2027-03-30' }))).toEqual(TUESDAY);
  });

  test('day by day, the lists start each job exactly once', async () => {
    const property = fc.property(
      ruledScenarios({ minJobs: 3, maxJobs: 6, machines: [0, 3], untidy: true }),
      (input) => {
        const shop = toShop(requireInstance(input));
        fc.pre(scheduleShop(shop, completeShopOrder(shop, [])) !== null);
        const whole = requestFor(input);
        const cut = ['2027-03-25', '2027-03-26', '2027-03-27', '2027-03-28', '2027-03-29'];
        const periods = [
          { lastDay: '2027-03-24' },
          ...cut.map((day) => ({ firstDay: day, lastDay: day })),
          { firstDay: '2027-03-30' },
        ];
        const started = periods
          .flatMap((period) =>
            rowsOf(renderReport({ ...whole, ...period, sections: ['dispatch'] })),
          )
          .filter((row) => /^\d/.test(row) && !row.includes('continues'))
          .map((row) => row.split('|')[1]);
        expect(started.sort()).toEqual(input.jobs.map(({ id }) => id).sort());
        expect(renderReport(whole)).not.toMatch(/NaN|Infinity|undefined|width="-/);
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 40, endOnFailure: true });
  });

  test('a shift that goes on overleaf is named again', () => {
    const jobs = Array.from({ length: 50 }, (_, index) => ({
      key: index + 1,
      id: `J${index}`,
      maxDuration: 0.1,
    }));
    const report = layOutReport(requestFor({ ...nights, jobs }, { sections: ['dispatch'] }));
    expect(rowsOf(report.render([1]))[1]).toBe('Fri 26 Mar · 22:00–06:00, continued|');
  });
});

test('with costs left off, no page has an amount of money', () => {
  const request = requestFor(shopScenario(40, 'overload'));
  expect(renderReport(request)).toContain('€');
  const report = renderReport({ ...request, hidesCosts: true });
  expect(report).toContain('Late jobs');
  expect(report.split('<body>')[1]).not.toMatch(/€|cost/i);
});

test.each([
  [{}, 'Draft · Run 3'],
  [{ isPublished: true }, 'Published · Run 3'],
  [{ isOutOfDate: true }, 'Out of date · Run 3'],
  [{ isPublished: true, isOutOfDate: true }, 'Published · Out of date · Run 3'],
  [{ isPublished: true, hasMoves: true }, 'Draft · Run 3 with moves'],
])('every page of %o says %s', (marks, words) => {
  const standing = { number: 3, isPublished: false, isOutOfDate: false, hasMoves: false, ...marks };
  const report = layOutReport(presses({ standing }));
  const stamps = report.pages.map((_, page) =>
    /"stamp">(.*?)<\/span>/.exec(report.render([page]))?.[1].replace(/<.*?>/g, ''),
  );
  expect(new Set(stamps)).toEqual(new Set([words]));
});

describe('what changed since the published plan', () => {
  const published = { ...run, number: 1 };
  const [cap, lid, tub] = PRESSES.jobs;
  const changesOf = (jobs, keys, options = {}) =>
    renderReport(
      presses({
        run: runOf({ ...PRESSES, jobs }, keys),
        published,
        sections: ['changes'],
        ...options,
      }),
    );

  test('puts the newly late first, and names what is new or gone', () => {
    const rush = { key: 4, id: 'Rush', due: '2027-03-26', maxDuration: 16 };
    const html = changesOf(
      [cap, lid, { ...tub, onHold: true }, rush],
      [4, 1, NEXT_MACHINE, 2, NEXT_MACHINE],
    );
    expect(rowsOf(html).slice(1)).toEqual([
      'Cap|now late, 3 days later|Fri 26 Mar 14:00|Mon 29 Mar 14:00|Fri 26 Mar 14:00|16 h late|',
      'Lid|no longer late, Big → Old|Fri 26 Mar 18:00|Fri 26 Mar 10:00|Fri 26 Mar 14:00|4 h early|',
      'Rush|new, on Big||Fri 26 Mar 22:00|Fri 26 Mar 22:00|on time|',
      'Tub|on hold|Mon 29 Mar 08:00||||',
    ]);
  });

  test('only counts finished jobs, and those that keep their day', () => {
    const html = changesOf(
      [{ ...cap, maxDuration: 7 }, lid, { ...tub, finished: true }],
      PRESS_ORDER,
    );
    expect(rowsOf(html)).toEqual([]);
    expect(html).toContain(
      'Finished, and not listed: 1 job. Changed with no new date, and not listed: 2 jobs.',
    );
  });

  test('tells a machine of the job that has left it', () => {
    const moved = (machine: string) =>
      rowsOf(
        changesOf(PRESSES.jobs, [1, NEXT_MACHINE, 3, NEXT_MACHINE, 2], { machines: [machine] }),
      ).length - 1;
    expect(['Big', 'Idle', 'Old'].map(moved)).toEqual([1, 1, -1]);
  });

  test('has no page in the published plan itself', () => {
    const standing = { number: 1, isPublished: true, isOutOfDate: false, hasMoves: false };
    expect(
      layOutReport(presses({ published, standing })).pages.map(({ section }) => section),
    ).not.toContain('changes');
  });
});
