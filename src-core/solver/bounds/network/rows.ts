/** Of cells. It is empty where the first is past the last. */
export type Stretch = [first: number, last: number];

/** In the cells from `first` to `last`, it offers its row the value of `source`, `shift` cells later, plus `cost`. */
export interface Arc {
  source: number;
  shift: number;
  cost: number;
  first: number;
  last: number;
}

/** A cost that falls until one cell, which may be a fraction, and rises after another. */
export interface DueCost {
  earlyRate: number;
  earlyUntil: number;
  lateRate: number;
  lateFrom: number;
}

/**
 * A value for each cell of time: the least that its arcs offer, plus its own cost. An arc with no
 * shift must read an earlier row.
 */
export interface Row {
  /** The cells that it has a value for. Its arcs lie within them, and read only within their sources'. */
  window: Stretch;
  arcs: Arc[];
  /** It also takes what any later cell is offered. */
  mayWait?: boolean;
  due?: DueCost;
}

/** Adds an arc for those cells of `when` that both windows allow. */
export function addArc(
  rows: readonly Row[],
  row: number,
  source: number,
  shift: number,
  cost = 0,
  when: Stretch = [0, Infinity],
): void {
  const first = Math.max(when[0], rows[row].window[0], rows[source].window[0] - shift);
  const last = Math.min(when[1], rows[row].window[1], rows[source].window[1] - shift);
  if (first <= last) rows[row].arcs.push({ source, shift, cost, first, last });
}

/** The rows in the order in which a block of cells is priced. */
export interface Stages {
  /** These read nothing that is still open in the block. */
  head: number[];
  /** These read each other within the block, by way of short jobs, so they are priced until they rest. */
  loop: number[];
  tail: number[];
  /** Whether an arc reads what the loop may still lower. */
  isOpen(arc: Arc): boolean;
}

export function stageRows(rows: readonly Row[], block: number): Stages {
  const near = rows.map(({ arcs }) =>
    arcs.filter(({ shift }) => shift < block).map(({ source }) => source),
  );
  const isOpen = new Uint8Array(rows.length);
  const feedsBack = new Set<number>();
  near.forEach((sources, row) => {
    for (const source of sources) {
      if (source >= row) feedsBack.add(source);
      if (source >= row || isOpen[source]) isOpen[row] = 1;
    }
  });
  // A set's loop also visits what is added on the way.
  for (const row of feedsBack) for (const source of near[row]) feedsBack.add(source);

  const all = [...rows.keys()];
  return {
    head: all.filter((row) => !isOpen[row]),
    loop: all.filter((row) => isOpen[row] && feedsBack.has(row)),
    tail: all.filter((row) => isOpen[row] && !feedsBack.has(row)),
    isOpen: ({ source, shift }) => shift < block && isOpen[source] === 1,
  };
}
