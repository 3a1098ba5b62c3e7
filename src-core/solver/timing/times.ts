/** Starts and ends on the problem's grid, by position in an order. */
export interface Times {
  start: Float64Array;
  end: Float64Array;
}

export function newTimes(count: number): Times {
  return { start: new Float64Array(count), end: new Float64Array(count) };
}
