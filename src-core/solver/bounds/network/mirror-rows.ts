import type { JobRows, ForwardRows } from './job-rows.ts';
import { addArc, type Row, type Stretch } from './rows.ts';

/**
 * The same paths with time running backwards from the last cell. A row then holds the least cost
 * of getting to its state, and `free` that of being ready to start a job of the family. The horizon must
 * not be cut short.
 */
export function mirrorRows(layout: ForwardRows): JobRows {
  const { rows, ended, free, leaving, changeovers } = layout;
  const lastCell = rows[layout.stop].window[1];
  const mirror = ([first, last]: Stretch): Stretch => [lastCell - last, lastCell - first];
  // Reversed, so that an arc with no shift still reads an earlier row. The new stop comes first.
  const placeOf = (row: number): number => (row < 0 ? row : rows.length - row);
  const stop = 0;
  const mirrored: Row[] = [
    { window: [lastCell, lastCell], arcs: [] },
    ...rows.toReversed().map(({ window, mayWait, due }): Row => ({
      window: mirror(window),
      arcs: [],
      mayWait,
      due: due && {
        earlyRate: due.lateRate,
        earlyUntil: lastCell - due.lateFrom,
        lateRate: due.earlyRate,
        lateFrom: lastCell - due.earlyUntil,
      },
    })),
  ];
  rows.forEach(({ arcs }, row) => {
    for (const { source, shift, cost, first, last } of arcs) {
      const when = mirror([first + shift, last + shift]);
      addArc(mirrored, placeOf(source), placeOf(row), shift, cost, when);
    }
  });
  addArc(mirrored, placeOf(layout.root), stop, 0);
  const root = placeOf(layout.stop);
  mirrored[root].mayWait = true;

  const ready = free.map((own, to) => {
    if (own < 0) return own;
    const row = mirrored.push({ window: [0, lastCell], arcs: [], mayWait: true }) - 1;
    leaving.forEach((source, from) => {
      const { gap, cost } = changeovers[from * free.length + to];
      if (source >= 0 && cost < Infinity) addArc(mirrored, row, placeOf(source), gap, cost);
    });
    return row;
  });
  return { rows: mirrored, ended: ended.map(placeOf), free: ready, root, stop, stopFrom: 0 };
}
