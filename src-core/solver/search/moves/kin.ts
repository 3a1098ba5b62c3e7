import { geometric } from '../../../base/portable-math.ts';
import type { Problem } from '../../problem/problem.ts';
import type { Shop } from '../../problem/shop.ts';

export const BANDS = 64;

/** Finds jobs that go well beside a given one: of its family, and due at about the same time. */
export class Kin {
  private readonly family: Int32Array;
  /** Whether some family has several jobs, and whether the families have two or more on average. */
  readonly hasRuns: boolean;
  readonly hasLongRuns: boolean;
  /** Each family's jobs, by due date. */
  readonly members: number[][];
  readonly rankInFamily: Int32Array;
  /** From 0 for the job due first to 1 for the last. */
  readonly dueShare: Float64Array;

  constructor({ size, family, familyCount, due }: Problem) {
    this.family = family;
    this.members = Array.from({ length: familyCount }, (): number[] => []);
    this.rankInFamily = new Int32Array(size);
    this.dueShare = new Float64Array(size);
    for (const [rank, job] of [...family.keys()].sort((a, b) => due[a] - due[b]).entries()) {
      this.rankInFamily[job] = this.members[family[job]].push(job) - 1;
      this.dueShare[job] = (rank + 0.5) / size;
    }

    const used = new Set(family).size;
    this.hasRuns = familyCount > 1 && used < size;
    this.hasLongRuns = familyCount > 1 && 2 * used <= size;
  }

  /** A job of the same family, due sooner or later by a share of that family's jobs. −1 where there is none. */
  relativeOf(job: number, share: number): number {
    const kin = this.members[this.family[job]];
    const rank = this.rankInFamily[job] + (share < 0 ? -1 : 1) + ((share * kin.length) | 0);
    return rank >= 0 && rank < kin.length ? kin[rank] : -1;
  }
}

/** The machines that each job may run on. */
export function machinesByJob({ machines, size }: Shop): number[][] {
  const all = [...machines.keys()];
  const hasBars = machines.some(({ barred }) => barred.includes(1));
  return Array.from({ length: size }, (_, job) =>
    hasBars ? all.filter((m) => !machines[m].barred[job]) : all,
  );
}

/** The edges of bands of distance, in positions, that are equally likely for a move. Only the last goes past `usual`. */
export function distanceBands({ machines, size }: Shop, usual: number): Float64Array {
  const reach = Math.max(2, (1.5 * size) / machines.length);
  return Float64Array.from({ length: BANDS + 1 }, (_, band) =>
    band === BANDS ? reach : geometric(1, Math.min(reach, usual), band / BANDS),
  );
}
