import { expect, test } from 'vitest';
import {
  addOwnColumn,
  removeOwnColumn,
  renameOwnColumn,
  showOwnColumn,
} from '../../../src-core/edit/own-columns.ts';
import { withOwnColumns } from '../../../src-core/tables/import/6-merge/keep-columns.ts';
import { writeCells } from '../../../src-core/edit/write-cells.ts';
import { detailsLookup, ownColumns, shownColumns } from '../../../src-core/model/own-columns.ts';
import { newScenarioInput, scenarioInputSchema } from '../../../src-core/model/scenario.ts';

const listOf = (...rows) =>
  newScenarioInput({
    jobs: rows.map((details, key) => ({ key, id: `J${key}`, quantity: 5, details })),
  });
const imported = (input) =>
  withOwnColumns(input, [
    ...Object.keys(input.jobs[0].details).map((name) => ({ name })),
    { name: 'Qty', field: 'quantity' },
  ]);
const shown = (input) => shownColumns(input).map(({ name }) => name);

test('the first choice says for whom, what and how many', () => {
  const row = (n) => ({
    Plant: 'North',
    'Customer no': `${n}`,
    'Customer name': `Firm ${n}`,
    'Production line': `Line ${n}`,
    Artikel: `Lid ${n}`,
    Remark: `Note ${n}`,
  });
  expect(shown(imported(listOf(row(1), row(2))))).toEqual(['Customer name', 'Artikel', 'Qty']);
});

test('with no header known, it takes columns of words that tell the jobs apart', () => {
  const row = (n) => ({ A: 'Same', B: `${n}`, C: `Word ${n}` });
  expect(shown(imported(listOf(row(1), row(2))))).toEqual(['C', 'Qty']);
});

test('a second import keeps the choice that was made, and drops a column that is now empty', () => {
  const first = showOwnColumn(imported(listOf({ Customer: 'Acme', Old: 'x' })), 'Customer', false);
  const second = imported({ ...first, jobs: listOf({ Customer: 'Borg' }).jobs });
  expect(second.columns).toEqual([
    { name: 'Customer', shown: false },
    { name: 'Qty', field: 'quantity', shown: true },
  ]);
});

test('a column is added, filled, renamed and removed, whatever its name', () => {
  const plain = newScenarioInput({
    jobs: [
      { key: 1, id: 'A' },
      { key: 2, id: 'B' },
    ],
  });
  const filled = writeCells(
    addOwnColumn(plain, ' Note '),
    new Map([[1, { details: { Note: 'Rush' } }]]),
  );
  const renamed = scenarioInputSchema.parse(renameOwnColumn(filled, 'Note', 'constructor'));
  expect([1, 2].map(detailsLookup(renamed, ownColumns(renamed)))).toEqual([
    [['constructor', 'Rush']],
    [['constructor', '']],
  ]);
  expect(removeOwnColumn(renamed, 'constructor')).toStrictEqual(plain);
  expect(writeCells(filled, new Map([[1, { details: { Note: '' } }]])).jobs).toStrictEqual(
    plain.jobs,
  );
  expect(() => addOwnColumn(filled, 'note')).toThrow(/already a column/);
});

test('too many columns, and cells under no column, are refused', () => {
  const wide = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`C${n}`, 'x']));
  const full = {
    ...listOf(wide),
    columns: Object.keys(wide).map((name) => ({ name, shown: false })),
  };
  expect(() => addOwnColumn(full, 'More')).toThrow(/101 columns.*limit is 100/);
  expect(scenarioInputSchema.safeParse(listOf({ Stray: 'x' })).error?.message).toMatch(
    /Stray.*not among the columns/,
  );
});

test.each([
  [{ Note: 5 }],
  [['x']],
  [null],
  ['x'],
  [{ Note: 'x'.repeat(1001) }],
  [JSON.parse('{"__proto__":"x"}')],
])('details of the wrong shape are refused: %#', (details) => {
  const input = { ...listOf(details), columns: [{ name: 'Note', shown: true }] };
  expect(scenarioInputSchema.safeParse(input).success).toBe(false);
});
