import type { Random } from '../../../base/random.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Kin } from './kin.ts';

const LISTED = { withRuns: 10, without: 14 };
/** A changeover's time delays about this many late jobs. */
const JOBS_DELAYED = 3;

/** By family: those that are cheapest to change to, the cheapest first. `timePrice` is for one late job. */
export function cheapFamilies(
  { family, familyCount, changeoverTime, changeoverCost }: Problem,
  { members, hasLongRuns }: Kin,
  timePrice: number,
  random: Random,
): number[][] {
  const used = [...new Set(family)];
  const listed = LISTED[hasLongRuns ? 'withRuns' : 'without'];
  return members.map((own, from) => {
    const others = used
      .filter((to) => to !== from || own.length > 1)
      .map((to) => ({
        to,
        cost:
          changeoverCost[from * familyCount + to] +
          JOBS_DELAYED * timePrice * changeoverTime[from * familyCount + to],
        tie: random.bits(),
      }))
      .sort((a, b) => a.cost - b.cost || a.tie - b.tie);
    return others
      .filter(({ cost }) => cost <= (others.at(listed)?.cost ?? Infinity))
      .map(({ to }) => to);
  });
}
