import { DuelineError } from '../base/errors.ts';
import { nameKey } from '../model/by-name.ts';
import type { JobRow } from '../model/job.ts';
import { LIMITS } from '../base/limits.ts';
import { ownCell, ownColumns } from '../model/own-columns.ts';
import type { OwnColumn, ScenarioInput } from '../model/scenario.ts';
import { chooseShown, type NewColumn } from './choose-columns.ts';

export type { NewColumn };

/**
 * Lists the columns of a file whose cells are already in the jobs' `details`, or in the field that
 * a column names. A known column keeps its place and stays shown or hidden, a first choice is made
 * among the new ones, and a column that is empty for every job goes. Throws past the limits.
 */
export function withOwnColumns(
  input: ScenarioInput,
  incoming: readonly NewColumn[],
): ScenarioInput {
  const { columns: listed = [], ...rest } = input;
  const isInUse = (column: NewColumn): boolean =>
    input.jobs.some((job) => ownCell(job, column) !== '');
  const isSame = (a: NewColumn, b: NewColumn): boolean =>
    a.field === b.field && (a.field !== undefined || a.name === b.name);
  const known = listed.filter(isInUse);
  const added = incoming.filter(
    (column) => !known.some((other) => isSame(column, other)) && isInUse(column),
  );
  const all = [...known, ...chooseShown(added, known, input.jobs)];
  // A header that is now read as a field may be that of a column of text from an earlier file.
  const columns = all.filter(
    ({ name, field }) => !field || !all.some((other) => other.name === name && !other.field),
  );
  refusePastLimits(columns, input.jobs);
  return columns.length > 0 ? { ...rest, columns } : rest;
}

export function addOwnColumn(input: ScenarioInput, wanted: string): ScenarioInput {
  const columns = [...(input.columns ?? []), { name: freeName(input, wanted), shown: true }];
  refusePastLimits(columns, []);
  return { ...input, columns };
}

export function showOwnColumn(input: ScenarioInput, name: string, shown: boolean): ScenarioInput {
  const columns = ownColumns(input).map((column) =>
    column.name === name ? { ...column, shown } : column,
  );
  return { ...input, columns };
}

export function renameOwnColumn(input: ScenarioInput, name: string, wanted: string): ScenarioInput {
  const to = freeName(input, wanted, name);
  return {
    ...input,
    columns: ownColumns(input).map((column) =>
      column.name === name ? { ...column, name: to } : column,
    ),
    jobs: moveCells(input.jobs, name, to),
  };
}

export function removeOwnColumn(input: ScenarioInput, name: string): ScenarioInput {
  const { columns: listed = [], ...rest } = input;
  const columns = listed.filter((column) => column.name !== name);
  return {
    ...rest,
    ...(columns.length > 0 && { columns }),
    jobs: moveCells(input.jobs, name, null),
  };
}

function moveCells(jobs: readonly JobRow[], from: string, to: string | null): JobRow[] {
  return jobs.map((job) => {
    if (ownCell(job, { name: from }) === '') return job;
    const { details = {}, ...rest } = job;
    const cells = Object.entries(details).flatMap(([name, text]) =>
      name !== from ? [[name, text]] : to === null ? [] : [[to, text]],
    );
    return cells.length > 0 ? { ...rest, details: Object.fromEntries(cells) } : rest;
  });
}

function freeName(input: ScenarioInput, wanted: string, replaced?: string): string {
  const name = wanted.trim().slice(0, LIMITS.textLength);
  if (name === '' || name === '__proto__') throw refusal('Give the column a name.');
  if (
    ownColumns(input).some(
      (column) => column.name !== replaced && nameKey(column.name) === nameKey(name),
    )
  ) {
    throw refusal(`There is already a column named "${name}".`);
  }
  return name;
}

function refusePastLimits(columns: readonly OwnColumn[], jobs: readonly JobRow[]): void {
  if (columns.length > LIMITS.ownColumns) {
    throw refusal(
      `That would make ${columns.length} columns of your own. The limit is ${LIMITS.ownColumns}.`,
    );
  }
  let characters = 0;
  for (const { details = {} } of jobs) {
    for (const name in details) characters += name.length + details[name].length;
  }
  if (characters > LIMITS.detailCharacters) {
    throw refusal(
      `Your own columns would hold ${characters} characters, counting each cell with its header. The limit is ${LIMITS.detailCharacters}.`,
    );
  }
}

function refusal(message: string): DuelineError {
  return new DuelineError('bad-input', message);
}
