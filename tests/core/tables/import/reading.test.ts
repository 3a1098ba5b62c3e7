import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DuelineError } from '../../../../src-core/base/errors.ts';
import { checkScenario } from '../../../../src-core/check/check-scenario.ts';
import { scenarioInputSchema } from '../../../../src-core/model/scenario.ts';
import { jobsOf, plan, said, textFile } from './import-tables.ts';

const column = (planned, field) => jobsOf(planned).map((job) => job[field]);

describe('our own columns', () => {
  test('a clean file is read with no question, and 1.234 is decimal', () => {
    const planned = plan(
      textFile(
        'due,duration,tardiness_cost,earliness_cost\n-4,1.234,0.125,2\n46475,2.500,1,0',
        ',',
      ),
    );
    expect(jobsOf(planned)).toEqual([
      { id: '1', due: -4, maxDuration: 1.234, tardinessCost: 0.125, earlinessCost: 2 },
      { id: '2', due: 46475, maxDuration: 2.5, tardinessCost: 1, earlinessCost: 0 },
    ]);
    expect(said(planned.notes)).toBe('No column was recognised as Job, so the jobs are numbered.');
    expect(planned.result?.input.calendar).toBeNull();
  });

  test('the resource columns choose the resource form', () => {
    const planned = plan(
      'id;due;base_duration;resource_effect;min_resource;max_resource\nA;9;10;2;1;3',
    );
    expect(planned.result?.input.form).toBe('resource');
    expect(jobsOf(planned)).toEqual([
      { id: 'A', due: 9, baseDuration: 10, resourceEffect: 2, minResource: 1, maxResource: 3 },
    ]);
  });

  test('max_duration outranks duration, which is then listed', () => {
    const planned = plan('due;duration;max_duration\n5;1;2');
    expect(column(planned, 'maxDuration')).toEqual([2]);
    expect(said(planned.notes)).toContain('as text: "duration"');
  });

  test('a header alone is an empty plan', () =>
    expect(jobsOf(plan('id;due;duration'))).toEqual([]));
});

describe('finding the jobs', () => {
  test('titles, empty rows, repeated headers, totals and footers are left out and named', () => {
    const planned = plan(
      'Orders\nDue;this week\n\nJob;Termin;Dauer\nA;5;1\n\nJob;Termin;Dauer\nB;6;2\nSumme;;3\n\nPrinted on Monday',
    );
    expect(column(planned, 'id')).toEqual(['A', 'B']);
    expect(said(planned.notes)).toMatch(
      /row 7: the header again.*row 9: totals.*row 11: a remark/s,
    );
  });

  test('totals are known by their sum too, and a job may be named Total', () => {
    expect(column(plan('id;due;duration\nA;5;1\nB;6;2\n;11;3'), 'id')).toEqual(['A', 'B']);
    expect(column(plan('id;due;duration\nA;5;1\nB;6;2\nTotal;11;3'), 'id')).toEqual(['A', 'B']);
    expect(column(plan('id;due;duration\nA;5;1\nB;6;2\nTotal;9;4'), 'id')).toEqual([
      'A',
      'B',
      'Total',
    ]);
  });

  test('a subtotal is left out, but not a job that only sounds like one', () => {
    const file = (hours) => `id;due;duration\nA;5;4\nB;5;1\nC;6;2\nTotal Fuels;;${hours}\nD;7;1`;
    expect(column(plan(file(3)), 'id')).toEqual(['A', 'B', 'C', 'D']);
    expect(column(plan(file(9)), 'id')).toHaveLength(5);
  });

  test('jobs that are named like fields do not turn the table', () => {
    const planned = plan('id;due;duration\nRelease;3;1\nDue;4;4\nDuration;1;1\nWeight;2;2');
    expect(column(planned, 'due')).toEqual([3, 4, 1, 2]);
  });

  test('jobs may be columns', () => {
    const planned = plan('Job;A;B;C\nDue;5;x;7\nDuration;1;2;3', { skipBadRows: true });
    expect(column(planned, 'due')).toEqual([5, 7]);
    expect(said(planned.notes)).toContain('1 column with bad cells: C');
  });

  test('a file with no header is mapped by letter, and loses no row', () => {
    expect(
      column(plan('A1;5;1\nA2;6;2', { columns: { due: 'B', maxDuration: 'C' } }), 'due'),
    ).toEqual([5, 6]);
  });

  test('a filter keeps one machine, and says so when it keeps nothing', () => {
    const file = 'id;Machine;due;duration\nA;350;5;1\nB;410;bad;2\nC;350;7;3';
    const on = (value) => plan(file, { filters: [{ column: 'machine', values: [value] }] });
    expect(column(on('350'), 'id')).toEqual(['A', 'C']);
    expect(on('35').result).toBeNull();
    expect(said(on('35').problems)).toContain('The values are "350", "410"');
  });

  test('two columns that fit equally are a question', () => {
    const file = 'Due date;Deadline;duration\n5;6;1';
    expect(plan(file).problems).toMatchObject([{ choice: 'columns', target: 'due' }]);
    expect(column(plan(file, { columns: { due: 'Deadline' } }), 'due')).toEqual([6]);
  });

  test('repeated order numbers stay separate jobs', () => {
    expect(column(plan('id;due;duration\n0012;1;1\n0012;2;1\n0012 (2);3;1'), 'id')).toEqual([
      '0012',
      '0012 (3)',
      '0012 (2)',
    ]);
  });
});

describe('durations and units', () => {
  test('a quantity with a rate, a time per piece, or one rate for all', () => {
    expect(column(plan('due;Qty;Rate\n5;100;40'), 'maxDuration')).toEqual([2.5]);
    expect(column(plan('due;Menge;Taktzeit (s)\n5;100;90'), 'maxDuration')).toEqual([2.5]);
    expect(column(plan('due;Qty\n5;100', { fill: { rate: 50 } }), 'maxDuration')).toEqual([2]);
    expect(plan('due;Qty;Rate\n5;100;0').badCells).toMatchObject([{ row: 2, target: 'rate' }]);
  });

  test('units in headers and cells are converted to the scenario’s', () => {
    const planned = plan(
      'due;Run time (min);Penalty per day\n2027-03-29;90;80\n2027-03-29;2:00;3/h',
    );
    expect(jobsOf(planned)).toMatchObject([
      { maxDuration: 1.5, tardinessCost: 10 },
      { maxDuration: 2, tardinessCost: 3 },
    ]);
  });

  test('beside Duration (max), Duration (min) is the shortest and not minutes', () => {
    expect(jobsOf(plan('due;Duration (min);Duration (max);speedup_cost\n9;2;3;1'))).toMatchObject([
      { minDuration: 2, maxDuration: 3 },
    ]);
  });
});

describe('nothing is misread in silence', () => {
  test('one date settles the order of all', () => {
    expect(column(plan('due;duration\n01/04/2027;1\n13/04/2027;1'), 'due')).toEqual([
      '2027-04-01',
      '2027-04-13',
    ]);
    expect(column(plan('release;due;duration\n03/29/2027;04/01/2027;1'), 'due')).toEqual([
      '2027-04-01',
    ]);
    expect(column(plan('due;duration\n01.04.2027;1'), 'due')).toEqual(['2027-04-01']);
  });

  test.each([
    ['due;duration\n01/04/2027;1', 'dateOrder'],
    ['due;duration\n27-03-29;1', 'dateOrder'],
    ['due;duration\n13/04/2027;1\n04/13/2027;1\n01/04/2027;1', 'dateOrder'],
    ['due;duration\n01.04.2027;1\n04.13.2027;1', 'dateOrder'],
    ['due;duration\n5;1.234', 'decimal'],
    ['due;duration\n5;1,5\n5;2.5\n5;1,234', 'decimal'],
    ['Liefertermin;Dauer\n46475;1', 'times'],
  ])('%j asks for %s', (file, choice) => {
    expect(plan(file)).toMatchObject({ result: null, problems: [{ choice }] });
  });

  test('a decimal comma that slips into an empty last column is noticed', () => {
    const planned = plan(textFile('due,duration,note\n5,2,5,\n6,1,', ','));
    expect(said(planned.badCells)).toContain('The row has 4 cells, but the header has 3');
  });

  test('an answer settles the question', () => {
    expect(column(plan('due;duration\n01/04/2027;1', { dateOrder: 'mdy' }), 'due')).toEqual([
      '2027-01-04',
    ]);
    expect(column(plan('due;duration\n5;1.234', { decimal: 'comma' }), 'maxDuration')).toEqual([
      1234,
    ]);
    expect(column(plan('Termin;Dauer\n46475;1\n46475,5;1', { times: 'dates' }), 'due')).toEqual([
      '2027-03-29',
      '2027-03-29T12:00',
    ]);
  });

  test('a padded midnight means the day, and a typed one means midnight', () => {
    expect(column(plan('due;duration\n2027-03-29 00:00:00;1'), 'due')).toEqual(['2027-03-29']);
    expect(column(plan('due;duration\n2027-03-29T00:00;1'), 'due')).toEqual(['2027-03-29T00:00']);
  });

  test('every bad cell is named by its row in the file, and nothing is imported', () => {
    const planned = plan(
      'Title\nid;due;duration;weight\nA;soon;1;#N/A\n\nB;2027-03-29;-1;1\nC;7;1;1\nD;2027-03-29;1;5;2\nE;2027-03-29;1',
    );
    expect(planned.result).toBeNull();
    expect(planned.badCells.map(({ row, target }) => [row, target])).toEqual([
      [3, 'due'],
      [3, 'tardinessCost'],
      [5, 'maxDuration'],
      [6, 'due'],
      [7, undefined],
      [8, 'tardinessCost'],
    ]);
  });

  test('fuzz: any table gives a sound scenario, findings, or a clear refusal', async () => {
    const names = [
      'id',
      'due',
      'duration',
      'release',
      'min_duration',
      'Qty',
      'Rate',
      'weight',
      'locked_start',
      'finished',
      'base_duration',
      '',
      'Total',
    ];
    const cell = fc.oneof(
      { weight: 8, arbitrary: fc.nat(50) },
      { weight: 1, arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }) },
      {
        weight: 2,
        arbitrary: fc.constantFrom(
          ...names,
          '1,5',
          '1.234',
          '1:30',
          '01/02/27',
          '2027-03-29',
          '46475',
          '1e308',
        ),
      },
      { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
    );
    const header = fc
      .shuffledSubarray(names, { maxLength: 2 })
      .map((more) => ['due', 'duration', ...more]);
    let imported = 0;
    await fc.assert(
      fc.property(
        header,
        fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 5 }),
        fc.boolean(),
        (first, rows, skipBadRows) => {
          try {
            const { result, problems, badCells } = plan(
              { sheets: [{ name: 'S', rows: [first, ...rows] }], text: null },
              { skipBadRows },
            );
            if (!result) return void expect(problems.length + badCells.length).toBeGreaterThan(0);
            imported += result.added;
            expect(checkScenario(scenarioInputSchema.parse(result.input)).issues).toEqual([]);
          } catch (error) {
            if (!(error instanceof DuelineError)) throw error;
          }
        },
      ),
      { seed: 7, numRuns: 1000 },
    );
    expect(imported).toBeGreaterThan(100);
  });
});

describe('a value for all jobs', () => {
  const filled = (fill, choices = {}) =>
    plan('id;duration\nA;1', { times: 'dates', fill, ...choices });

  test('a date is read by the rules for cells, and asked about where it has two readings', () => {
    expect(column(filled({ due: '01.04.27' }), 'due')).toEqual(['2027-04-01']);
    expect(filled({ due: '01/04/27' }).problems).toMatchObject([{ choice: 'dateOrder' }]);
    expect(column(filled({ due: '01/04/27' }, { dateOrder: 'mdy' }), 'due')).toEqual([
      '2027-01-04',
    ]);
  });

  test('1,500 is asked about', () => {
    const fill = { due: '2027-04-01', tardinessCost: '1,500' };
    expect(filled(fill).problems).toMatchObject([{ choice: 'decimal' }]);
    expect(column(filled(fill, { decimal: 'comma' }), 'tardinessCost')).toEqual([1.5]);
  });
});

describe('habits of ERP exports', () => {
  test('a price is no output rate', () => {
    expect(said(plan('Due;Qty;Rate\n5;1200;€10').badCells)).toContain('"€10" is money');
  });

  test('a footer may follow the totals without a gap', () => {
    const planned = plan('Job;Due;Duration\nA;3;1\nTotal;;1\nPrinted by Jan\nPage 1');
    expect(column(planned, 'id')).toEqual(['A']);
  });

  test.each(['Std Hrs', 'Zeit in Std.', 'Czas pracy (rbh)'])('%s is a duration', (header) => {
    expect(column(plan(`Due;${header}\n2027-03-29;2`), 'maxDuration')).toEqual([2]);
  });

  test.each(['29.03.2027 14.30', '29.03.2027 r. godz. 14:30'])('%s is a date', (text) => {
    expect(column(plan(`Due;Duration\n${text};2`), 'due')).toEqual(['2027-03-29T14:30']);
  });

  test('a text file has no sheets to choose from', () => {
    expect(() => plan('due;duration\n1;1', { sheet: '3' })).toThrow('Only a workbook has sheets');
  });
});

test('a filter takes 350.0 for 350', () => {
  const text = 'id;due;duration;Machine\nA;5;1;350\nB;5;1;350,0\nC;5;1;3500\nD;5;1;350.00';
  const filters = [{ column: 'Machine', values: ['350'] }];
  expect(column(plan(text, { filters }), 'id')).toEqual(['A', 'B', 'D']);
});
