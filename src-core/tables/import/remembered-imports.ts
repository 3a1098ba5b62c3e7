import { z } from 'zod';
import { unlessRefused } from '../../format/formatter.ts';
import { SEPARATORS, type TableFile } from '../sheet.ts';
import { foldText } from '../values/plain-text.ts';
import { findTable } from './1-find-table/find-table.ts';
import { jobHeaderScore } from './1-find-table/job-header-score.ts';
import { findColumn, type Table } from './1-find-table/table.ts';
import { IMPORT_MODES } from './6-merge/merge-jobs.ts';
import { importChoicesSchema, type ImportChoices } from './terms/choices.ts';

const MOST_REMEMBERED = 20;
/** Next week's export may have gained or lost a column. */
const LEAST_OVERLAP = 0.8;

const textChoicesSchema = z
  .object({ encoding: z.string(), separator: z.enum(SEPARATORS) })
  .partial();

export const rememberedImportsSchema = z.array(
  z.object({
    /** The column names by which the same export is known again. */
    columns: z.array(z.string()),
    choices: importChoicesSchema,
    text: textChoicesSchema,
    /** Where the jobs went. */
    scenarioId: z.int(),
    mode: z.enum(IMPORT_MODES),
  }),
);

export type TextChoices = z.infer<typeof textChoicesSchema>;
type RememberedImport = z.infer<typeof rememberedImportsSchema>[number];

/** Newest first. An entry replaces the one for the same columns. */
export function rememberImport(
  earlier: readonly RememberedImport[],
  table: Table,
  made: Omit<RememberedImport, 'columns'>,
): RememberedImport[] {
  const others = earlier.filter(({ columns }) => !hasColumns(table, columns));
  // Bad rows must be looked at each time.
  const choices = { ...made.choices, skipBadRows: undefined };
  return [{ ...made, choices, columns: namesOf(table) }, ...others].slice(0, MOST_REMEMBERED);
}

/** The earlier import of a file with these columns, if its choices still apply. */
export function recallImport(
  remembered: readonly RememberedImport[],
  file: TableFile,
): RememberedImport | null {
  for (const entry of remembered) {
    const { headerRow, sheet, ...anywhere } = entry.choices;
    // The sheet may be named after the week, and the title above the header may have grown.
    for (const place of [{ sheet }, {}, { sheet, headerRow }, { headerRow }]) {
      const choices = { ...anywhere, ...place };
      const table = unlessRefused(() => findTable(file.sheets, choices, jobHeaderScore(choices)));
      if (table && hasColumns(table, entry.columns) && hasChosenColumns(table, choices)) {
        return { ...entry, choices };
      }
    }
  }
  return null;
}

function namesOf({ columns }: Table): string[] {
  return columns.map(({ name }) => foldText(name));
}

function hasColumns(table: Table, columns: readonly string[]): boolean {
  const names = new Set(namesOf(table));
  const shared = columns.filter((name) => names.has(name)).length;
  return shared >= LEAST_OVERLAP * Math.max(names.size, columns.length);
}

function hasChosenColumns(table: Table, { columns = {}, filters = [] }: ImportChoices): boolean {
  const names = [...Object.values(columns), ...filters.map(({ column }) => column)];
  return names.every((name) => !name || findColumn(table, name));
}
