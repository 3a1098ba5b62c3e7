import type { Changeover, Instance } from '../../model/instance.ts';
import { LIMITS } from '../../base/limits.ts';

export interface Families {
  count: number;
  initial: number;
  ofJob: Int32Array;
  /** Indexed by from × count + to. */
  changeovers: Changeover[];
}

/** Numbers the families from 1. Where every changeover is free, all jobs share family 0. */
export function indexFamilies(instance: Instance): Families {
  const names = [
    ...new Set(['', instance.initialFamily, ...instance.jobs.map((job) => job.family)]),
  ];
  // More families than the limit pass the check only in a scenario without changeovers.
  const changeovers =
    names.length > LIMITS.families + 2
      ? []
      : names.flatMap((from) => names.map((to) => instance.changeover(from, to)));
  if (changeovers.every(({ time, cost }) => time === 0 && cost === 0)) {
    return {
      count: 1,
      initial: 0,
      ofJob: new Int32Array(instance.jobs.length),
      changeovers: [{ time: 0, cost: 0 }],
    };
  }
  return {
    count: names.length,
    initial: names.indexOf(instance.initialFamily),
    ofJob: Int32Array.from(instance.jobs, (job) => names.indexOf(job.family)),
    changeovers,
  };
}
