import { DuelineError } from '../base/errors.ts';
import { CellReader } from './cell-reader.ts';
import { FORM_FIELDS } from '../model/fields.ts';
import { describeIssue } from './issue.ts';
import { isOpen } from '../model/job-status.ts';
import { isFilled, type JobRow } from '../model/job.ts';
import { priorityLookup } from '../model/priorities.ts';
import { productLookup } from '../model/products.ts';
import { readSpeed, type Speed } from './read-speed.ts';
import type { InputForm, ScenarioInput } from '../model/scenario.ts';
import { tidy } from '../base/tidy.ts';

/**
 * Rewrites a scenario in the other input form, so that every schedule costs what it did. Throws
 * a `bad-input` error where an open job has a mistake, or costs that the resource form cannot express.
 */
export function convertForm(input: ScenarioInput, form: InputForm): ScenarioInput {
  if (input.form === form) return input;
  const weights = { resource: input.weights.resource || 1, tardiness: 1, earliness: 1 };
  const [priorities, productOf] = [priorityLookup(input), productLookup(input)];
  const { tardiness, earliness } = input.form === 'resource' ? input.weights : weights;
  const dropped: readonly string[] = FORM_FIELDS[input.form].filter(
    (field) => !FORM_FIELDS[form].includes(field),
  );

  const jobs = input.jobs.map((row, index): JobRow => {
    const cells = new CellReader(row, null);
    const speed = readSpeed(cells, input, productOf);
    const converted =
      form === 'cost' ? costCells(speed) : resourceCells(cells, speed, weights.resource);
    // A late cost that is left empty goes on following the job's priority.
    if (isFilled(row.tardinessCost) || tardiness !== 1) {
      converted.tardinessCost = tidy(
        tardiness * cells.amount('tardinessCost', priorities.lateCostOf(row.priority)),
        0,
      );
    }
    if (isFilled(row.earlinessCost))
      converted.earlinessCost = tidy(earliness * cells.amount('earlinessCost'), 0);

    const mistake = cells.issues.at(0);
    if (mistake && isOpen(row)) {
      const { field, message } = mistake;
      throw new DuelineError(
        'bad-input',
        describeIssue({ message, job: { key: row.key, index, field } }),
      );
    }
    if (mistake) return row;
    const kept = Object.entries(row).filter(([field]) => !dropped.includes(field));
    return { ...(Object.fromEntries(kept) as JobRow), ...converted };
  });
  return { ...input, form, weights, jobs };
}

function costCells({
  minDuration,
  maxDuration,
  baseCost,
  speedupCost,
  resource,
}: Speed): Partial<JobRow> {
  return {
    minDuration,
    maxDuration,
    baseCost,
    speedupCost,
    minResource: resource?.min,
    maxResource: resource?.max,
  };
}

/** The inverse of the paper's §3.3, for a resource that costs `price` a unit. */
function resourceCells(cells: CellReader, job: Speed, price: number): Partial<JobRow> {
  const range = job.maxDuration - job.minDuration;
  if (range > 0 && job.speedupCost === 0) {
    cells.reject(
      'speedupCost',
      'The resource form cannot express a speed-up that is free. Give it a cost first.',
    );
  }
  const resourceEffect = range > 0 ? tidy(price / job.speedupCost, 0) : 0;
  const minResource = tidy(job.baseCost / price, 0);
  return {
    baseDuration: tidy(job.maxDuration + resourceEffect * minResource, 0),
    resourceEffect,
    minResource,
    maxResource: tidy(minResource + (range * job.speedupCost) / price, 0),
  };
}
