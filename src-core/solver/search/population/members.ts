import type { Random } from '../../../base/random.ts';

export interface Member {
  order: Int32Array;
  cost: number;
}

const WORK_PER_JOB_COMPARED = 2;

/** The orders of a population, cheapest first. */
export class Members {
  private readonly all: Member[] = [];

  get count(): number {
    return this.all.length;
  }

  get leastCost(): number {
    return this.all[0].cost;
  }

  add(member: Member): void {
    const place = this.all.findLastIndex(({ cost }) => cost <= member.cost) + 1;
    this.all.splice(place, 0, member);
  }

  dropDearest(): void {
    this.all.pop();
  }

  replaceDearest(member: Member): void {
    this.dropDearest();
    this.add(member);
  }

  /** One member, and another if there is one. */
  draw(random: Random): [Member, Member | null] {
    const { all, count } = this;
    const place = random.below(count);
    return [all[place], count > 1 ? all[(place + 1 + random.below(count - 1)) % count] : null];
  }

  /**
   * A child that is no dearer takes its parent's place. To keep the members apart, it must also beat
   * all that cost the same or lie within `leastDistance`, and replaces one of those. Returns the work done.
   */
  admit(child: Member, parent: Member, leastDistance: number): number {
    const { all } = this;
    if (child.cost > parent.cost) return 0;
    const isNear = nearTo(child.order, leastDistance);
    const rivals = all.filter(({ order, cost }) => cost === child.cost || isNear(order));
    if (rivals.every((rival) => rival === parent || rival.cost > child.cost)) {
      all.splice(all.indexOf(rivals.includes(parent) ? parent : (rivals.at(-1) ?? parent)), 1);
      this.add(child);
    }
    return WORK_PER_JOB_COMPARED * all.length * child.order.length;
  }
}

/** The distance is the number of jobs that follow a different one. */
function nearTo(order: Int32Array, distance: number): (other: Int32Array) => boolean {
  const before = new Int32Array(order.length);
  for (let k = 1; k < order.length; k++) if (order[k] >= 0) before[order[k]] = order[k - 1];
  return (other) => {
    let differences = 0;
    for (let k = 1; k < other.length && differences <= distance; k++)
      if (other[k] >= 0 && before[other[k]] !== other[k - 1]) differences++;
    return differences <= distance;
  };
}
