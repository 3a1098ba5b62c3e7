import { LIMITS } from '../../../base/limits.ts';
import { unlessRefused } from '../../../format/formatter.ts';
import { withPriorities, withProducts } from '../../../model/job-tables.ts';
import { priorityLookup } from '../../../model/priorities.ts';
import { productLookup } from '../../../model/products.ts';
import type { PriorityLevel, ScenarioInput } from '../../../model/scenario.ts';
import { cellText, isEmptyCell, type Sheet, type TableFile } from '../../sheet.ts';
import { convertRate, type TimeScale } from '../../values/time-unit.ts';
import type { Guessing } from '../2-map-columns/mapping.ts';
import { count, quote, type Findings } from '../terms/findings.ts';
import { readHeader, unitInHeader } from '../terms/read-header.ts';
import { TARGETS } from '../terms/targets.ts';
import { CHANGEOVER_SHEET, isChangeoverFile, readChangeovers } from './read-changeovers.ts';
import { isRateFile, PRODUCT_SHEET, readRates } from './read-rates.ts';

export const PRIORITY_SHEET = 'Priorities';

/** Sheets beyond these are not searched for tables. */
const MOST_SHEETS = 12;

interface Context extends Pick<Guessing, 'canAsk'> {
  scale: TimeScale;
  /** Whether the jobs have products, and no durations. */
  needsRates: boolean;
}

/** Adds the tables that a workbook holds beside its jobs: changeovers, rates and priorities. */
export function withOtherSheets(
  input: ScenarioInput,
  file: TableFile,
  context: Context,
  findings: Findings,
): ScenarioInput {
  const { scale, needsRates, canAsk } = context;
  const alone = (sheet: Sheet): TableFile => ({ ...file, sheets: [sheet] });
  const find = (name: string, fits: (file: TableFile) => boolean): Sheet | undefined =>
    file.sheets.find((sheet) => sheet.name === name) ??
    file.sheets.slice(0, MOST_SHEETS).find((sheet) => fits(alone(sheet)));
  const accepts = (
    sheet: Sheet,
    read: Findings | null,
    content: string,
    obstacle = read?.problems.at(0)?.message,
  ): boolean => {
    const name = `the sheet ${quote(sheet.name)}`;
    if (!read) return false;
    findings.notes.push({
      message: obstacle ? `Did not read ${name}. ${obstacle}` : `Read ${content} from ${name}.`,
    });
    if (!obstacle)
      findings.notes.push(
        ...read.notes.map(({ message }) => ({ message: `In ${name}: ${message}` })),
      );
    return !obstacle;
  };
  let result = input;

  const pairs = find(CHANGEOVER_SHEET, isChangeoverFile);
  if (pairs && (canAsk || pairs.name === CHANGEOVER_SHEET)) {
    const read = unlessRefused(() => readChangeovers(alone(pairs), scale, {}, input.changeovers));
    const obstacle =
      input.changeovers.rules.length > 0 ? 'The scenario has its own table.' : undefined;
    if (read && accepts(pairs, read, count(read.rules.length, 'changeover'), obstacle)) {
      result = { ...result, changeovers: { ...input.changeovers, rules: read.rules } };
    }
  } else if (pairs && input.changeovers.rules.length === 0) {
    findings.notes.push({
      message: `The sheet ${quote(pairs.name)} looks like changeovers, and was not read.`,
      choice: 'changeovers',
    });
  }

  const rates =
    (needsRates && file.sheets.slice(0, MOST_SHEETS).find((sheet) => isRateFile(alone(sheet)))) ||
    file.sheets.find(isOwnProductSheet);
  const rated = rates && unlessRefused(() => readRates(alone(rates), scale));
  if (rates && rated && accepts(rates, rated, count(rated.products.length, 'product'))) {
    // On the command line, the scenario's rates are those of `--rates`, which outrank the workbook's.
    const products = canAsk
      ? rated.products
      : rated.products.filter(({ name }) => !productLookup(input)(name));
    result = unlessRefused(() => withProducts(result, products)) ?? result;
  }

  const levels = file.sheets.find(({ name }) => name === PRIORITY_SHEET);
  const changed = levels
    ? readLevels(levels, scale).filter(
        ({ name, lateCost }) => priorityLookup(input).lateCostOf(name) !== lateCost,
      )
    : [];
  return changed.length > 0
    ? (unlessRefused(() => withPriorities(result, changed)) ?? result)
    : result;
}

function isOwnProductSheet({ name, rows }: Sheet): boolean {
  return name === PRODUCT_SHEET && rows[0]?.[0] === 'product' && rows[0][2] === 'family';
}

/** Only our own exports have this sheet, so it has one layout. */
function readLevels({ rows: [header = [], ...rows] }: Sheet, scale: TimeScale): PriorityLevel[] {
  if (
    header[0] !== TARGETS.priority.column ||
    readHeader(cellText(header[1]))?.target !== 'tardinessCost'
  )
    return [];
  const unit = unitInHeader(cellText(header[1])) ?? scale.unit;
  return rows.flatMap(([name, cost]) =>
    typeof cost === 'number' && cost >= 0 && !isEmptyCell(name)
      ? {
          name: cellText(name).slice(0, LIMITS.textLength),
          lateCost: convertRate(cost, unit, scale),
        }
      : [],
  );
}
