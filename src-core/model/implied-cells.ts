import { isFilled, type JobRow } from './job.ts';
import { priorityLookup } from './priorities.ts';
import { durationByRate, familyOf, productLookup, takesDurationFromRate } from './products.ts';
import type { ScenarioInput } from './scenario.ts';

export type ImpliedCells = Pick<JobRow, 'maxDuration' | 'tardinessCost' | 'family'>;

/** Finds what a job's empty cells take from its product and its priority. */
export function impliedCells(
  settings: Pick<ScenarioInput, 'form' | 'products' | 'priorities'>,
): (row: JobRow) => ImpliedCells {
  const [productOf, { lateCostOf }] = [productLookup(settings), priorityLookup(settings)];
  return (row) => ({
    ...(takesDurationFromRate(row, settings) && { maxDuration: durationByRate(row, productOf) }),
    ...(!isFilled(row.tardinessCost) &&
      isFilled(row.due) && { tardinessCost: lateCostOf(row.priority) }),
    ...(!isFilled(row.family) && { family: familyOf(row, productOf) || undefined }),
  });
}
