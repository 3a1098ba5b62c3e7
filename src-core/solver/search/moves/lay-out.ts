import { ALLOWANCES, DISCOUNTS } from '../../../base/portable-math.ts';
import type { Random } from '../../../base/random.ts';
import { costScale, meanDuration } from '../../problem/cost-scale.ts';
import { isPaceKnown, type Problem } from '../../problem/problem.ts';
import type { Shop } from '../../problem/shop.ts';
import { cheapFamilies } from './cheap-families.ts';
import type { Kernel } from './kernel.ts';
import { distanceBands, Kin, machinesByJob } from './kin.ts';

/** Writes a shop into the kernel's memory, in place of what was there. */
export function layOut(
  kernel: Kernel,
  shop: Shop,
  frozenCounts: readonly number[],
  random: Random,
): Kin {
  const { machines, size } = shop;
  const kin = new Kin(machines[0]);
  // About what it costs to delay one late job by a step.
  const timePrice = costScale(machines[0]) / meanDuration(machines[0]);
  const cheap = cheapFamilies(machines[0], kin, timePrice, random);
  const put = (array: Int32Array | Float64Array): number => {
    const address = kernel.allocate(array.byteLength);
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    new Uint8Array(kernel.memory.buffer).set(bytes, address);
    return address;
  };
  const putLists = (lists: readonly (readonly number[])[]): number => {
    let total = 0;
    const starts = Int32Array.from([0, ...lists.map(({ length }) => (total += length))]);
    return kernel.listsOf(put(starts), put(Int32Array.from(lists.flat())));
  };

  kernel.beginShop(size, machines[0].familyCount, machines.length, random.bits());
  kernel.setKin(
    kin.hasRuns,
    putLists(machinesByJob(shop)),
    putLists(kin.members),
    putLists(cheap),
    put(kin.rankInFamily),
    put(kin.dueShare),
    timePrice,
  );
  kernel.setDraws(put(distanceBands(shop, Infinity)), put(ALLOWANCES), put(DISCOUNTS));
  const tables = new Map([...new Set(machines)].map((own) => [own, put(changeoverPairs(own))]));
  machines.forEach((problem, m) => {
    const { rules, release, due, minDuration, tardinessCost, earlinessCost, family } = problem;
    kernel.setMachine(
      m,
      problem.start,
      problem.initialFamily,
      tables.get(problem) ?? 0,
      rules !== null,
      isPaceKnown(problem),
      frozenCounts.at(m) ?? 0,
    );
    for (let job = 0; job < size; job++)
      kernel.setJob(
        m,
        job,
        release[job],
        due[job],
        minDuration[job],
        tardinessCost[job],
        earlinessCost[job],
        family[job],
        problem.barred[job],
      );
  });
  return kin;
}

function changeoverPairs({ changeoverTime, changeoverCost }: Problem): Float64Array {
  return new Float64Array(2 * changeoverTime.length).map(
    (_, at) => (at % 2 === 0 ? changeoverTime : changeoverCost)[at >> 1],
  );
}
