import type { Span } from '../../calendar/plan-time.ts';
import { convertTime } from '../../calendar/working-time.ts';
import { buildSchedule, type Placement } from '../../model/build-schedule.ts';
import { machinesOf, type Instance, type Machine } from '../../model/instance.ts';
import { machineAtStart, runNext } from '../../model/machine-state.ts';
import { notAfter } from '../../model/resolution.ts';
import type { Schedule } from '../../model/schedule.ts';
import { joinSchedules, scheduleOn } from '../../model/shop-schedule.ts';

type Placed = Placement & { changeoverTime: number };
type Slot = Span & { position: number };

/**
 * Puts the instance's last job, the new one, in the idle time of any machine that holds it and its
 * changeovers and ends it soonest. Null where each such place breaks a rule.
 */
export function inFirstFreeSlot(schedule: Schedule, instance: Instance): Schedule | null {
  const added = instance.jobs.length - 1;
  const indexes = new Map(instance.jobs.map(({ key }, index) => [key, index]));
  const machines = machinesOf(instance);
  const lanes = machines.map((machine) =>
    scheduleOn(instance, machine, schedule).jobs.map(
      ({ key, start, end, changeoverTime }): Placed => ({
        job: indexes.get(key) ?? added,
        start,
        end,
        changeoverTime,
      }),
    ),
  );
  const best = machines
    .flatMap((machine, m) => {
      const slot = firstSlot(machine, lanes[m], added);
      if (!slot) return [];
      return {
        m,
        slot,
        end: convertTime(machine.workingTime, instance.workingTime, slot.end, 'end'),
      };
    })
    .sort((a, b) => a.end - b.end)
    .at(0);
  if (!best) return null;
  const { position, start, end } = best.slot;
  lanes[best.m].splice(position, 0, { job: added, start, end, changeoverTime: 0 });
  return joinSchedules(
    instance,
    machines.map((machine, m) => buildSchedule(machine, lanes[m])),
  );
}

function firstSlot(machine: Machine, lane: readonly Placed[], added: number): Slot | null {
  const job = machine.jobs[added];
  if (job.isBarred) return null;
  let state = machineAtStart(machine);
  for (const [position, next] of lane.entries()) {
    const pinned = { ...machine.jobs[next.job], lock: next };
    const slot = runNext(machine, state, job, job.maxDuration);
    // A job with no family would fit in a changeover's time too, but the machine is not idle then.
    const isIdle = notAfter(
      machine,
      state.free + next.changeoverTime + job.maxDuration,
      next.start,
    );
    if (isIdle && !runNext(machine, slot, pinned, 0).breaksLock) return { ...slot, position };
    state = runNext(machine, state, pinned, 0);
  }
  const last = runNext(machine, state, job, job.maxDuration);
  return last.end < Infinity ? { ...last, position: lane.length } : null;
}
