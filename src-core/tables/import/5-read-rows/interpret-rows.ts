import { productLookup } from '../../../model/products.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import type { Guessing } from '../2-map-columns/mapping.ts';
import type { ImportChoices } from '../terms/choices.ts';
import type { Findings } from '../terms/findings.ts';
import { PACES, type Target } from '../terms/targets.ts';
import { deriveDueDates } from './derive-due-dates.ts';
import { deriveDurations, deriveFinishedQuantities, describePace } from './derive-durations.ts';
import {
  describeAssumedUnit,
  describeClocks,
  describeCurrencies,
  describeForeignUnits,
  describePlainUnit,
  describeRoundedIds,
} from './describe-reading.ts';
import { forgiveClosedRows } from './forgive-closed-rows.ts';
import type { JobTable } from './job-table.ts';
import { describeOtherSignsOfClosing } from './other-signs-of-closing.ts';
import { readPriorities } from './read-priorities.ts';
import { applyPercentDone } from './read-progress.ts';
import { describeProgress, readStatuses } from './read-statuses.ts';
import { settleRepeatedRows } from './repeated-rows.ts';
import { separateSetups } from './separate-setups.ts';
import { settleMachines } from './settle-machines.ts';

type Cells = Omit<JobTable, 'statuses' | 'priorities' | 'questions'>;

/** Works out what the cells mean together, once each has been read by itself. */
export function interpretRows(
  read: Cells,
  scenario: ScenarioInput,
  choices: ImportChoices,
  guessing: Guessing,
  findings: Findings,
): JobTable {
  const { mapping, times, scale, fill } = read;
  const productOf = productLookup(scenario);
  const isGiven = (target: Target): boolean => mapping.has(target) || target in fill;

  deriveDueDates(read, findings);
  deriveFinishedQuantities(read.rows);
  const pace = PACES.find(isGiven);
  if (
    pace &&
    (isGiven('quantity') || isGiven('remainingQuantity')) &&
    !mapping.has('maxDuration')
  ) {
    deriveDurations(read.rows, pace, fill, productOf, findings);
    findings.notes.push({
      message: describePace(pace, mapping, choices, scale),
      choice: 'units',
      target: pace,
    });
  }
  separateSetups(read, findings);
  applyPercentDone(read, findings);
  const statuses = readStatuses(read, choices, guessing, findings);
  forgiveClosedRows(read, findings);
  const machines = settleMachines(read, scenario.machines ?? [], choices, guessing, findings);
  const { levels, hasRanks } = readPriorities(read, scenario, choices, guessing, findings);
  const { rows, hasRepeats } = settleRepeatedRows(read, productOf, choices, guessing, findings);

  findings.notes.push(
    ...describeProgress(rows, mapping),
    ...(choices.columns?.status === null ? [] : describeOtherSignsOfClosing({ ...read, rows })),
    ...(times === 'numbers'
      ? describePlainUnit(rows, mapping, scale)
      : describeForeignUnits(mapping, scale)),
    ...describeAssumedUnit(mapping, choices, read),
    ...describeClocks(rows, mapping),
    ...describeCurrencies(rows, mapping),
    ...describeRoundedIds(rows, mapping),
  );
  const questions: JobTable['questions'] = [
    ...(hasRepeats ? ['repeated' as const] : []),
    ...(hasRanks ? ['mostUrgent' as const] : []),
  ];
  return { ...read, ...machines, rows, statuses, priorities: levels, questions };
}
