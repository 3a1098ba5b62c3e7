import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-core/base/random.ts';
import { Network } from '../../../../src-core/solver/bounds/network/network.ts';
import { findReach } from '../../../../src-core/solver/bounds/network/reach.ts';
import type { Row } from '../../../../src-core/solver/bounds/network/rows.ts';
import { finish } from '../../../../src-core/solver/tasks/task.ts';
import { runs } from '../scenarios.ts';

/** Row 0 is where paths end. Shifts lie on both sides of a block's length, and costs are whole. */
function drawRows(seed: number): Row[] {
  const random = new Random(seed);
  const lastCell = random.between(1, 130);
  const rows = Array.from({ length: random.between(2, 9) }, (_, row): Row => {
    const kind = row === 0 ? 0 : random.below(3);
    if (kind < 2) return { window: [0, lastCell], arcs: [], mayWait: kind === 1 };
    const [first, date] = [random.below(lastCell), random.below(lastCell)];
    const due = { earlyRate: random.below(3), earlyUntil: date, lateRate: 2, lateFrom: date };
    return { window: [first, random.between(first, lastCell)], arcs: [], due };
  });
  for (let count = 5 * rows.length; count > 0; count--) {
    const [row, source] = [random.between(1, rows.length - 1), random.below(rows.length)];
    const shift = random.between(source < row ? 0 : 1, random.below(2) ? 3 : 45);
    const [own, other] = [rows[row].window, rows[source].window];
    const first = Math.max(own[0], other[0] - shift, random.between(-lastCell, lastCell));
    const last = Math.min(own[1], other[1] - shift, random.between(0, 2 * lastCell));
    const cost = random.between(-9, 20);
    if (first <= last) rows[row].arcs.push({ source, shift, cost, first, last });
  }
  return rows;
}

const ownCost = ({ due }: Row, cell: number) =>
  due
    ? Math.max(0, due.earlyRate * (due.earlyUntil - cell), due.lateRate * (cell - due.lateFrom))
    : 0;

/** Each step that a path can take from a state, cell by cell and with no blocks. */
function stepsFrom(rows: Row[], row: number, cell: number) {
  const { arcs, mayWait, window } = rows[row];
  const own = ownCost(rows[row], cell);
  return [
    ...arcs
      .filter(({ first, last }) => cell >= first && cell <= last)
      .map(({ source, shift, cost }) => ({ row: source, cell: cell + shift, cost: own + cost })),
    ...(mayWait && cell < window[1] ? [{ row, cell: cell + 1, cost: 0 }] : []),
  ];
}

function plainValues(rows: Row[]) {
  const lastCell = rows[0].window[1];
  const values = rows.map((_, row) => Array(lastCell + 1).fill(row === 0 ? 0 : Infinity));
  for (let cell = lastCell; cell >= 0; cell--)
    for (let row = 1; row < rows.length; row++)
      for (const step of stepsFrom(rows, row, cell))
        values[row][cell] = Math.min(values[row][cell], step.cost + values[step.row][step.cell]);
  return values;
}

function solved(rows: Row[], isDouble: boolean) {
  const network = new Network(rows, isDouble);
  network.valuesOf(0).fill(0);
  finish(network.solve());
  return network;
}

test('the kernel gives what a plain loop does, in either precision', async () => {
  await fc.assert(
    fc.property(fc.noBias(fc.integer()), fc.boolean(), (seed, isDouble) => {
      const rows = drawRows(seed);
      const network = solved(rows, isDouble);
      expect(rows.map((_, row) => [...network.valuesOf(row)])).toEqual(
        plainValues(rows).map((own, row) =>
          own.slice(rows[row].window[0], rows[row].window[1] + 1),
        ),
      );
    }),
    runs(300),
  );
});

test('the reach of a row spans just the cells on paths that are within the slack', async () => {
  await fc.assert(
    fc.property(fc.noBias(fc.integer()), fc.nat(25), (seed, slack) => {
      const rows = drawRows(seed);
      const root = rows.findLastIndex(({ due }) => !due);
      const onward = plainValues(rows);
      fc.pre(root > 0 && onward[root][0] < Infinity);
      const before = onward.map((own) => own.map(() => Infinity));
      before[root][0] = 0;
      for (let cell = 0; cell < before[0].length; cell++)
        for (let row = rows.length - 1; row > 0; row--)
          for (const step of stepsFrom(rows, row, cell))
            before[step.row][step.cell] = Math.min(
              before[step.row][step.cell],
              before[row][cell] + step.cost,
            );
      const expected = onward.map((own, row) => {
        const cells = [...own.keys()].filter(
          (cell) => before[row][cell] + own[cell] <= onward[root][0] + slack,
        );
        return cells.length > 0 ? [cells[0], cells.at(-1)] : [1, 0];
      });
      expect(finish(findReach(solved(rows, true), root, slack, Infinity))).toEqual(expected);
    }),
    runs(100),
  );
});
