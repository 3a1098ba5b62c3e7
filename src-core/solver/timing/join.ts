import type { Problem } from '../problem/problem.ts';
import type { Curve } from './curve.ts';

/** The least cost of a prefix followed by a suffix. */
export function joinCost(problem: Problem, prefix: Curve, suffix: Curve): number {
  const left = prefix.pieces;
  const right = suffix.pieces;
  const changeover = prefix.family * problem.familyCount + suffix.family;
  const shift = problem.changeoverTime[changeover];
  let value = prefix.value + suffix.value + problem.changeoverCost[changeover];
  let time = prefix.start;

  // Climb the suffix up to where the prefix begins.
  let rightEnd = suffix.start - shift;
  let rightSlope = 0;
  let j = 0;
  while (rightEnd <= time) {
    const pieceStart = rightEnd;
    rightEnd = right[j] - shift;
    rightSlope = right[j + 1];
    j += 2;
    value += rightSlope * ((rightEnd < time ? rightEnd : time) - pieceStart);
  }

  // Then go right while the sum still falls.
  for (let i = 0; i < prefix.used;) {
    const slope = left[i + 1] + rightSlope;
    if (slope >= 0) break;
    const end = left[i] < rightEnd ? left[i] : rightEnd;
    value += slope * (end - time);
    time = end;
    if (end === left[i]) i += 2;
    if (end === rightEnd) {
      rightEnd = right[j] - shift;
      rightSlope = right[j + 1];
      j += 2;
    }
  }
  return value;
}
