import type { Random } from '../../base/random.ts';
import { costScale, meanDuration } from '../problem/cost-scale.ts';
import type { Problem } from '../problem/problem.ts';

const CHEAP_FAMILIES = 10;
/** A changeover's time delays about this many late jobs. */
const JOBS_DELAYED = 3;

/** Finds jobs that go well beside a given one: due at about the same time, and with little or no changeover. */
export class Kin {
  private readonly family: Int32Array;
  private readonly random: Random;
  /** Each family's jobs, by due date. */
  private readonly members: number[][];
  private readonly rankInFamily: Int32Array;
  /** From 0 for the job due first to 1 for the last. */
  private readonly dueShare: Float64Array;
  /** By family: those that are cheapest to change to, the cheapest first. */
  private readonly cheapFamilies: number[][];

  constructor(problem: Problem, random: Random) {
    const { size, family, familyCount, due, changeoverTime, changeoverCost } = problem;
    this.family = family;
    this.random = random;
    this.members = Array.from({ length: familyCount }, (): number[] => []);
    this.rankInFamily = new Int32Array(size);
    this.dueShare = new Float64Array(size);
    for (const [rank, job] of [...family.keys()].sort((a, b) => due[a] - due[b]).entries()) {
      this.rankInFamily[job] = this.members[family[job]].push(job) - 1;
      this.dueShare[job] = (rank + 0.5) / size;
    }

    const timePrice = (JOBS_DELAYED * costScale(problem)) / meanDuration(problem);
    const used = [...new Set(family)];
    this.cheapFamilies = this.members.map((own, from) => {
      const others = used
        .filter((to) => to !== from || own.length > 1)
        .map((to) => ({
          to,
          cost:
            changeoverCost[from * familyCount + to] +
            timePrice * changeoverTime[from * familyCount + to],
          tie: random.bits(),
        }))
        .sort((a, b) => a.cost - b.cost || a.tie - b.tie);
      return others
        .filter(({ cost }) => cost <= (others.at(CHEAP_FAMILIES)?.cost ?? Infinity))
        .map(({ to }) => to);
    });
  }

  /** A job of the same family, due sooner or later by a share of that family's jobs. −1 where there is none. */
  relativeOf(job: number, share: number): number {
    const kin = this.members[this.family[job]];
    const rank = this.rankInFamily[job] + (share < 0 ? -1 : 1) + ((share * kin.length) | 0);
    return rank >= 0 && rank < kin.length ? kin[rank] : -1;
  }

  cheapAfter(job: number): number {
    // One draw is cut up into the family, two factors of the distance, and a small offset.
    const bits = this.random.bits();
    const families = this.cheapFamilies[this.family[job]];
    const share = (bits & 255) / 256;
    const kin = this.members[families[(share * share * families.length) | 0]];
    const middle =
      this.dueShare[job] + ((((bits >>> 8) & 255) - 128) * ((bits >>> 16) & 255)) / 65536;
    return kin[
      Math.max(0, Math.min(kin.length - 1, (middle * kin.length + ((bits >>> 24) & 3) - 1.5) | 0))
    ];
  }
}
