import { edgeOfEnd, type Edge, type WorkingTime } from '../calendar/working-time.ts';
import type { PlanTime, Span } from '../calendar/plan-time.ts';
import { instantText } from './date-text.ts';
import type { RowChange } from './write-cells.ts';

/** A plan time as a cell holds it. */
export function timeCell(
  time: PlanTime,
  edge: Edge,
  workingTime: WorkingTime | null,
): number | string {
  return workingTime ? instantText(workingTime.toInstant(time, edge), workingTime.clock) : time;
}

export function lockedAt(span: Span, workingTime: WorkingTime | null): RowChange {
  return {
    lockedStart: timeCell(span.start, 'start', workingTime),
    lockedEnd: timeCell(span.end, edgeOfEnd(span), workingTime),
  };
}

export const UNLOCKED: RowChange = { lockedStart: undefined, lockedEnd: undefined };
