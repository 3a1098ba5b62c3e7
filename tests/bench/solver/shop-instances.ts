import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRows } from '../../core/solver/known-instances.ts';
import { scenarioOf } from '../../core/solver/scenarios.ts';
import type { BenchInstance } from './instances.ts';

const equalMachines = (count: number) =>
  count > 1
    ? { machines: Array.from({ length: count }, (_, m) => ({ name: `M${m + 1}`, speed: 1 })) }
    : {};

/** A folder's `values.csv`, with each instance's jobs, and its changeovers and machines where it has any. */
export function listedInstances(folder: string, set: string, initialFamily = ''): BenchInstance[] {
  const rowsOf = (name: string) => {
    const file = join(folder, set, `${name}.csv`);
    return existsSync(file) ? readRows<Record<string, never>>(file) : [];
  };
  return rowsOf('values').map(({ instance, best, optimum, machines: count = 1 }) => {
    const jobs = rowsOf(instance).map(({ id, duration, machine, ...cells }) => ({
      id: String(id),
      maxDuration: duration,
      ...cells,
      ...(machine && { machines: machine }),
    }));
    const machines = rowsOf(`${instance}.machines`).map(({ machine, speed }) => ({
      name: machine,
      speed,
    }));
    const changeovers = {
      rules: rowsOf(`${instance}.changeovers`),
      defaultTime: 0,
      defaultCost: 0,
      initialFamily,
    };
    const input = scenarioOf(jobs, {
      changeovers,
      ...(machines.length > 0 ? { machines } : equalMachines(count)),
    });
    return { instance, best: best ?? optimum, input };
  });
}

/** A plane is a job of no duration with a family of its own, a separation a changeover, and a runway a machine. */
export function landingInstances(folder: string) {
  const known = readRows<{ instance: string; machines: number; value: number; kind: string }>(
    join(folder, 'landing', 'values.csv'),
  );
  return known.map(({ instance, machines, value, kind }) => {
    const [size, , ...data] = readFileSync(join(folder, 'landing', `${instance}.txt`), 'utf8')
      .trim()
      .split(/\s+/)
      .map(Number);
    const planes = Array.from({ length: size }, (_, plane) =>
      data.slice(plane * (size + 6), (plane + 1) * (size + 6)),
    );
    const jobs = planes.map(([, release, due, latestEnd, earlinessCost, tardinessCost], plane) => ({
      release,
      due,
      latestEnd,
      earlinessCost,
      tardinessCost,
      maxDuration: 0,
      family: `P${plane}`,
    }));
    const rules = planes.flatMap((row, from) =>
      row
        .slice(6)
        .flatMap((time, to) =>
          from === to ? [] : { from: `P${from}`, to: `P${to}`, time, cost: 0 },
        ),
    );
    const changeovers = { rules, defaultTime: 0, defaultCost: 0, initialFamily: '' };
    return {
      instance: `${instance}x${machines}`,
      best: value,
      isOptimal: kind === 'optimal',
      input: scenarioOf(jobs, { changeovers, ...equalMachines(machines) }),
    };
  });
}
