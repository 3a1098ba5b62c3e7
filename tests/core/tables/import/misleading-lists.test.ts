import { describe, expect, test } from 'vitest';
import { priorityLookup } from '../../../../src-core/model/priorities.ts';
import { newScenarioInput } from '../../../../src-core/model/scenario.ts';
import { jobSheets } from '../../../../src-core/tables/export/job-sheets.ts';
import { planUnattendedImport } from '../../../../src-core/tables/import/plan-unattended.ts';
import { readChangeovers } from '../../../../src-core/tables/import/setup-tables/read-changeovers.ts';
import { readStatus } from '../../../../src-core/tables/values/read-status.ts';
import { CALENDAR, jobsOf, plan, said, textFile } from './import-tables.ts';

const unattended = (text, choices = {}) =>
  planUnattendedImport(textFile(text), choices, {
    input: newScenarioInput(),
    mode: 'replace',
    keepLocks: false,
    newCalendar: CALENDAR,
  });
const column = (planned, field) => jobsOf(planned).map((job) => job[field]);
/** Four-hour jobs, with these cells under further headers. */
const list = (header, ...cells) =>
  [`id;due;duration;${header}`, ...cells.map((cell, at) => `J${at};2027-03-29;4;${cell}`)].join(
    '\n',
  );
const lateCosts = (planned) =>
  column(planned, 'priority').map((name) =>
    name ? priorityLookup(planned.result.input).lateCostOf(name) : 1,
  );

describe('a column of the shop rules, with nobody to ask', () => {
  test.each([
    ['Latest end', 'latestEnd', ['soon']],
    ['Latest end', 'latestEnd', ['2027-03-26 10:00', '2027-03-26 10:00']],
    ['Miss cost', 'missCost', ['ask sales']],
    ['Miss cost', 'missCost', ['5', '6', '7', 'ask sales']],
    ['No pause', 'noPause', ['maybe']],
  ])('%s is left alone, and named, for %s in %j', (header, target, cells) => {
    const planned = unattended(list(header, ...cells));
    expect(column(planned, target).filter(Boolean)).toEqual([]);
    expect(planned.notes).toContainEqual(expect.objectContaining({ target, column: header }));
  });

  test('is read where it fits, and refused under our exact name', () => {
    expect(column(unattended(list('Miss cost', '50')), 'missCost')).toEqual([50]);
    expect(unattended(list('miss_cost', 'ask sales')).result).toBeNull();
  });
});

describe('a partly finished order', () => {
  test.each([
    ['50% done', undefined],
    ['25 % complete', undefined],
    ['100% done', 'finished'],
    ['40 - Done', 'finished'],
    ['Done (cutting)', undefined],
    ['On-Hold (QA)', 'held'],
    ['Hold - released', undefined],
    ['Cancelled: duplicate', 'cancelled'],
  ])('%s is %s', (text, meaning) => expect(readStatus(text)).toBe(meaning));

  test.each([[['25%', '', '100%']], [['25', '0', '100']], [['0,25', '0', '1']]])(
    'is shortened by a percentage: %j',
    (cells) => {
      expect(jobsOf(unattended(list('% complete', ...cells)))).toMatchObject([
        { maxDuration: 3 },
        { maxDuration: 4 },
        { finished: true },
      ]);
    },
  );

  test('is shortened once where the file says it twice', () => {
    const [byShare] = jobsOf(plan(list('Qty;% done', '80;25')));
    expect(byShare).toMatchObject({ maxDuration: 4, finishedQuantity: 20 });
    const [byCount] = jobsOf(plan(list('Qty;Qty done;% done', '80;30;25')));
    expect(byCount).toMatchObject({ maxDuration: 4, finishedQuantity: 30 });
    const left = 'id;due;Remaining hours;% done\nA;2027-03-29;4;25';
    expect(column(plan(left), 'maxDuration')).toEqual([4]);
  });

  test('names a column in doubt', () => {
    expect(said(plan(list('Qtd;Saldo', '9;3')).notes)).toMatch('"Saldo" could be Quantity left');
    expect(said(unattended(list('Progress', '3')).notes)).toMatch('"Progress" could be Percent');
    expect(said(unattended(list('Hours left', '3')).notes)).toMatch('"Hours left" could be Dur');
  });
});

describe('an ERP system’s unsaid habits', () => {
  test('ERPNext counts in minutes', () => {
    const planned = unattended('ID;Qty To Manufacture;Due date;Operation Time\nA;5;2027-03-29;90');
    expect(column(planned, 'maxDuration')).toEqual([1.5]);
    expect(said(planned.notes)).toMatch('"Operation Time" is read in minutes');
  });

  test('Business Central gives the time for one piece', () => {
    const text =
      'No.;Quantity;Due Date;Run Time;Run Time Unit of Meas. Code\n1;20;2027-03-29;6;MINUTES';
    expect(column(plan(text), 'maxDuration')).toEqual([2]);
    expect(said(unattended(text).notes)).toMatch('"Run Time" could be Time per piece');
    const byHand = unattended(text, { columns: { cycleTime: 'Run Time' } });
    expect(column(byHand, 'maxDuration')).toEqual([2]);
  });

  test('elsewhere the unit that was assumed is said', () => {
    const { notes } = unattended('id;due;Operation Time\nA;2027-03-29;90');
    expect(said(notes)).toMatch('names no unit, so its durations count in hours');
  });
});

describe('priorities', () => {
  test('the few orders that have a rank go before those with none', () => {
    const ranked = plan(list('Priority', 1, 2, 3, '', '', '', ''), { mostUrgent: 'lowest' });
    expect(lateCosts(ranked)).toEqual([27, 9, 3, 1, 1, 1, 1]);
    expect(lateCosts(unattended(list('Rush', 1, '', '')))).toEqual([3, 1, 1]);
  });

  test('hollow stars do not count', () => {
    expect(lateCosts(plan(list('Priority', '★★☆', '★☆☆', '☆☆☆')))).toEqual([10, 3, 1]);
  });

  test('come back from an exported workbook with their costs', () => {
    const { input } = plan(list('Priority', 1, 2, 'High'), { mostUrgent: 'highest' }).result;
    const priorities = [7, 40, 5].map((lateCost, at) => ({
      name: input.jobs[at].priority,
      lateCost,
    }));
    const sheets = jobSheets({ ...input, priorities }).map(({ name, rows }) => ({
      name,
      rows: rows.map((row) => row.map((cell) => cell.local ?? cell)),
    }));
    expect(lateCosts(plan({ sheets, text: null }))).toEqual([7, 40, 5]);
  });
});

test('a due date that is not yet set is none, but ASAP is not', () => {
  const text = (due) => `id;Fecha entrega;duration\nA;2027-03-29;1\nB;${due};1`;
  for (const due of ['TBD', 'sin fecha', '待定'])
    expect(column(plan(text(due)), 'due')).toEqual(['2027-03-29', undefined]);
  expect(plan('id;due;duration\nA;2027-03-29;1\nB;ASAP;1').result).toBeNull();
});

test.each([
  'From/To;Blue;Red\nRed;1;\nBlue;;2',
  'Blue;Red\nRed;1;0\nBlue;0;2',
  ';Red;Blue;Remarks\nRed;;1;flush 2 times\nBlue;2;;',
  ';Description;Blue;Red;Note\nRed;RAL 3020;1;-;wipe\nBlue;Sky;-;2;',
  'From/To;Red;Blue\nRed;;1;ask Quality first\nBlue;2;',
])('the grid %j has two changeovers', (text) => {
  const { rules, problems } = readChangeovers(textFile(text), CALENDAR);
  expect(problems).toEqual([]);
  expect(rules).toEqual([
    { from: 'Red', to: 'Blue', time: 1 },
    { from: 'Blue', to: 'Red', time: 2 },
  ]);
});

test.each([
  ['Order status;Production status', 'Open;Done', 'Open;Started'],
  ['Completed on', '2027-03-01', ''],
  ['Ist-Ende', '01.03.2027', ''],
])('an order that %s shows to be over is not planned without a word', (header, ...cells) => {
  expect(said(unattended(list(header, ...cells)).notes)).toMatch('1 planned job may not need');
});

test('a deletion flag cancels, and Q.tà is a quantity', () => {
  expect(jobsOf(plan(list('Löschkennzeichen;Q.tà ordinata', 'X;5', ';6')))).toMatchObject([
    { cancelled: true },
    { quantity: 6 },
  ]);
});

test('a percentage also shortens durations on machines, a job whose quantity is 0, and the resource form', () => {
  const first = (file) => jobsOf(plan(file))[0];
  expect(first('id;due;duration@M1;duration@M2;% done\nA;9;4;8;25').durationOn).toEqual({
    M1: 3,
    M2: 6,
  });
  expect(first('id;due;duration;Qty;% done\nA;9;4;0;25').maxDuration).toBe(3);
  expect(
    first('id;due;base_duration;resource_effect;max_resource;% done\nA;9;8;2;1;25'),
  ).toMatchObject({ baseDuration: 6, resourceEffect: 1.5 });
});

test('an order on hold keeps a due date that cannot be read, to be mended when it is released', () => {
  const file =
    'id;due;duration;status\nA;2027-03-29;1;Open\nB;2027-02-30;1;On hold\nC;2027-02-30;1;Done';
  expect(column(plan(file), 'due')).toEqual(['2027-03-29', '2027-02-30', undefined]);
});

test('a row updates the open job of its name, and not a finished one', () => {
  const open = { key: 1, id: 'A', due: 5, maxDuration: 1, missCost: 50 };
  const input = newScenarioInput({ jobs: [open, { key: 2, id: 'A', finished: true }] });
  const { result } = plan('id;due;duration\nA;7;1', {}, { input });
  expect(result?.input.jobs).toEqual([{ ...open, due: 7 }]);
});
