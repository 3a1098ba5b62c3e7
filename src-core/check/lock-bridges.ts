import type { Instance } from '../model/instance.ts';
import type { PlanTime } from '../calendar/plan-time.ts';
import { unpausedStart } from '../model/unpaused.ts';
import { notAfter } from '../model/resolution.ts';

/** Bounds the search, which is a hard problem in itself. */
const MOST_ATTEMPTS = 200_000;

/** When the machine is free, and what it is set up for. */
export interface Readiness {
  free: PlanTime;
  family: string;
}

/** Finds unlocked jobs that take the machine to a lock's family sooner than its own changeover does. */
export class BridgeSearch {
  private readonly instance: Instance;
  private readonly used: Set<number>;
  private readonly leastTimes = new Map<string, Map<string, number>>();
  private byFamily: Map<string, number[]> | undefined;
  private attempts = 0;

  constructor(instance: Instance, taken: ReadonlySet<number>) {
    this.used = new Set(taken);
    this.instance = instance;
  }

  get hasGivenUp(): boolean {
    return this.attempts > MOST_ATTEMPTS;
  }

  /** Each chain of jobs after which `family` can start by `deadline`. Its jobs are taken until the next is asked for. */
  *between(
    { free, family: from }: Readiness,
    family: string,
    deadline: PlanTime,
    passed: readonly string[] = [from],
  ): Generator<number[], void> {
    const { instance, used } = this;
    this.attempts++;
    if (notAfter(instance, free + instance.changeover(from, family).time, deadline)) {
      yield [];
      return;
    }
    for (const [via, rest] of this.leastTimesTo(family)) {
      // Coming back to a family only loses time.
      if (passed.includes(via)) continue;
      const ready = free + instance.changeover(from, via).time;
      let tried = '';
      for (const index of this.freeJobs().get(via) ?? []) {
        const { release, minDuration, noPause } = instance.jobs[index];
        if (!notAfter(instance, ready + minDuration + rest, deadline) || this.hasGivenUp) break;
        const soonest = Math.max(release, ready);
        const end =
          (noPause ? unpausedStart(instance, soonest, minDuration) : soonest) + minDuration;
        const kind = `${release} ${minDuration} ${noPause}`;
        if (used.has(index) || kind === tried || !notAfter(instance, end + rest, deadline))
          continue;
        tried = kind;
        used.add(index);
        const machine = { free: end, family: via };
        for (const chain of this.between(machine, family, deadline, [...passed, via]))
          yield [index, ...chain];
        used.delete(index);
      }
    }
  }

  /** The unlocked jobs of each family, the shortest first. */
  private freeJobs(): Map<string, number[]> {
    const { jobs } = this.instance;
    return (this.byFamily ??= Map.groupBy(
      [...jobs.keys()]
        .filter((index) => !jobs[index].lock && !jobs[index].isBarred)
        .sort(
          (a, b) =>
            jobs[a].minDuration - jobs[b].minDuration ||
            jobs[a].release - jobs[b].release ||
            (jobs[a].id < jobs[b].id ? -1 : 1),
        ),
      (index) => jobs[index].family,
    ));
  }

  /** The least time from the end of a job of each family until `target` can start, nearest first (Dijkstra). */
  private leastTimesTo(target: string): Map<string, number> {
    const known = this.leastTimes.get(target);
    if (known) return known;
    const { jobs, changeover } = this.instance;
    const open = [...this.freeJobs()].map(([family, [shortest]]) => ({
      family,
      duration: jobs[shortest].minDuration,
      time: changeover(family, target).time,
    }));
    const times = new Map<string, number>();
    while (open.length > 0) {
      const nearest = open.reduce((best, next) => (next.time < best.time ? next : best));
      open.splice(open.indexOf(nearest), 1);
      times.set(nearest.family, nearest.time);
      for (const other of open) {
        const round = changeover(other.family, nearest.family).time + nearest.duration;
        other.time = Math.min(other.time, round + nearest.time);
      }
    }
    this.leastTimes.set(target, times);
    return times;
  }
}
