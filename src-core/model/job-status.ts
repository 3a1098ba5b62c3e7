import type { JobRow } from './job.ts';

export type JobStatus = 'open' | 'finished' | 'cancelled' | 'on hold';

/** A job whose whole quantity is made is finished, whether or not it is marked so. */
export function statusOf({
  finished,
  cancelled,
  onHold,
  quantity,
  finishedQuantity,
}: JobRow): JobStatus {
  const isAllMade =
    typeof quantity === 'number' &&
    typeof finishedQuantity === 'number' &&
    quantity > 0 &&
    finishedQuantity >= quantity;
  if (cancelled === true) return 'cancelled';
  if (finished === true || isAllMade) return 'finished';
  return onHold === true ? 'on hold' : 'open';
}

/** Only open jobs are checked and planned. The others stay in the list. */
export function isOpen(row: JobRow): boolean {
  return statusOf(row) === 'open';
}

/** Finished or cancelled. A job on hold is neither over nor open. */
export function isOver(row: JobRow): boolean {
  const status = statusOf(row);
  return status === 'finished' || status === 'cancelled';
}
