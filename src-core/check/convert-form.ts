import { DuelineError } from '../base/errors.ts';
import { checkJob } from './check-job.ts';
import { ALL_FIELDS, FIELDS, FORM_FIELDS } from '../model/fields.ts';
import type { Job } from '../model/instance.ts';
import { describeIssue } from './issue.ts';
import type { JobRow } from '../model/job.ts';
import type { InputForm, ScenarioInput } from '../model/scenario.ts';
import { tidy } from '../base/tidy.ts';

/**
 * Rewrites a scenario in the other input form, so that every schedule costs what it did. Throws
 * a `bad-input` error where a job has a mistake, or costs that the resource form cannot express.
 */
export function convertForm(input: ScenarioInput, form: InputForm): ScenarioInput {
  if (input.form === form) return input;
  const weights = { resource: input.weights.resource || 1, tardiness: 1, earliness: 1 };
  const jobs = input.jobs.map((row, index) => {
    const job = readSpeedAndCosts(row, index, input);
    const cells = form === 'cost' ? costCells(job) : resourceCells(job, weights.resource, index);
    const kept = Object.entries(row).filter(
      ([field]) =>
        !FORM_FIELDS[input.form].some((own) => own === field) ||
        FORM_FIELDS[form].some((shared) => shared === field),
    );
    const { tardinessCost, earlinessCost } = job;
    return {
      ...Object.fromEntries(kept),
      key: row.key,
      id: row.id,
      tardinessCost,
      earlinessCost,
      ...cells,
    };
  });
  return { ...input, form, weights, jobs };
}

/** Times and locks carry over as typed, so they are left out of the check. */
function readSpeedAndCosts(row: JobRow, index: number, input: ScenarioInput): Job {
  const times = ALL_FIELDS.filter((field) => FIELDS[field].kind === 'time');
  const noTimes = Object.fromEntries(times.map((field) => [field, undefined]));
  const timeless = { ...row, ...noTimes, id: 'job', due: 0 };
  const { job, issues } = checkJob(timeless, input, null);
  if (job) return job;
  const [{ field, message }] = issues;
  throw new DuelineError(
    'bad-input',
    describeIssue({ message, job: { key: row.key, index, field } }),
  );
}

function costCells({
  minDuration,
  maxDuration,
  baseCost,
  speedupCost,
  resource,
}: Job): Partial<JobRow> {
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
function resourceCells(job: Job, price: number, index: number): Partial<JobRow> {
  const range = job.maxDuration - job.minDuration;
  if (range > 0 && job.speedupCost === 0) {
    const message =
      'The resource form cannot express a speed-up that is free. Give it a cost first.';
    throw new DuelineError(
      'bad-input',
      describeIssue({ message, job: { key: job.key, index, field: 'speedupCost' } }),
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
