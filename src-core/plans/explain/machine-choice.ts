import { orderFromKeys } from '../../model/order.ts';
import type { Schedule, ScheduledJob } from '../../model/schedule.ts';
import { machineIndexOf } from '../../model/shop-schedule.ts';
import { scheduleShop, type Shop } from '../../solver/index.ts';
import { effectOf, type Effect } from './effect.ts';

/** The places tried on another machine, on either side of the job's present start. */
const REACH = 2;

export type MachineChoice =
  | { kind: 'locked' | 'only' | 'no-room' }
  /** The best of the other machines, with the job there at about the same time. */
  | { kind: 'compared'; other: string; effect: Effect };

/** `index` is the job's in the instance. */
export function machineChoice(
  shop: Shop,
  schedule: Schedule,
  index: number,
  planned: ScheduledJob,
): MachineChoice {
  const { instance } = shop;
  const { machines } = instance;
  if (instance.jobs[index].lock) return { kind: 'locked' };
  const own = machineIndexOf(instance, planned);
  const others = [...machines.keys()].filter((m) => m !== own && !machines[m].jobs[index].isBarred);
  if (others.length === 0) return { kind: 'only' };

  const lanes = Map.groupBy(schedule.jobs, (job) => machineIndexOf(instance, job));
  const orderOn = (m: number): number[] =>
    orderFromKeys(instance, lanes.get(m)?.map(({ key }) => key) ?? []);
  const timed = (m: number, order: number[]): Schedule | null =>
    scheduleShop({ ...shop, instance: machines[m], machines: [shop.machines[m]] }, order);
  const here = timed(own, orderOn(own));
  const without = timed(
    own,
    orderOn(own).filter((job) => job !== index),
  );

  const options = others.flatMap((m) => {
    const order = orderOn(m);
    const there = timed(m, order);
    const middle = lanes.get(m)?.filter(({ start }) => start < planned.start).length ?? 0;
    const places = [...order.keys(), order.length].filter((at) => Math.abs(at - middle) <= REACH);
    return places.flatMap((at) => {
      const joined = timed(m, order.toSpliced(at, 0, index));
      if (!here || !without || !there || !joined) return [];
      return { other: machines[m].name, effect: effectOf([here, there], [without, joined]) };
    });
  });
  const best = options
    .sort(
      ({ effect: a }, { effect: b }) =>
        (instance.goal === 'on-time' ? a.lateJobs - b.lateJobs : 0) ||
        a.cost - b.cost ||
        a.changeoverTime - b.changeoverTime,
    )
    .at(0);
  return best ? { kind: 'compared', ...best } : { kind: 'no-room' };
}
