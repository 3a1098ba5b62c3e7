import { describe, expect, test } from 'vitest';
import { newScenarioInput } from '../../../../src-core/model/scenario.ts';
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
    expect(replaced(true)?.input.jobs[0]).toEqual({ ...A, due: 11 });
    expect(replaced(false)?.input.jobs[0]).toEqual({ ...A, due: 11, lockedStart: undefined });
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
    expect(jobsOf(plan(file, recalled?.choices))).toMatchObject([
      { id: 'B', due: 6, maxDuration: 2 },
    ]);
    expect(recalled?.choices.skipBadRows).toBeUndefined();
  });

  test('another file is not, nor one that lost a mapped column', () => {
    expect(recallImport(remembered, textFile('id;due;duration\nA;1;1'))).toBeNull();
    expect(recallImport(remembered, textFile('Ref;When;Cell;Site\nA;1;x;y'))).toBeNull();
  });
});
