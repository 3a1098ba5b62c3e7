import { scheduleAt } from '../../model/shop-schedule.ts';
import type { Instance } from '../../model/instance.ts';
import type { Span } from '../../calendar/plan-time.ts';
import { machineAtStart, runNext } from '../../model/machine-state.ts';
import { orderFromKeys, runningOrder } from '../../model/order.ts';
import { notAfter } from '../../model/resolution.ts';
import type { Schedule } from '../../model/schedule.ts';

/**
 * Puts the instance's last job, the new one, in the first idle time that holds it and its
 * changeovers. Null where each such place needs a changeover that is marked never.
 */
export function inFirstFreeSlot(schedule: Schedule, instance: Instance): Schedule | null {
  const added = instance.jobs.length - 1;
  const job = instance.jobs[added];
  const order = orderFromKeys(instance, runningOrder(instance, schedule));
  const spans: Span[] = schedule.jobs;
  const insertedAt = (position: number, span: Span): Schedule =>
    scheduleAt(instance, order.toSpliced(position, 0, added), spans.toSpliced(position, 0, span));

  let machine = machineAtStart(instance);
  for (const [position, next] of schedule.jobs.entries()) {
    const pinned = { ...instance.jobs[order[position]], lock: next };
    const slot = runNext(instance, machine, job, job.maxDuration);
    // A job with no family would fit in a changeover's time too, but the machine is not idle then.
    const isIdle = notAfter(
      instance,
      machine.free + next.changeoverTime + job.maxDuration,
      next.start,
    );
    if (isIdle && !runNext(instance, slot, pinned, 0).breaksLock) return insertedAt(position, slot);
    machine = runNext(instance, machine, pinned, 0);
  }
  const last = runNext(instance, machine, job, job.maxDuration);
  return last.end < Infinity ? insertedAt(order.length, last) : null;
}
