import type { Pricer } from './pricer.ts';

/** The first position that is free at or after a time. */
export function positionAt({ freeAt, count }: Pricer, time: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if (freeAt[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the run of one family that goes through `position` begins. */
export function runStart({ jobs }: Pricer, family: Int32Array, position: number): number {
  const own = family[jobs[position]];
  while (position > 0 && family[jobs[position - 1]] === own) position--;
  return position;
}

export function runEnd({ jobs, count }: Pricer, family: Int32Array, position: number): number {
  const own = family[jobs[position]];
  while (++position < count && family[jobs[position]] === own);
  return position;
}
