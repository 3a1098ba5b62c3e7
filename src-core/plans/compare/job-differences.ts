import { FIELDS, FORM_FIELDS } from '../../model/fields.ts';
import { isOpen, statusOf } from '../../model/job-status.ts';
import { YES, type Cell, type JobField, type JobRow } from '../../model/job.ts';
import { distinctNames } from '../../model/machine-table.ts';
import { durationOn } from '../../model/own-durations.ts';
import { planningInput } from '../../model/planning-input.ts';
import type { ScenarioInput } from '../../model/scenario.ts';
import { ABSENT, createExactFormat, type Difference, type ExactFormat } from './difference.ts';

/** Jobs that came, went or changed status, then each changed cell that bears on the plan. Jobs are matched by id. */
export function jobDifferences(
  first: ScenarioInput,
  second: ScenarioInput,
  locale: string,
): Difference[] {
  const [before, after] = [first, second].map((input) => rowsById(planningInput(input)));
  const fields = [...new Set([...FORM_FIELDS[first.form], ...FORM_FIELDS[second.form]])];
  const format = createExactFormat(locale);
  const statuses: Difference[] = [];
  const cells: Difference[] = [];

  for (const subject of new Set([...before.keys(), ...after.keys()])) {
    const [was, is] = [before.get(subject), after.get(subject)];
    statuses.push({ subject, property: 'Job', before: statusWords(was), after: statusWords(is) });
    if (!was || !is || !isOpen(was) || !isOpen(is)) continue;
    for (const field of fields) {
      if (field === 'id' || was[field] === is[field]) continue;
      const property = FIELDS[field].label;
      cells.push({
        subject,
        property,
        before: writeCell(was[field], field, format),
        after: writeCell(is[field], field, format),
      });
    }
    for (const machine of distinctNames(Object.keys({ ...was.durationOn, ...is.durationOn }))) {
      const [before, after] = [was, is].map((row) =>
        writeCell(durationOn(row, machine), 'maxDuration', format),
      );
      cells.push({ subject, property: `Duration on ${machine}`, before, after });
    }
  }
  return [...listingDifference(before, after), ...statuses, ...cells].filter(
    (difference) => difference.before !== difference.after,
  );
}

/** A finished job may share its id with one that is still to do. That one counts. */
function rowsById({ jobs }: ScenarioInput): Map<string, JobRow> {
  const rows = new Map<string, JobRow>();
  for (const row of jobs) {
    if (isOpen(row) || !rows.has(row.id.trim())) rows.set(row.id.trim(), row);
  }
  return rows;
}

function statusWords(row: JobRow | undefined): string {
  if (!row) return 'not listed';
  return isOpen(row) ? 'planned' : statusOf(row);
}

/** The list's own order matters to the method that keeps it. */
function listingDifference(before: Map<string, JobRow>, after: Map<string, JobRow>): Difference[] {
  const was = [...before.keys()].filter((id) => after.has(id));
  const is = [...after.keys()].filter((id) => before.has(id));
  const index = was.findIndex((id, at) => id !== is[at]);
  if (index < 0) return [];
  return [
    {
      subject: 'Job list',
      property: 'Order',
      before: `${was[index]} before ${is[index]}`,
      after: `${is[index]} before ${was[index]}`,
    },
  ];
}

function writeCell(cell: Cell, field: JobField, format: ExactFormat): string {
  if (typeof cell === 'number') return format.number(cell);
  if (!cell) return ABSENT;
  if (cell === true) return YES;
  return FIELDS[field].kind === 'time' ? format.date(cell) : cell;
}
