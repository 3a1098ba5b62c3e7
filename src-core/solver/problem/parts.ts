import { unlessIdle, type Problem } from './problem.ts';
import { mapMachines, type Shop } from './shop.ts';

/** Some of a shop's machines with the jobs that they alone can run, numbered afresh. */
export interface Part {
  shop: Shop;
  /** Their numbers in the whole shop. */
  machines: number[];
  jobs: number[];
}

/** These jobs as a problem of their own, numbered in this order. Its `instance` still has all jobs. */
export function pickJobs(problem: Problem, jobs: readonly number[]): Problem {
  const pick = (column: Float64Array): Float64Array =>
    Float64Array.from(jobs, (job) => column[job]);
  const pickFlags = (column: Uint8Array): Uint8Array => Uint8Array.from(jobs, (job) => column[job]);
  const { rules } = problem;
  const numbers = new Map(jobs.map((job, index) => [job, index]));
  return {
    ...problem,
    size: jobs.length,
    release: pick(problem.release),
    due: pick(problem.due),
    minDuration: pick(problem.minDuration),
    maxDuration: pick(problem.maxDuration),
    speedupCost: pick(problem.speedupCost),
    tardinessCost: pick(problem.tardinessCost),
    earlinessCost: pick(problem.earlinessCost),
    family: Int32Array.from(jobs, (job) => problem.family[job]),
    barred: pickFlags(problem.barred),
    lockFrame: problem.lockFrame.flatMap((job) => numbers.get(job) ?? []),
    rules:
      rules &&
      unlessIdle({
        ...rules,
        missCost: pick(rules.missCost),
        goalCost: pick(rules.goalCost),
        latestEnd: pick(rules.latestEnd),
        noPause: pickFlags(rules.noPause),
        lateFrom: pick(rules.lateFrom),
        earlyUntil: pick(rules.earlyUntil),
      }),
  };
}

export function pickShopJobs(shop: Shop, jobs: readonly number[]): Shop {
  return { ...mapMachines(shop, (problem) => pickJobs(problem, jobs)), size: jobs.length };
}

/** Machines that share no job are separate problems. A machine that can run nothing is in no part. */
export function splitIntoParts(shop: Shop): Part[] {
  const leaders = [...shop.machines.keys()];
  const leaderOf = (m: number): number =>
    leaders[m] === m ? m : (leaders[m] = leaderOf(leaders[m]));
  const firstMachines = Array.from({ length: shop.size }, (_, job) => {
    const first = shop.machines.findIndex(({ barred }) => !barred[job]);
    shop.machines.forEach(({ barred }, m) => {
      if (!barred[job]) leaders[leaderOf(m)] = leaderOf(first);
    });
    return first;
  });
  const jobsByLeader = Map.groupBy(firstMachines.keys(), (job) => leaderOf(firstMachines[job]));
  return Array.from(jobsByLeader, ([leader, jobs]) => {
    const machines = [...shop.machines.keys()].filter((m) => leaderOf(m) === leader);
    const own = { ...shop, machines: machines.map((m) => shop.machines[m]) };
    return { shop: pickShopJobs(own, jobs), machines, jobs };
  });
}
