import { describe, expect, test } from 'vitest';
import { newScenarioInput } from '../../../../src-core/model/scenario.ts';
import {
  isChangeoverFile,
  readChangeovers,
} from '../../../../src-core/tables/import/changeovers/read-changeovers.ts';
import {
  recallImport,
  rememberImport,
} from '../../../../src-core/tables/import/remembered-imports.ts';
import { CALENDAR, jobsOf, plan, said, textFile } from './import-tables.ts';

const A = { key: 4, id: 'A', due: 10, maxDuration: 2, tardinessCost: 9, lockedStart: 3 };
const B = { key: 7, id: 'B', due: 20, maxDuration: 3 };
const input = newScenarioInput({ jobs: [A, B] });
const FILE = 'id;due;duration\nA;11;2\nC;30;4';

describe('into a scenario', () => {
  test('adding keeps every job, and renames a namesake', () => {
    expect(plan(FILE, {}, { input, mode: 'add' }).result?.input.jobs).toEqual([
      A,
      B,
      { key: 8, id: 'A (2)', due: 11, maxDuration: 2 },
      { key: 9, id: 'C', due: 30, maxDuration: 4 },
    ]);
  });

  test('updating changes only what the file says, and keeps locks', () => {
    const { result } = plan(FILE, { fill: { tardinessCost: 5 } }, { input, mode: 'update' });
    expect(result).toMatchObject({ added: 1, updated: 1, removed: 0 });
    expect(result?.input.jobs).toEqual([
      { ...A, due: 11 },
      B,
      { key: 8, id: 'C', due: 30, maxDuration: 4, tardinessCost: 5 },
    ]);
  });

  test('an update needs ids, and only new jobs need a duration', () => {
    expect(plan('due\n5', {}, { input, mode: 'update' }).problems).toMatchObject([
      { target: 'id' },
    ]);
    expect(plan('id;due\nB;5\nC;6', {}, { input, mode: 'update' }).badCells).toMatchObject([
      { row: 3, target: 'maxDuration' },
    ]);
  });

  test('replacing drops the other jobs, and keeps locks if asked', () => {
    const replaced = (keepLocks) => plan(FILE, {}, { input, mode: 'replace', keepLocks }).result;
    expect(replaced(true)).toMatchObject({ added: 1, updated: 1, removed: 1 });
    expect(replaced(true)?.input.jobs[0]).toEqual({
      key: 4,
      id: 'A',
      due: 11,
      maxDuration: 2,
      lockedStart: 3,
    });
    expect(replaced(false)?.input.jobs[0]).toEqual({ key: 4, id: 'A', due: 11, maxDuration: 2 });
  });

  test('dates cannot join plain numbers, nor one form the other', () => {
    const dated = plan('id;due;duration\nC;2027-03-29;1', {}, { input, mode: 'add' });
    expect(said(dated.badCells)).toContain('is a date, but the scenario counts in plain numbers');
    const resource = plan(
      'due;base_duration;resource_effect;max_resource\n5;4;1;2',
      {},
      { input, mode: 'add' },
    );
    expect(said(resource.problems)).toContain('resource form');
  });

  test('a scenario in minutes gets minutes', () => {
    const inMinutes = newScenarioInput({ calendar: { ...CALENDAR, unit: 'minutes' } });
    expect(jobsOf(plan('due;Duration (h)\n46475;1,1', {}, { input: inMinutes }))).toMatchObject([
      { due: '2027-03-29', maxDuration: 66 },
    ]);
  });
});

describe('remembering', () => {
  const choices = { columns: { due: 'When', maxDuration: 'Load' }, skipBadRows: true };
  const { table } = plan('Ref;When;Load;Cell;Site\nA;5;1;x;y', choices);
  const remembered = rememberImport([], table, {
    choices,
    text: {},
    scenarioId: 1,
    mode: 'update',
  });

  test('next week’s export is known, even with a title and a new column', () => {
    const file = textFile('Week 14\nRef;Buyer;When;Load;Cell;Site\nB;z;6;2;x;y');
    const recalled = recallImport(remembered, file);
    expect(jobsOf(plan(file, recalled?.choices))).toEqual([{ id: 'B', due: 6, maxDuration: 2 }]);
    expect(recalled?.choices.skipBadRows).toBeUndefined();
  });

  test('another file is not, nor one that lost a mapped column', () => {
    expect(recallImport(remembered, textFile('id;due;duration\nA;1;1'))).toBeNull();
    expect(recallImport(remembered, textFile('Ref;When;Cell;Site\nA;1;x;y'))).toBeNull();
  });
});

describe('changeover tables', () => {
  const read = (text) => readChangeovers(textFile(text), CALENDAR);

  test('are read with their units', () => {
    expect(read('From;To;Setup time (min);Cost\nRed;Blue;30;12,5\nBlue;Red;;').rules).toEqual([
      { from: 'Red', to: 'Blue', time: 0.5, cost: 12.5 },
      { from: 'Blue', to: 'Red', time: 0, cost: 0 },
    ]);
  });

  test('name the place of each mistake', () => {
    expect(said(read('from;to;time;cost\nA;B;x;1\nA;B;1;-1').problems)).toMatch(
      /Row 2, column "time".*Row 3, column "cost".*Row 3: This pair is already listed in row 2/s,
    );
  });

  test.each([
    'never;',
    'NEVER;-',
    'Not allowed;n/a',
    '∞;∞',
    'Inf;0',
    'unzulässig;',
    'nigdy;',
    ';never',
  ])('take %s as never', (cells) => {
    const { rules, problems, notes } = read(`from;to;time;cost\nA;B;${cells}`);
    expect([...problems, ...notes]).toEqual([]);
    expect(rules).toEqual([{ from: 'A', to: 'B', time: 'never', cost: 0 }]);
  });

  test.each(['-', '–', 'x', 'no', 'nie', 'n/a', 'none'])('do not guess what %s means', (cell) => {
    expect(said(read(`from;to;time\nA;B;${cell}`).problems)).toMatch(/^Row 2.*Write 0.*"never"/);
  });

  test('may have a family named Never', () => {
    expect(read('from;to;time\nNever;Blocked;2').rules[0]).toMatchObject({
      from: 'Never',
      time: 2,
    });
  });

  test('keep a huge time as a number, and mention never', () => {
    const { rules, notes } = read('from;to;time (min)\nA;B;90\nB;A;99999');
    expect(rules[1].time).toBe(1666.65);
    expect(said(notes)).toMatch(/^Row 3.*"99999" is read as a time.*"never"/);
    expect(read('from;to;time (min)\nA;B;99\nB;A;1000').notes).toEqual([]);
  });

  test('say so where a family may not follow itself', () => {
    expect(said(read('from;to;time\nA;A;inf\nA;B;inf').notes)).toMatch(/own family in "A"\.$/);
  });

  test('are told from job lists', () => {
    expect(isChangeoverFile(textFile('from;to;time;cost\nA;B;1;1'))).toBe(true);
    expect(isChangeoverFile(textFile('from;to;duration;due\nA;B;1;1'))).toBe(false);
  });
});
