import { describe, expect, test } from 'vitest';
import { requireInstance } from '../../../../src-core/check/check-scenario.ts';
import { equalMachines } from '../../../../src-core/model/machine-table.ts';
import { newScenarioInput } from '../../../../src-core/model/scenario.ts';
import { planUnattendedImport } from '../../../../src-core/tables/import/plan-unattended.ts';
import { readExceptions } from '../../../../src-core/tables/import/setup-tables/exception-text.ts';
import { fitChangeovers } from '../../../../src-core/tables/import/setup-tables/fit-changeovers.ts';
import { isMachineFile } from '../../../../src-core/tables/import/setup-tables/machine-headers.ts';
import { readChangeovers } from '../../../../src-core/tables/import/setup-tables/read-changeovers.ts';
import { readMachines } from '../../../../src-core/tables/import/setup-tables/read-machines.ts';
import { ANY_SCALE } from '../../../../src-core/tables/values/time-unit.ts';
import { jobsOf, plan, said, textFile } from './import-tables.ts';

const namesOf = ({ result }) => result.input.machines?.map(({ name }) => name);
const list = (header, ...cells) =>
  [`id;due;duration;${header}`, ...cells.map((cell, at) => `J${at};5;1;${cell}`)].join('\n');
const workbook = (sheets) => ({
  sheets: Object.entries(sheets).map(([name, text]) => ({ ...textFile(text).sheets[0], name })),
  text: null,
});
const unattended = (file, choices = {}, settings = {}) =>
  planUnattendedImport(typeof file === 'string' ? textFile(file) : file, choices, {
    input: newScenarioInput(settings),
    mode: 'replace',
    keepLocks: false,
    newCalendar: null,
  });

describe('the column of machines', () => {
  test.each(
    `machine, Machine ID, Machine no., Eligible machines, Work centre, Line, ARBPL, Maschine,
     Arbeitsplatz, Maszyna, Stanowisko, Stroj, Pracoviště, Werkplek, Poste de charge, Macchina,
     Máquina, Centro de trabajo, Tezgah, 机台, 设备编号`.split(/,\s+/),
  )('is known as %s', (header) => {
    expect(namesOf(plan(list(header, 'P10', 'P9', 'p9')))).toEqual(['P9', 'P10']);
  });

  test.each([
    ['Line', '10', '20'],
    ['Machine', '1.5', '2.25'],
    ['Number of machines', '1', '2'],
    ['Machine operator', 'Ann', 'Bo'],
    ['Product line', 'Doors', 'Lids'],
    ['Machine', 'yes', 'no'],
  ])('is not %s holding %s and %s', (header, ...cells) => {
    expect(namesOf(plan(list(header, ...cells)))).toBeUndefined();
  });

  test('a cell lists several, says any, or writes 350 as 350,0', () => {
    const planned = plan(list('Machine', '350,0', '350, 410', 'any', '-', '410|500'));
    expect(namesOf(planned)).toEqual(['350', '410', '500']);
    expect(jobsOf(planned).map(({ machines }) => machines)).toEqual([
      '350',
      '350|410',
      undefined,
      undefined,
      '410|500',
    ]);
  });

  test.each([
    [
      ['Press, large', 'Press, small'],
      ['Press large', 'Press small'],
    ],
    [['Haas VF-2, bay 1', 'Haas VF-2, bay 1'], undefined],
    [
      ['Lathe, mill', 'Mill'],
      ['Lathe', 'mill'],
    ],
    [['M1, m2, M1'], ['M1', 'm2']],
  ])('commas in %j give %j', (cells, names) => {
    expect(namesOf(plan(list('Machine', ...cells)))).toEqual(names);
  });

  test('one machine alone gives just what pooling gives', () => {
    const file = list('Machine', 'Press', '', 'press');
    expect(plan(file).result).toEqual(plan(file, { columns: { machines: null } }).result);
    expect(jobsOf(plan(file))[0]).toMatchObject({ details: { Machine: 'Press' } });
  });

  test('more names than the limit stay text', () => {
    const planned = plan(list('Machine', ...Array.from({ length: 201 }, (_, at) => `M${at}`)));
    expect(namesOf(planned)).toBeUndefined();
    expect(said(planned.notes)).toContain('names 201 machines');
  });

  test('with nobody to ask, a list that only one queue can plan is pooled, and says why', () => {
    const planned = unattended(list('machine;locked_start', 'M1|M2;0', 'M2;'));
    expect(namesOf(planned)).toBeUndefined();
    expect(said(planned.notes)).toMatch(/could be Machine.*Row 2: Several machines can run/);
    const sheets = workbook({ Jobs: list('locked_start', '0', ''), Machines: 'machine\nA\nB' });
    expect(said(unattended(sheets).notes)).toContain('All jobs share one machine');
  });
});

describe('durations on machines', () => {
  const lengths = ({ result }) =>
    requireInstance(result.input).machines.map(({ jobs }) =>
      jobs.map((job) => (job.isBarred ? null : job.maxDuration)),
    );

  test('stand in for the plain one, in their own unit or else in its', () => {
    const planned = plan(
      'id;due (h);Run time (min);duration@A;duration@B (h)\nJ;5;60;30;\nK;5;120;;3',
    );
    expect(lengths(planned)).toEqual([
      [0.5, 2],
      [1, 3],
    ]);
  });

  test('a job that has only those runs only there', () => {
    expect(lengths(plan('id;due;duration@A;duration@B\nJ;5;2;-\nK;5;4;3'))).toEqual([
      [2, 4],
      [null, 3],
    ]);
    const bad = plan('id;due;machine;duration@A;duration@B\nJ;5;B;2;\nK;5;;soon;3\nL;5;;;');
    expect(bad.badCells).toMatchObject([
      { row: 2, message: expect.stringContaining('no duration on any machine that it names') },
      { row: 3, column: 'duration@A' },
      { row: 4, target: 'maxDuration' },
    ]);
  });

  test('one such column alone makes no machine, and one for an unlisted machine is an error', () => {
    const file = list('duration@M3', '7');
    expect(jobsOf(unattended(file))[0]).toMatchObject({ details: { 'duration@M3': '7' } });
    const refused = unattended(file, {}, { machines: equalMachines(2) });
    expect(said(refused.badCells)).toContain('no machine named "M3"');
  });
});

describe('next week’s file', () => {
  const first = plan(list('Machine;duration@B', 'A;', 'A|B;2', 'B;3')).result?.input;

  test('keeps typed settings and durations, and adds only the new machine', () => {
    const machines = [
      { name: 'A', speed: 2, initialFamily: 'Red' },
      { name: 'B', speed: 1 },
    ];
    const jobs = first.jobs.with(1, { ...first.jobs[1], durationOn: { A: 9, B: 8 } });
    const file = workbook({
      Jobs: list('Machine;duration@B', 'C;', 'A|B;2', 'B;4'),
      Machines: 'machine;speed\nA;1',
    });
    const next = plan(file, {}, { input: { ...first, machines, jobs }, mode: 'update' });
    expect(next.newMachines).toEqual(['C']);
    expect(next.result?.input.machines).toEqual([...machines, { name: 'C', speed: 1 }]);
    expect(jobsOf(next).map(({ durationOn }) => durationOn)).toEqual([
      undefined,
      { A: 9, B: 8 },
      { B: 4 },
    ]);
  });

  test('a lock from the time of one machine is kept on one that can run the job', () => {
    const input = newScenarioInput({
      jobs: [{ key: 1, id: 'J0', due: 5, maxDuration: 1, lockedStart: 2 }],
    });
    const next = plan(list('Machine', 'B|C', 'A'), {}, { input, mode: 'update' });
    expect(jobsOf(next)[0]).toMatchObject({ lockedStart: 2, lockedMachine: 'B' });
  });
});

describe('a table of machines', () => {
  const read = (text, times = 'dates') => readMachines(textFile(text), ANY_SCALE, times);

  test('is read in other words and habits', () => {
    const { machines, problems } = read(
      'Pressen 2027\nMaschine;Geschwindigkeit;Arbeitszeit;Verfügbar ab;Gerüstet für\nP1;1,25;Mon-Fri 6-14;02.03.2027 08:00;Rot\nP2;80%;;;',
    );
    expect(problems).toEqual([]);
    expect(machines).toEqual([
      {
        name: 'P1',
        speed: 1.25,
        shifts: [{ days: [1, 2, 3, 4, 5], from: '06:00', to: '14:00' }],
        availableFrom: '2027-03-02T08:00',
        initialFamily: 'Rot',
      },
      { name: 'P2', speed: 0.8 },
    ]);
  });

  test.each([
    ['machine\nA\na', 'Row 3, column "machine": "a" is already listed in row 2'],
    ['machine\nA, B', 'stand between names'],
    ['machine;speed\n;1', 'needs a name'],
    ['machine;speed\nA;0', 'Row 2, column "speed": A speed must be above 0'],
    ['machine;speed\nA;fast', '"fast" is not a number'],
    ['machine;hours\nA;mornings', 'not a day of the week'],
    ['machine;available_from\nA;5', 'is a plain number'],
    ['machine;exceptions\nA;closed', 'is not an exception'],
    ['speed\n1', 'need a column "machine"'],
  ])('%j is refused', (text, reason) => expect(said(read(text).problems)).toContain(reason));

  test('a total, a rule or the header again is no machine, and a no-break space is a space', () => {
    const { machines } = read('machine;speed\n---;---\nPress\u00a01;1\nmachine;speed\nTotal;1');
    expect(machines).toEqual([{ name: 'Press 1', speed: 1 }]);
  });

  test('is told from other tables', () => {
    const isOne = (text) => isMachineFile(textFile(text));
    expect(['machine;speed\nA;1', 'Machine\nA'].map(isOne)).toEqual([true, true]);
    const others = [
      'product;machine;speed\nP;A;9',
      'job;machine;hours\nJ;A;2',
      'from;to;time;machine\nA;B;1;M',
    ];
    expect(others.map(isOne)).toEqual([false, false, false]);
  });

  test('a sheet whose speeds are pieces an hour is left alone', () => {
    const planned = unattended(
      workbook({ Jobs: list('Note', 'x'), Machines: 'Machine;Speed\nA;1200' }),
    );
    expect(namesOf(planned)).toBeUndefined();
    expect(said(planned.notes)).toContain('Did not read the sheet "Machines"');
  });
});

describe('changeovers for single machines', () => {
  const { rules } = readChangeovers(
    textFile('from;to;time;Machine\nA;B;1;\nA;B;2;M1, M2\nB;A;3;M2'),
    ANY_SCALE,
  );
  const terms = (fitted) => fitted.rules.map(({ time, machine }) => [time, machine]);

  test('apply to those that the scenario has', () => {
    expect(terms(fitChangeovers(rules, equalMachines(2)))).toEqual([
      [1, undefined],
      [2, 'M1'],
      [2, 'M2'],
      [3, 'M2'],
    ]);
    expect(fitChangeovers(rules, equalMachines(1)).rules).toHaveLength(2);
  });

  test('on one machine, all apply unless they clash, and then those of the list’s machine', () => {
    expect(terms(fitChangeovers(rules.slice(1)))).toEqual([
      [2, undefined],
      [3, undefined],
    ]);
    expect(terms(fitChangeovers(rules, [], 'm1'))).toEqual([[2, undefined]]);
    expect(said(fitChangeovers(rules).problems)).toContain('Add the machines first');
  });
});

test('the machine that a list names takes no changeover of another', () => {
  const rules = [
    { from: 'A', to: 'B', time: 2, machine: 'M1' },
    { from: 'B', to: 'A', time: 'never', machine: 'M2' },
  ];
  expect(fitChangeovers(rules, [], 'm1').rules).toEqual([{ from: 'A', to: 'B', time: 2 }]);
});

test('a time of day in an exception is never taken for its name', () => {
  expect(readExceptions('maintenance 2027-03-29 06:00..2027-03-29 10:00 New die')).toEqual([
    { kind: 'maintenance', from: '2027-03-29 06:00', to: '2027-03-29 10:00', name: 'New die' },
  ]);
  for (const hours of ['06:00-10:00', '6:00 to 10:00', '06:00'])
    expect(() => readExceptions(`maintenance 2027-03-29 ${hours}`)).toThrow('is not an exception');
});

test('a lock stays on the only machine when a file lets the job run on a second', () => {
  const input = newScenarioInput({
    machines: [{ name: 'Old', speed: 1 }],
    jobs: [{ key: 1, id: 'A', due: 9, maxDuration: 1, lockedStart: 2 }],
  });
  const next = plan('id;due;duration;machine\nA;9;1;New|Old', {}, { input, mode: 'update' });
  expect(jobsOf(next)[0]).toMatchObject({ lockedStart: 2, lockedMachine: 'Old' });
});
