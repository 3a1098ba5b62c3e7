import { total } from '../../base/tidy.ts';
import { machinesOf, type Instance } from '../../model/instance.ts';
import { machineIndexOf } from '../../model/shop-schedule.ts';
import type { PlannedJob } from './planned-jobs.ts';

export interface ChangeoverPair {
  from: string;
  to: string;
  count: number;
  /** Of all of them together. */
  time: number;
}

/** A plan's changeovers on all machines, by their two families, those that take longest first. */
export function changeoverPairs(instance: Instance, jobs: readonly PlannedJob[]): ChangeoverPair[] {
  const families = machinesOf(instance).map(({ initialFamily }) => initialFamily);
  const changes = jobs.flatMap((planned) => {
    const m = machineIndexOf(instance, planned);
    const [from, to] = [families[m], planned.job.family];
    families[m] = to;
    return planned.changeoverTime > 0 ? { from, to, time: planned.changeoverTime } : [];
  });
  return [...Map.groupBy(changes, ({ from, to }) => JSON.stringify([from, to])).values()]
    .map((same) => ({ ...same[0], count: same.length, time: total(same.map(({ time }) => time)) }))
    .sort((a, b) => b.time - a.time);
}
