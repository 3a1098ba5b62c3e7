import type { Task } from '../../tasks/task.ts';
import type { Network } from './network.ts';
import type { Stretch } from './rows.ts';

const WORK_PER_ARC = 4;
const WORK_BETWEEN_PAUSES = 2e6;

/**
 * For each row of a solved network, the cells that lie on a path from `root` that costs at most
 * `slack` more than the cheapest. It goes forward along such paths only, and gives up after `mostWork`.
 */
export function* findReach(
  network: Network,
  root: number,
  slack: number,
  mostWork: number,
): Task<Stretch[] | null> {
  const { rows, values, origins } = network;
  const lastCell = rows[root].window[1];
  const reach = rows.map((): Stretch => [1, 0]);
  /** Laid out like the values: the most slack that a path has left on getting there. Nothing where none does. */
  const left = new Float32Array(values.length);
  const offers = new Float64Array(rows.reduce((most, { arcs }) => Math.max(most, arcs.length), 0));
  // The margin covers the rounding to single precision.
  left[origins[root]] = slack < 0 ? 0 : 1.001 * slack + 1e-3;
  let [work, done] = [0, 0];

  for (let cell = 0; cell <= lastCell; cell++) {
    for (let row = rows.length - 1; row >= 0; row--) {
      const { arcs, mayWait, window } = rows[row];
      const at = origins[row] + cell;
      if (cell < window[0] || cell > window[1] || left[at] === 0) continue;
      if (reach[row][0] > reach[row][1]) reach[row][0] = cell;
      reach[row][1] = cell;

      const later = mayWait ? values[at + 1] : Infinity;
      let least = later;
      for (let k = 0; k < arcs.length; k++) {
        offers[k] = network.offer(arcs[k], cell);
        if (offers[k] < least) least = offers[k];
      }
      const limit = least + left[at];
      for (let k = 0; k < arcs.length; k++) {
        if (offers[k] >= limit) continue;
        const next = origins[arcs[k].source] + cell + arcs[k].shift;
        left[next] = Math.max(left[next], limit - offers[k]);
      }
      if (later < limit) left[at + 1] = Math.max(left[at + 1], limit - later);
      work += WORK_PER_ARC * arcs.length;
    }
    work += 2 * rows.length;
    if (work < WORK_BETWEEN_PAUSES) continue;
    yield work;
    done += work;
    work = 0;
    if (done > mostWork) return null;
  }
  yield work;
  return reach;
}
