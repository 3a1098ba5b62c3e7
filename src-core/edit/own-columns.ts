import { DuelineError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { nameKey } from '../model/by-name.ts';
import type { JobRow } from '../model/job.ts';
import { ownCell, ownColumns } from '../model/own-columns.ts';
import type { ScenarioInput } from '../model/scenario.ts';

export function addOwnColumn(input: ScenarioInput, wanted: string): ScenarioInput {
  const columns = [...(input.columns ?? []), { name: freeName(input, wanted), shown: true }];
  if (columns.length > LIMITS.ownColumns) {
    throw refusal(
      `That would make ${columns.length} columns of your own. The limit is ${LIMITS.ownColumns}.`,
    );
  }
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

function refusal(message: string): DuelineError {
  return new DuelineError('bad-input', message);
}
