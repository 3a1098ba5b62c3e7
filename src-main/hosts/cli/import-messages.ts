import { DuelineError } from '../../../src-core/base/errors.ts';
import {
  describeLayout,
  describePlace,
} from '../../../src-core/tables/import/1-find-table/table.ts';
import type { ImportPlan } from '../../../src-core/tables/import/plan-import.ts';
import { listSome, quote, type Finding } from '../../../src-core/tables/import/terms/findings.ts';
import { TARGETS, type Target } from '../../../src-core/tables/import/terms/targets.ts';
import type { TableFile } from '../../../src-core/tables/sheet.ts';

export const LINES_LISTED = 20;

export type Advice = Partial<Record<NonNullable<Finding['choice']>, string>>;

const WAYS_FORWARD: Partial<Record<Target, string>> = {
  due: 'Use --map due=COLUMN, or --map order_date=COLUMN with --map lead_time=COLUMN, or --default due=DATE. If the jobs have no due dates, say so with --map due=.',
  maxDuration:
    'Use --map duration=COLUMN or --default duration=VALUE. For quantities, use --map rate=COLUMN, --default rate=VALUE or --rates FILE.',
};

/** A finding, followed by the flag that settles or changes it. `instead` has another file's flags. */
export function withAdvice(
  { message, choice, target, column }: Finding,
  instead: Advice = {},
): string {
  const field = target === 'maxDuration' ? 'duration' : target ? TARGETS[target].column : 'FIELD';
  const choose = `Use --map ${field}=COLUMN to choose a column.`;
  const advice: Advice = {
    columns: column
      ? `Use --map ${field}=${/^\w+$/.test(column) ? column : quote(column)} to read it.`
      : choose,
    missing: (target && WAYS_FORWARD[target]) ?? choose,
    ignore: `Use --map ${field}= to undo that.`,
    fill: `Use --default ${field}=VALUE to change that.`,
    units: `Use --column-unit ${field}=UNIT to change that.`,
    filters: 'Use --where COLUMN=VALUE to choose rows.',
    repeated: 'Use --repeated merge or --repeated separate to choose.',
    mostUrgent: 'Use --most-urgent lowest or --most-urgent highest.',
    statuses: 'Use --status VALUE=finished, cancelled or held to change that.',
    rates: 'Give them in a table with --rates FILE, or use --default rate=VALUE.',
    changeovers: 'Name the workbook with --changeovers to use it.',
    pool: 'Use --map machine= to plan them all on one.',
    sheet: 'Use --sheet NAME for another.',
    decimal: 'Say which with --decimal point or --decimal comma.',
    dateOrder: 'Say which with --date-order dmy, mdy or ymd.',
    times: 'Give --start with a date for dates, or --times numbers.',
    plainUnit: 'Use --unit to change that.',
    start: 'Give --start, as in --start 2027-03-26T06:00 --zone Europe/Warsaw.',
    ...instead,
  };
  return [message, choice && advice[choice]].filter(Boolean).join(' ');
}

export function describeImport(file: TableFile, plan: ImportPlan): string[] {
  return [
    ...describeEncoding(file),
    ...plan.notes.map((note) => withAdvice(note)),
    ...describeBadCells(plan).slice(0, LINES_LISTED),
  ];
}

/** All that is in the way, where it was looked for, and the ways forward. */
export function describeRefusal(file: TableFile, plan: ImportPlan): string[] {
  const { problems, table, unrated } = plan;
  const lacksColumn = problems.some(({ choice }) => choice === 'columns' || choice === 'missing');
  // While a question is open, a cell may be bad only in the reading that was tried.
  const areCellsSettled = problems.every(
    ({ choice }) => choice === 'missing' || choice === 'start',
  );
  const lacksAllRates = problems.some(({ target }) => target === 'maxDuration');
  const rates: Finding = {
    message: `These products have no rate: ${listSome(unrated.map(quote), 20)}.`,
    choice: 'rates',
  };
  const others = file.sheets.flatMap(({ name }) => (name === table.sheet ? [] : quote(name)));
  const sheets =
    others.length > 0
      ? [
          `The sheet ${quote(table.sheet)} was read. Use --sheet NAME for another: ${listSome(others, 10)}.`,
        ]
      : [];
  return [
    ...problems.map((problem) => withAdvice(problem)),
    ...(unrated.length > 0 && !lacksAllRates ? [withAdvice(rates)] : []),
    ...sheets,
    ...(lacksColumn ? [describeLayout({ ...table, sheet: '' })] : []),
    ...(areCellsSettled ? describeBadCells(plan) : []),
  ];
}

function describeBadCells({ badCells, table, mapping }: ImportPlan): string[] {
  return badCells.map(({ row, target, column: own, message }) => {
    const column = own ?? (target && (mapping.get(target)?.name ?? TARGETS[target].column));
    return `${describePlace(table, row, column)}: ${message}`;
  });
}

function describeEncoding({ text }: TableFile): string[] {
  if (!text || text.encodingIsCertain) return [];
  return [
    `The file does not name its encoding, and was read as ${text.encoding}. Use --encoding NAME for another.`,
  ];
}

export function refuseIfAny(lines: string[]): void {
  if (lines.length > 0) throw refusal(lines);
}

export function refusal(lines: string[]): DuelineError {
  const more = lines.length > LINES_LISTED ? [`…and ${lines.length - LINES_LISTED} more.`] : [];
  return new DuelineError('bad-input', [...lines.slice(0, LINES_LISTED), ...more].join('\n'));
}
