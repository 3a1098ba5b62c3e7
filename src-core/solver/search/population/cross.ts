import { joinOrders, splitOrder } from '../../../model/order.ts';
import type { Shop } from '../../problem/shop.ts';

/** The first order, with the jobs that the donor runs between two shares of each machine's order run as it does. */
export function cross(
  { machines }: Shop,
  order: Int32Array,
  donor: Int32Array,
  from: number,
  to: number,
): Int32Array {
  const own = splitOrder(order, machines.length);
  const given = splitOrder(donor, machines.length).map((jobs) =>
    jobs.slice(Math.floor(from * jobs.length), Math.ceil(to * jobs.length)),
  );
  const taken = new Set(given.flat());
  const orders = own.map((jobs, m) => {
    const rest = jobs.filter((job) => !taken.has(job));
    return rest.toSpliced(Math.round(from * jobs.length), 0, ...given[m]);
  });
  return Int32Array.from(joinOrders(orders));
}

/** Equal machines can trade all their jobs, so each takes the donor's list that is most like its own. */
export function alignedWith({ machines }: Shop, order: Int32Array, given: Int32Array): Int32Array {
  if (new Set(machines).size === machines.length) return given;
  const [own, donor] = [splitOrder(order, machines.length), splitOrder(given, machines.length)];
  own.forEach((jobs, m) => {
    const mine = new Set(jobs);
    const likeness = (other: number): number =>
      other >= m && machines[other] === machines[m]
        ? donor[other].filter((job) => mine.has(job)).length
        : -1;
    const scores = donor.map((_, other) => likeness(other));
    const nearest = scores.indexOf(Math.max(...scores));
    [donor[m], donor[nearest]] = [donor[nearest], donor[m]];
  });
  return Int32Array.from(joinOrders(donor));
}
