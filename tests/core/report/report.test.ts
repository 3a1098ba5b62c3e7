import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { generateScenario } from '../../../src-core/generator/generate-scenario.ts';
import { newScenarioInput } from '../../../src-core/model/scenario.ts';
import { layOutReport, renderReport } from '../../../src-core/report/render-report.ts';
import { defaultPaper, REPORT_SECTIONS } from '../../../src-core/report/report-options.ts';
import { textWidth, wrapText } from '../../../src-core/report/text-fit.ts';
import { createScale } from '../../../src-core/report/time-scale.ts';
import { calendarOf, runOf, shopScenario } from '../sample-runs.ts';
import { requestFor, rowsOf } from './printed.ts';

describe('the report', () => {
  test('lists each step with its dates, speed-up, lateness and cost', () => {
    const input = newScenarioInput({
      calendar: calendarOf('Mon-Fri 06:00-14:00'),
      currency: 'EUR',
      changeovers: { rules: [], defaultTime: 1, defaultCost: 30, initialFamily: '' },
      jobs: [
        {
          key: 1,
          id: 'Shaft',
          family: 'Hot',
          due: '2027-03-26',
          maxDuration: 2,
          lockedStart: '2027-03-26T06:00',
        },
        {
          key: 2,
          id: 'Gear',
          family: 'Cold',
          due: '2027-03-29T08:00',
          maxDuration: 12,
          minDuration: 9,
          speedupCost: 4,
          tardinessCost: 10,
        },
      ],
    });
    expect(
      rowsOf(
        renderReport(requestFor(input, { sections: ['dispatch'], run: runOf(input, [1, 2]) })),
      ),
    ).toEqual([
      'No.|Job|Family|Start|End|Lock|Duration|Sped up|Due|Early or late|Cost|Done|',
      'Fri 26 Mar · 06:00–14:00|',
      '1|Shaft|Hot|06:00|08:00|locked|2 h||Fri 26 Mar 14:00|6 h early|€0||',
      '|Changeover|to Cold|08:00|09:00||1 h||||||',
      '2|Gear|Cold|09:00|Mon 29 Mar 10:00||9 h|3 h|Mon 29 Mar 08:00|2 h late|€62||',
      'Mon 29 Mar · 06:00–14:00|',
      '2|Gear|Cold|continues|10:00||||Mon 29 Mar 08:00|2 h late|||',
    ]);
  });

  test('shows the resource where there is one', () => {
    const jobs = [
      {
        key: 1,
        id: 'A',
        due: 7,
        baseDuration: 10,
        resourceEffect: 2,
        minResource: 0,
        maxResource: 4,
        tardinessCost: 9,
      },
    ];
    const [heading, row] = rowsOf(
      renderReport(
        requestFor(newScenarioInput({ form: 'resource', jobs }), { sections: ['dispatch'] }),
      ),
    );
    expect(row.split('|')[heading.split('|').indexOf('Resource')]).toBe('1.5');
  });

  test('has each of 10,000 jobs once on the chart and once on the list, and each late one once more', () => {
    const request = requestFor(generateScenario({ kind: 'overload', jobs: 10_000, seed: 1 }));
    const mentions = Map.groupBy(renderReport(request).match(/(?<=>)J\d+(?=<)/g) ?? [], (id) => id);
    const wrong = request.run.solution.schedule.jobs.filter(
      ({ id, timeLate }) => mentions.get(id)?.length !== (timeLate > 0 ? 3 : 2),
    );
    expect(wrong).toEqual([]);
  });

  test('keeps the planner’s text as text, and refers to nothing outside itself', () => {
    const hostile = '</title></style><img src=x>"\'&';
    const input = shopScenario(10);
    const run = runOf({ ...input, jobs: input.jobs.map((job) => ({ ...job, family: hostile })) });
    const html = renderReport(
      requestFor(input, { scenarioName: hostile, run: { ...run, name: hostile, note: hostile } }),
    );
    expect(html).toContain('&#60;img src=x&#62;');
    expect(html).not.toMatch(/<img|<script|<link|url\(|https?:/);
    expect(html.match(/<\/title>|<\/style>/g)).toHaveLength(2);
  });

  test('prints the chosen sections, in its own order, on the chosen paper', () => {
    const report = layOutReport(
      requestFor(shopScenario(10), { sections: ['dispatch', 'summary'], paper: 'Letter' }),
    );
    expect(report.pages.map(({ section }) => section)).toEqual(['summary', 'dispatch']);
    expect(report.render([1])).toMatch(/size: Letter landscape.*Page 2 of 2/s);
    expect(['en-US', 'en-GB', 'pl', 'en'].map(defaultPaper)).toEqual(['Letter', 'A4', 'A4', 'A4']);
  });

  test.each([
    ['no jobs', newScenarioInput()],
    [
      'a job that takes no time',
      newScenarioInput({ jobs: [{ key: 1, id: 'A', due: 0, maxDuration: 0 }] }),
    ],
    [
      'such a job on a calendar',
      newScenarioInput({
        calendar: calendarOf('Mon 6-14'),
        jobs: [{ key: 1, id: 'A', due: '2027-03-01', maxDuration: 0 }],
      }),
    ],
    [
      'a job of many years',
      newScenarioInput({
        calendar: calendarOf('Mon-Fri 6-14'),
        jobs: [{ key: 1, id: 'A', due: '2027-03-01', maxDuration: 9000 }],
      }),
    ],
  ])('copes with %s', (_, input) => {
    for (const section of REPORT_SECTIONS) {
      const html = renderReport(requestFor(input, { sections: [section] }));
      expect(html).toContain('Page 1 of 1');
      expect(html).not.toMatch(/NaN|Infinity|undefined|width="-/);
    }
  });
});

test('a folded scale keeps working time in proportion', () => {
  const scale = createScale({ from: 0, to: 110 }, 0, 500, [{ from: 10, to: 90 }]);
  expect(scale.x(110) - scale.x(90)).toBeCloseTo(2 * scale.x(10));
  expect(scale.x(90) - scale.x(10)).toBeLessThan(10);
  expect([scale.x(-5), scale.x(Infinity)]).toEqual([0, 500]);
});

test('wrapping loses no character, and no line is too wide', async () => {
  const text = fc.string({
    unit: fc.constantFrom(...'Wi ż齿-0😀', 'e\u0301'),
    maxLength: 200,
    size: 'max',
  });
  await fc.assert(
    fc.property(text, fc.integer({ min: 20, max: 300 }), (name, width) => {
      const lines = wrapText(name, width, 10);
      expect(lines.join('').replaceAll(' ', '')).toBe(name.replaceAll(' ', ''));
      expect(
        lines.filter((line) => textWidth(line, 10) > width + 0.01 || /^\p{M}/u.test(line)),
      ).toEqual([]);
    }),
    { seed: 6, numRuns: 300 },
  );
});
