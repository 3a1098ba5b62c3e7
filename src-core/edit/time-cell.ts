import { noiseOf } from '../model/resolution.ts';
import { MINUTE } from '../calendar/wall-time.ts';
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

/** An end as it is promised: in dates, the first whole minute that is not before it. */
export function promisedEnd(span: Span, workingTime: WorkingTime | null): number | string {
  if (!workingTime) return span.end;
  const minute = Math.ceil(workingTime.toInstant(span.end, edgeOfEnd(span)) / MINUTE) * MINUTE;
  // An instant is a whole millisecond, and so may lie a fraction before the real end.
  const isShort = workingTime.toPlanTime(minute) < span.end - noiseOf(span.end);
  return instantText(isShort ? minute + MINUTE : minute, workingTime.clock);
}

export function lockedAt(
  span: Span & { machine?: string },
  workingTime: WorkingTime | null,
): RowChange {
  return {
    lockedStart: timeCell(span.start, 'start', workingTime),
    lockedEnd: timeCell(span.end, edgeOfEnd(span), workingTime),
    lockedMachine: span.machine,
  };
}

export const UNLOCKED: RowChange = {
  lockedStart: undefined,
  lockedEnd: undefined,
  lockedMachine: undefined,
};
