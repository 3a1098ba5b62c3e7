import { lookupByName, nameKey } from '../../../model/by-name.ts';
import { distinctNames } from '../../../model/machine-table.ts';
import type { ChangeoverRule, MachineRow } from '../../../model/scenario.ts';
import { listSome, noFindings, quote, type Findings } from '../terms/findings.ts';

/**
 * A table of changeovers may cover more machines than a scenario has. `loneMachine` is what the job
 * list calls the machine of a scenario that lists none.
 */
export function fitChangeovers(
  rules: ChangeoverRule[],
  machines: readonly MachineRow[] = [],
  loneMachine = '',
): Findings & { rules: ChangeoverRule[] } {
  const findings = noFindings();
  const machineOf = lookupByName(machines);
  const isStray = ({ machine }: ChangeoverRule): boolean => Boolean(machine && !machineOf(machine));
  const strays = distinctNames(rules.filter(isStray).map(({ machine = '' }) => machine));
  if (strays.length === 0) return { ...findings, rules };
  const names = listSome(strays.map(quote), 8);
  if (machines.length > 0) {
    const message = `Left out the changeovers for ${names}: there is no such machine.`;
    return { ...findings, notes: [{ message }], rules: rules.filter((rule) => !isStray(rule)) };
  }

  const general = ({ from, to, time, cost }: ChangeoverRule): [string, ChangeoverRule] => [
    JSON.stringify([from, to]),
    { from, to, time, ...(cost !== undefined && { cost }) },
  ];
  const all = new Map(rules.map(general));
  const distinct = new Set(rules.map((rule) => JSON.stringify(general(rule))));
  const isNamed = strays.map(nameKey).includes(nameKey(loneMachine));
  if (!isNamed && all.size === distinct.size) {
    const message = `There is one machine, so the changeovers for ${names} all apply to it.`;
    return { ...findings, notes: [{ message }], rules: [...all.values()] };
  }
  const lone = loneMachine || (strays.length === 1 ? strays[0] : '');
  if (lone === '') {
    const message = `The changeovers differ between ${names}, but the scenario has one machine. Add the machines first.`;
    return { ...findings, problems: [{ message }], rules };
  }
  const own = ['', lone].flatMap((name) =>
    rules.filter(({ machine = '' }) => nameKey(machine) === nameKey(name)),
  );
  const message = `Of the changeovers for single machines, those for ${quote(lone)} apply.`;
  return { ...findings, notes: [{ message }], rules: [...new Map(own.map(general)).values()] };
}
