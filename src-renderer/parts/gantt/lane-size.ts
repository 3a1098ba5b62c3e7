import { clamp } from '../../../src-core/base/clamp.ts';

export const BOARD_LABEL_WIDTH = 190;
const HEIGHTS = { least: 26, usual: 34, most: 124 };
const MOST_AT_USUAL_HEIGHT = 4;

/** Above the rows, lanes are kept low. Alone, they share the `room`. */
export function laneHeight(count: number, room: number | null): number {
  if (room !== null) return clamp(Math.floor(room / count), HEIGHTS.least, HEIGHTS.most);
  return count <= MOST_AT_USUAL_HEIGHT ? HEIGHTS.usual : HEIGHTS.least;
}
