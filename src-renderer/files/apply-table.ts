import { mergeMachines } from '../../src-core/edit/machines.ts';
import { nameKey } from '../../src-core/model/by-name.ts';
import { withProducts } from '../../src-core/model/job-tables.ts';
import type { ChangeoverRule, ScenarioInput } from '../../src-core/model/scenario.ts';
import type { ChangeoverTable } from '../../src-core/tables/import/setup-tables/changeover-cells.ts';
import { fitChangeovers } from '../../src-core/tables/import/setup-tables/fit-changeovers.ts';
import type { MachineTable } from '../../src-core/tables/import/setup-tables/read-machines.ts';
import type { RateTable } from '../../src-core/tables/import/setup-tables/read-rates.ts';
import { withChangeovers } from '../../src-core/tables/import/setup-tables/with-changeovers.ts';

export type ReadTable = ChangeoverTable | RateTable | MachineTable;

/** Gives a table that names no machines to `machine`, where there is one, and leaves out rules for unknown ones. */
export function forScenario(
  table: ChangeoverTable,
  input: ScenarioInput,
  machine: string | undefined,
): ChangeoverTable {
  const given =
    machine && !table.columns.has('machine')
      ? table.rules.map((rule) => ({ ...rule, machine }))
      : table.rules;
  const { rules, notes, problems } = fitChangeovers(given, input.machines);
  return {
    ...table,
    rules,
    notes: [...table.notes, ...notes],
    problems: [...table.problems, ...problems],
  };
}

/** The rules that a table leaves alone: those of the machines, or of all, that it does not speak of. */
export function rulesKept(
  { changeovers }: ScenarioInput,
  table: ChangeoverTable,
): ChangeoverRule[] {
  const scopeOf = ({ machine = '' }: ChangeoverRule): string => nameKey(machine);
  const scopes = new Set(table.rules.length > 0 ? table.rules.map(scopeOf) : ['']);
  return changeovers.rules.filter((rule) => !scopes.has(scopeOf(rule)));
}

/** The scenario with the table in it, and what the table holds. */
export function applyTable(
  input: ScenarioInput,
  table: ReadTable,
): { edited: ScenarioInput; count: number; noun: string } {
  if ('rules' in table) {
    const rules = [...rulesKept(input, table), ...table.rules];
    const edited = withChangeovers(input, rules).input;
    return { edited, count: table.rules.length, noun: 'pair' };
  }
  if ('products' in table) {
    const edited = withProducts(input, table.products);
    return { edited, count: table.products.length, noun: 'product' };
  }
  // An empty cell empties a setting, and a missing column leaves it.
  const has = table.columns.has.bind(table.columns);
  const machines = table.machines.map((row) => ({
    name: row.name,
    ...(has('speed') && { speed: row.speed }),
    ...(has('hours') && { shifts: row.shifts }),
    ...(has('availableFrom') && { availableFrom: row.availableFrom }),
    ...(has('initialFamily') && { initialFamily: row.initialFamily }),
    ...(has('exceptions') && { exceptions: row.exceptions }),
  }));
  return { edited: mergeMachines(input, machines), count: machines.length, noun: 'machine' };
}
