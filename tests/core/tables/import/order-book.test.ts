import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../../src-core/base/limits.ts';
import { newScenarioInput, scenarioInputSchema } from '../../../../src-core/model/scenario.ts';
import { jobSheets } from '../../../../src-core/tables/export/job-sheets.ts';
import { planUnattendedImport } from '../../../../src-core/tables/import/plan-unattended.ts';
import { CALENDAR, jobsOf, plan, said, textFile } from './import-tables.ts';

const column = (planned, field) => jobsOf(planned).map((job) => job[field]);
const workbook = (sheets) => ({
  sheets: Object.entries(sheets).map(([name, text]) => ({ ...textFile(text).sheets[0], name })),
  text: null,
});
const unattended = (text, choices = {}) =>
  planUnattendedImport(textFile(text), choices, {
    input: newScenarioInput(),
    mode: 'replace',
    keepLocks: false,
    newCalendar: null,
  });

describe('priorities', () => {
  const file = (...levels) =>
    ['id;due;duration;Priority', ...levels.map((level, at) => `J${at};5;1;${level}`)].join('\n');
  const costs = (planned) =>
    Object.fromEntries(
      planned.result.input.priorities.map(({ name, lateCost }) => [name, lateCost]),
    );

  test('numbers are asked about once, and a new rank later goes between its neighbours', () => {
    expect(plan(file(1, 3, 9)).problems).toMatchObject([{ choice: 'mostUrgent' }]);
    const first = plan(file(1, 3, 9), { mostUrgent: 'lowest' });
    expect(costs(first)).toEqual({ 1: 3, 3: 1, 9: 0.333 });
    const input = first.result?.input;
    expect(costs(plan(file(1, 2, 3), {}, { input }))).toEqual({ 1: 3, 2: 2, 3: 1, 9: 0.333 });
    expect(costs(plan(file(1, 3, 9), { mostUrgent: 'highest' }, { input }))).toEqual({
      1: 0.333,
      3: 1,
      9: 3,
    });
  });

  test.each([
    [['A', 'B', 'C'], { A: 3, B: 1, C: 0.333 }],
    [['P1', 'P2'], { P1: 3, P2: 1 }],
    [['!', '!!', ''], { '!': 3, '!!': 10 }],
    [['Y', 'N'], { Y: 10, N: 1 }],
    [['H', 'M', 'L'], { H: 3, M: 1, L: 0.3 }],
    [['Gold', 'High'], { Gold: 1 }],
  ])('%j need no question', (levels, expected) =>
    expect(costs(plan(file(...levels)))).toEqual(expected),
  );

  test('nothing is asked where every job has its own late cost', () => {
    expect(column(plan('due;duration;weight;Priority\n5;1;7;1\n5;1;2;2'), 'tardinessCost')).toEqual(
      [7, 2],
    );
  });
});

describe('progress', () => {
  test('a finished quantity is read, or worked out from what is left', () => {
    expect(column(plan('due;duration;Qty;Qty produced\n5;4;100;25'), 'finishedQuantity')).toEqual([
      25,
    ]);
    expect(column(plan('due;duration;Qty;Open qty\n5;4;100 pcs;25'), 'finishedQuantity')).toEqual([
      75,
    ]);
    expect(
      column(plan('due;Remaining hours;Qty;Qty produced\n5;4;100;25'), 'finishedQuantity'),
    ).toEqual([undefined]);
  });

  test('a closed order needs no duration, and a column may be its flag', () => {
    expect(jobsOf(plan('id;due;duration;Status\nA;soon;;Cancelled\nB;5;1;Open'))).toMatchObject([
      { cancelled: true },
      { id: 'B' },
    ]);
    expect(column(plan('due;duration;Done\n5;1;x\n5;1;'), 'finished')).toEqual([true, undefined]);
  });

  test('a command that picks the orders on hold gets them planned', () => {
    const filters = [{ column: 'Status', values: ['On hold'] }];
    expect(
      column(unattended('due;duration;Status\n5;1;On hold\n5;1;Open', { filters }), 'onHold'),
    ).toEqual([undefined]);
  });
});

test.each([
  ['Run time;Setup', '5;1', 5],
  ['Total hours;Setup', '5;1', 4],
  ['Total run time;Setup', '5;1', 5],
  ['Duration incl. setup;Setup', '5;1', 4],
  ['Duration excl. setup;Setup', '5;1', 5],
  ['Duration;Setup;Machining', '5;1;4', 4],
  ['Duration;Setup;Boxes', '5;1;4', 5],
])('under %s, %s leaves %s beside the setup', (header, cells, maxDuration) => {
  expect(jobsOf(plan(`due;${header}\n9;${cells}`))).toMatchObject([{ maxDuration, setupTime: 1 }]);
});

test.each([
  ['Order date;Lead time', '2027-03-05;3', '2027-03-08'],
  ['Order date;Lead time (working days)', '2027-03-05;3', '2027-03-10'],
  ['Order date;Lead time (weeks)', '2027-03-05;2', '2027-03-19'],
  ['Fecha de pedido;Plazo (días)', '2027-03-05 09:00;1', '2027-03-06'],
  ['Created;Lead time (h)', '2027-03-05 09:00;30', '2027-03-06T15:00'],
  ['Created;Lead time (h)', '2027-03-05 09:00;48', '2027-03-07T09:00'],
  ['Created;Lead time (h)', '2027-03-05;48', '2027-03-07'],
  ['Order date;Lead time (working days)', '2027-03-05 09:00;2.5', '2027-03-09T21:00'],
  ['Order date;Lead time (working days)', '2027-03-05 15:00;0.5', '2027-03-08T03:00'],
  ['due_day', '5', '2027-03-31'],
])('%s holding %s is due on %s', (header, cells, due) => {
  expect(column(plan(`${header};duration\n${cells};1`, { times: 'dates' }), 'due')).toEqual([due]);
});

test('in plain numbers, hours to deliver stay hours however long a day is', () => {
  const choices = { times: 'numbers', hoursPerDay: 8, columns: { orderDate: 'A' } };
  const dueBy = (header) => column(plan(`Order date;${header};duration\n10;3;1`, choices), 'due');
  expect([dueBy('Lead time (h)'), dueBy('Lead time (days)')]).toEqual([[13], [34]]);
});

test('a column with no header never takes the name of another', () => {
  const [job] = jobsOf(plan('id;due;duration;E;\nA;5;1;first;second'));
  expect(Object.values(job.details)).toEqual(['first', 'second']);
});

test('the notes speak neither of a job with no name nor of a late cost that a priority replaces', () => {
  expect(said(plan('id;due;duration\nA;5;1\n;;2').notes)).not.toContain('undefined');
  const urgent = plan('id;due;duration\nA;5;1', { fill: { priority: 'Urgent' } });
  expect(said(urgent.notes)).not.toContain('Late cost is 1');
});

test('filters combine, may say “is not”, and look into lists but not into numbers', () => {
  const file =
    'id;due;duration;Site;Lines\nA;5;1,5;N;L1, L2\nB;5;1;S;L2\nC;5;5;W;L2|L3\nD;5;1;N;L22';
  const kept = (...filters) => column(plan(file, { filters }), 'id').join('');
  expect(
    kept({ column: 'Lines', values: ['L2'] }, { column: 'Site', values: ['S'], isNot: true }),
  ).toBe('AC');
  expect(kept({ column: 'Site', values: ['S'] }, { column: 'site', values: ['W'] })).toBe('BC');
  expect(kept({ column: 'duration', values: ['5'] })).toBe('C');
  const rush = { filters: [{ column: 'Rush', values: ['y'], isNot: true }] };
  expect(column(plan('due;duration;Rush!\n1;1;y\n2;1;n', rush), 'due')).toEqual([1]);
});

test('only rows that agree in all that is planned are asked about', () => {
  expect(plan('Order;Due;Hours\n1;5;2\n1;5;2').problems).toMatchObject([{ choice: 'repeated' }]);
  expect(
    column(plan('Order;Due;Hours\n1;5;2\n1;5;3', { repeated: 'merge' }), 'maxDuration'),
  ).toEqual([2, 3]);
});

describe('rates by product', () => {
  const ORDERS = 'Order;Part name;Part;Qty;Due\n1;Lid;P-1;300;9\n2;Cup;P-2;50;9';

  test('come from another sheet, with families, and need nothing next week', () => {
    const { result } = plan(
      workbook({ Items: 'Part;Cycle time (s);Colour\nP-1;36;Red\nP-2;72;', Orders: ORDERS }),
    );
    expect(result?.input.products).toEqual([
      { name: 'P-1', rate: 100, family: 'Red' },
      { name: 'P-2', rate: 50 },
    ]);
    const next = plan('Order;Thing;Qty;Due\n3;p-2;10;9', {}, { input: result?.input, mode: 'add' });
    expect(jobsOf(next)[2]).toEqual({ id: '3', product: 'p-2', quantity: 10, due: 9 });
  });

  test('are not asked for where one duration is empty, nor for a line of units', () => {
    const planned = plan('Part;Qty;Due;Hours\n;;;hrs\nP-1;5;9;\nP-2;5;9;1');
    expect(planned).toMatchObject({
      unrated: [],
      badCells: [{ row: 3, message: 'Enter a number here.' }],
    });
  });

  test('that are missing are listed, or take the one for all', () => {
    const input = newScenarioInput({ products: [{ name: 'P-1', rate: 100 }] });
    expect(plan(ORDERS, {}, { input })).toMatchObject({ result: null, unrated: ['P-2'] });
    expect(column(plan(ORDERS, { fill: { rate: 10 } }, { input }), 'maxDuration')).toEqual([
      undefined,
      5,
    ]);
  });
});

describe('the planner’s own columns', () => {
  test('past the limits are left out or cut, and never get a file refused', () => {
    const names = ['__proto__', ...Array.from({ length: 120 }, (_, at) => `Note ${at}`)];
    const planned = plan(
      `id;due;duration;${names.join(';')}\nA;5;1;${'x'.repeat(2000)};${'y;'.repeat(119)}y`,
    );
    const { columns, jobs } = scenarioInputSchema.parse(planned.result?.input);
    expect(columns?.length).toBeLessThanOrEqual(LIMITS.ownColumns);
    expect(jobs[0].details?.proto).toHaveLength(LIMITS.detailLength);
    expect(said(planned.notes)).toMatch(/Not kept.*"Note 119".*cut to 1000/s);
  });

  test('come back from an export as they were, with the tables, whatever they are called', () => {
    const choices = { mostUrgent: 'lowest', columns: { status: null, family: null } };
    const orders =
      'Order;Part;Qty;Due;Rank;Status;Colour;Setup;Release;Cost\n1;P-1;30;2027-03-29;1;Done;Red;1;;7\n2;P-1;5;;2;Open;;;;';
    const input = plan(workbook({ Orders: orders, Rates: 'Part;Rate\nP-1;15' }), choices).result
      ?.input;
    const sheets = jobSheets(input).map(({ name, rows }) => ({
      name,
      rows: rows.map((row) => row.map((cell) => cell.iso ?? cell)),
    }));
    const again = plan(
      { sheets, text: null },
      {},
      { input: newScenarioInput({ calendar: CALENDAR }) },
    ).result?.input;
    expect(input?.jobs[0].details).toEqual({ Status: 'Done', Colour: 'Red', Cost: '7' });
    expect(again).toEqual({
      ...input,
      lastImport: undefined,
      priorities: input?.priorities?.toReversed(),
    });
  });
});

describe('with nobody to ask', () => {
  test('a column in doubt is named and left alone', () => {
    const planned = unattended('due;duration;Colour\n5;1;Red');
    expect(jobsOf(planned)[0].family).toBeUndefined();
    expect(planned.notes).toContainEqual(
      expect.objectContaining({ target: 'family', column: 'Colour' }),
    );
  });

  test('only the guess that is in the way is given up', () => {
    const planned = unattended(
      'id;due;duration;Setup;Status\nA;5;1;1;Done\nB;5;1;2;Open\nC;5;1;-2;Open',
    );
    expect(jobsOf(planned)[0]).toEqual({
      id: 'A',
      due: 5,
      maxDuration: 1,
      finished: true,
      details: { Setup: '1' },
    });
    expect(said(planned.notes)).toMatch(/"Setup" could be Setup, but was not read so\. Row 4/);
  });

  test('fuzz: no further column gets a sound list refused', async () => {
    const headers = [
      'SO #',
      'Item',
      'Qty',
      'Qty done',
      'Open qty',
      'Setup time',
      'Priority',
      'Status',
      'On hold',
      'Material arrival',
      'Order date',
      'Lead time',
      'Colour',
      'Coste de retraso',
      'Horas',
      'Fecha de entrega',
      'Status',
    ];
    const cell = fc.constantFrom(
      '',
      '0',
      '2',
      '7',
      '-1',
      '1,200',
      '1.5',
      '1e20',
      'x',
      'Done',
      'High',
      'n/a',
      '01/02/2027',
      '46475',
      'z'.repeat(300),
    );
    await fc.assert(
      fc.property(
        fc.shuffledSubarray(headers, { maxLength: 5 }),
        fc.array(cell, { minLength: 15, maxLength: 15 }),
        (names, cells) => {
          const rows = [1, 2, 3].map((due) => [
            due,
            2,
            ...cells.slice(5 * due - 5).slice(0, names.length),
          ]);
          const { result } = unattended(
            [['due', 'duration', ...names], ...rows].map((row) => row.join(';')).join('\n'),
          );
          expect(scenarioInputSchema.parse(result?.input).jobs).toMatchObject([
            { due: 1 },
            { due: 2 },
            { due: 3 },
          ]);
        },
      ),
      { seed: 3, numRuns: 400 },
    );
  });
});
