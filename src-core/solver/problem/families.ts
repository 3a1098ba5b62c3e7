import { LIMITS } from '../../base/limits.ts';
import type { Changeover, Instance, Machine } from '../../model/instance.ts';

export interface Families {
  count: number;
  ofJob: Int32Array;
  initialOf(machine: Machine): number;
  /** For each lookup that some machine has. Indexed by from × count + to. */
  tables: Map<Instance['changeover'], Changeover[]>;
}

/** Numbers the families from 1. Where every changeover is free, all jobs share family 0. */
export function indexFamilies(machines: readonly Machine[]): Families {
  const { jobs } = machines[0];
  const names = [
    ...new Set([
      '',
      ...machines.map(({ initialFamily }) => initialFamily),
      ...jobs.map((job) => job.family),
    ]),
  ];
  const lookups = [...new Set(machines.map(({ changeover }) => changeover))];
  // More families than the limit pass the check only in a scenario without changeovers.
  const listed = names.length > LIMITS.families + 1 + machines.length ? [] : names;
  const tables = new Map(
    lookups.map((lookup) => [
      lookup,
      listed.flatMap((from) => listed.map((to) => lookup(from, to))),
    ]),
  );
  if (
    [...tables.values()].every((table) => table.every(({ time, cost }) => time === 0 && cost === 0))
  ) {
    return {
      count: 1,
      ofJob: new Int32Array(jobs.length),
      initialOf: () => 0,
      tables: new Map(lookups.map((lookup) => [lookup, [{ time: 0, cost: 0 }]])),
    };
  }
  return {
    count: names.length,
    ofJob: Int32Array.from(jobs, (job) => names.indexOf(job.family)),
    initialOf: ({ initialFamily }) => names.indexOf(initialFamily),
    tables,
  };
}
