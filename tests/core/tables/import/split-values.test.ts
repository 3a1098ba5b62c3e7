import { describe, expect, test } from 'vitest';
import { jobsOf, plan, said } from './import-tables.ts';

const column = (planned, field) => jobsOf(planned).map((job) => job[field]);

describe('a time of day in a column of its own', () => {
  test.each([
    ['Due date;Due time', '2027-03-29;14:30'],
    ['Due time;Needed on', '2:30 PM;3/29/2027'],
    ['Deadline;Due time', '20270329;143000'],
    ['Due;Time (hh:mm)', '46475;14:30'],
    ['Due date;', '2027-03-29 00:00:00;14:30:00'],
    ['Liefertermin;Uhrzeit', '29.03.2027;14.30 Uhr'],
    ['Eckendtermin;Werk;Eckendzeit', '29.03.2027;10;14:30:00'],
    ['Data dostawy;Klient;Godzina dostawy', '29.03.2027;X;14:30'],
  ])('joins its date: %s', (header, cells) => {
    const planned = plan(`Job;${header};Duration\nA;${cells};1`);
    expect(column(planned, 'due')).toEqual(['2027-03-29T14:30']);
    expect(said(planned.notes)).toContain('as Due time');
  });

  test('each date gets its own, and an empty cell leaves the date bare', () => {
    const planned = plan(
      'Release date;Release time;Due date;Due time;Duration\n' +
        '2027-03-26;8:00;2027-03-29;24:00;1\n2027-03-27;;2027-03-30;;1',
    );
    expect(column(planned, 'release')).toEqual(['2027-03-26T08:00', '2027-03-27']);
    expect(column(planned, 'due')).toEqual(['2027-03-30T00:00', '2027-03-30']);
  });

  test('a fraction of a day from a workbook is a time', () => {
    const rows = [
      ['Due date', 'Due time', 'Duration'],
      [46475, 0.25, 1],
    ];
    const planned = plan({ sheets: [{ name: 'Jobs', rows }], text: null }, { times: 'dates' });
    expect(column(planned, 'due')).toEqual(['2027-03-29T06:00']);
  });

  test.each([
    ['Due;Setup time', '0:30'],
    ['Lieferdatum;Lieferzeit', '14'],
    ['Due;Order time', '9:15'],
  ])('another kind of time is left alone: %s', (header, cell) => {
    const planned = plan(`${header};Duration\n2027-03-29;${cell};1`);
    expect(column(planned, 'due')).toEqual(['2027-03-29']);
  });

  test('a column of zeros is no time', () => {
    const planned = plan('Due date;Due time;Duration\n2027-03-29;00:00:00;1');
    expect(column(planned, 'due')).toEqual(['2027-03-29']);
    expect(said(planned.notes)).toContain('taken as none');
  });

  test('a time that is unreadable, contradicts its date or has none is a bad cell', () => {
    const { badCells } = plan(
      'Release;Release time;Due date;Due time;Duration\n' +
        '2027-03-26;8:00;2027-03-29;noon;1\n;;2027-03-29 10:00;11:00;1\n;9:00;2027-03-29;;1',
    );
    expect(badCells.map(({ row, target }) => [row, target])).toEqual([
      [2, 'dueTimeOfDay'],
      [3, 'dueTimeOfDay'],
      [4, 'releaseTimeOfDay'],
    ]);
  });

  test('it can be mapped by hand, switched off, or given for all jobs', () => {
    const file = 'Due;Time;Truck;Duration\n2027-03-29;9:00;11:00;1';
    const due = (choices) => column(plan(file, choices), 'due')[0];
    expect(due({ columns: { dueTimeOfDay: 'Truck' } })).toBe('2027-03-29T11:00');
    expect(due({ columns: { dueTimeOfDay: null } })).toBe('2027-03-29');
    expect(due({ columns: { dueTimeOfDay: null }, fill: { dueTimeOfDay: '12:00' } })).toBe(
      '2027-03-29T12:00',
    );
  });
});

describe('a unit that stands apart from its number', () => {
  test('a column gives each row its unit', () => {
    const planned = plan(
      'Termin;Rüstzeit;Einheit;Bearbeitungszeit;Einheit\n' +
        '29.03.2027;1;H;90;MIN\n29.03.2027;5;MIN;90;Std.\n29.03.2027;5;MIN;0:30;',
    );
    expect(column(planned, 'maxDuration')).toEqual([1.5, 90, 0.5]);
  });

  test('a missing or unknown unit is a bad cell', () => {
    const { badCells } = plan('Due;Duration;Unit\n1;90;min\n1;2;\n1;2;shifts');
    expect(said(badCells)).toBe('The duration needs its unit.\n"shifts" is not a unit of time.');
  });

  test.each([
    ['Unit;Qty', 'm;300'],
    ['Shift', 'Day'],
    ['Qty;UoM', '60;MIN'],
  ])('%s holding %s is not the unit of the duration', (header, cells) => {
    expect(column(plan(`Due;Duration;${header}\n1;2;${cells}`), 'maxDuration')).toEqual([2]);
  });

  test('a second header line gives each column its unit', () => {
    const planned = plan('Order;Due;Processing;Weight\nno.;date;time (min);kg\nA;2027-03-29;90;7');
    expect(jobsOf(planned)).toEqual([
      { id: 'A', due: '2027-03-29', maxDuration: 1.5, details: { 'Weight kg': '7' } },
    ]);
  });

  test.each(['Day shift;;', ';;min;max'])('"%s" is no line of units', (line) => {
    const { badCells } = plan(`Job;Due;Duration;\n${line}\nA;3;1;2`);
    expect(badCells[0].row).toBe(2);
  });

  test.each([
    ['Duration (mm:ss)', 0.025, 'minutes and seconds'],
    ['Cycle time (min)', 2.5, 'minutes and seconds'],
    ['Duration (min)', 1.5, 'hours and minutes'],
    ['Cycle time', 150, 'hours and minutes'],
  ])('1:30 under %s', (header, hours, parts) => {
    const planned = plan(`Due;Qty;${header}\n2027-03-29;100;1:30`);
    expect(column(planned, 'maxDuration')).toEqual([hours]);
    expect(said(planned.notes)).toContain(parts);
  });
});

describe('what a header says about its cells', () => {
  test.each([
    ['Due (MM/DD/YYYY)', '04/05/2027', '2027-04-05'],
    ['Due (MM.DD.YYYY)', '04.05.2027', '2027-04-05'],
    ['Termin (JJ.MM.TT)', '27.04.05', '2027-04-05'],
    ['Due (MM/DD/YYYY)', '29/03/2027', '2027-03-29'],
    ['Due (UTC)', '2027-03-29 08:00', '2027-03-29T08:00Z'],
    ['Due (UTC)', '2027-03-29', '2027-03-29'],
    ['Due date;Due time (UTC)', '2027-03-29;8:00', '2027-03-29T08:00Z'],
  ])('%s holding %s', (header, cells, due) => {
    expect(column(plan(`${header};Duration\n${cells};1`), 'due')).toEqual([due]);
  });

  test('under hh.mm, 1.30 is an hour and a half', () => {
    const planned = plan('Due;Duration (hh.mm)\n2027-03-29;1.30\n2027-03-29;2,3\n2027-03-29;4');
    expect(column(planned, 'maxDuration')).toEqual([1.5, 2.5, 4]);
  });

  test('weeks are not taken for hours without a word', () => {
    const planned = plan('Due;Weeks\n2027-03-29;1', { columns: { maxDuration: 'Weeks' } });
    expect(said(planned.notes)).toContain('"Weeks" is not converted');
  });
});

test.each([
  ['Due', '29.03.2027 08:00-10:00'],
  ['Due date;Due time', '29.03.2027;08:00-10:00'],
])('a delivery window under %s is not a time with an offset', (header, cells) => {
  expect(plan(`${header};Duration\n${cells};1`).badCells).toHaveLength(1);
});
