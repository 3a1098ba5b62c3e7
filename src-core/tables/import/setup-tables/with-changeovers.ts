import { LIMITS } from '../../../base/limits.ts';
import { ownCell, ownColumns } from '../../../model/own-columns.ts';
import { familyOf, productLookup } from '../../../model/products.ts';
import type { ChangeoverRule, ScenarioInput } from '../../../model/scenario.ts';

/**
 * Puts the table into the scenario. Where no job has a family, the column that holds most of the
 * table's families gives them one, and is named.
 */
export function withChangeovers(
  scenario: ScenarioInput,
  rules: ChangeoverRule[],
): { input: ScenarioInput; familyColumn?: string } {
  const input = { ...scenario, changeovers: { ...scenario.changeovers, rules } };
  const productOf = productLookup(input);
  if (input.jobs.some((job) => familyOf(job, productOf) !== '')) return { input };
  const families = new Set(rules.flatMap(({ from, to }) => [from, to]));
  // Families numbered 1, 2 and 3 are found in any column of small numbers.
  const isFamily = (cell: string | number): boolean =>
    typeof cell === 'string' && families.has(cell) && /\D/.test(cell);
  const [best] = ownColumns(input)
    .map((column) => ({
      column,
      hits: input.jobs.filter((job) => isFamily(ownCell(job, column))).length,
    }))
    .sort((a, b) => b.hits - a.hits);
  if (!best || best.hits < input.jobs.length / 2) return { input };
  const jobs = input.jobs.map((job) => {
    const family = String(ownCell(job, best.column)).slice(0, LIMITS.textLength);
    return family === '' ? job : { ...job, family };
  });
  return { input: { ...input, jobs }, familyColumn: best.column.name };
}
