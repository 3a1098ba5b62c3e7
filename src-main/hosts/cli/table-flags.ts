import type { Command } from 'commander';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { withProducts } from '../../../src-core/model/job-tables.ts';
import { equalMachines, withMachines } from '../../../src-core/model/machine-table.ts';
import type { Product, ScenarioInput } from '../../../src-core/model/scenario.ts';
import { readScenarioFile } from '../../../src-core/scenario-file/scenario-file.ts';
import {
  CHANGEOVER_LAYOUTS,
  CHANGEOVER_PARTS,
  type ChangeoverChoices,
  type ChangeoverLayout,
} from '../../../src-core/tables/import/setup-tables/changeover-cells.ts';
import { readChangeovers } from '../../../src-core/tables/import/setup-tables/read-changeovers.ts';
import { readMachines } from '../../../src-core/tables/import/setup-tables/read-machines.ts';
import {
  RATE_PARTS,
  readRates,
  type RatePart,
} from '../../../src-core/tables/import/setup-tables/read-rates.ts';
import type { SetupChoices } from '../../../src-core/tables/import/setup-tables/setup-table.ts';
import type { ImportChoices } from '../../../src-core/tables/import/terms/choices.ts';
import type { Findings } from '../../../src-core/tables/import/terms/findings.ts';
import {
  convertRate,
  TIME_UNITS,
  type TimeScale,
  type TimeUnit,
} from '../../../src-core/tables/values/time-unit.ts';
import { oneOf, pair, wholeBetween } from './flag-values.ts';
import { refuseIfAny, withAdvice } from './import-messages.ts';
import { aboutFile, readInputFile } from './read-input-file.ts';

export interface TableFlags {
  /** A count, or a file. */
  machines?: number | string;
  changeovers?: string;
  changeoverMap?: ChangeoverChoices['columns'];
  changeoverUnit?: TimeUnit;
  changeoverSheet?: string;
  changeoverLayout?: ChangeoverLayout;
  rates?: string;
  ratesMap?: SetupChoices<RatePart>['columns'];
  ratesUnit?: TimeUnit;
  ratesSheet?: string;
}

export function addTableFlags(command: Command): Command {
  return command
    .optionsGroup('Machines, changeovers and rates:')
    .option(
      '--machines <count|file>',
      'equal machines M1, M2…, or a table with machine, speed, hours, available_from, initial_family',
      (text) => (/^[+-]?[\d.]+$/.test(text) ? wholeBetween(1, LIMITS.machines)(text) : text),
    )
    .option('--changeovers <file>', 'a from/to grid, or a list of pairs with their time and cost')
    .option(
      '--changeover-map <part=column>',
      'read a column as from, to, time, cost or machine; repeatable',
      byPart(CHANGEOVER_PARTS),
    )
    .option('--changeover-unit <unit>', `of its times: ${TIME_UNITS.join(', ')}`, oneOf(TIME_UNITS))
    .option('--changeover-sheet <name>', 'its sheet in a workbook')
    .option(
      '--changeover-layout <layout>',
      'list, grid (rows are "from") or turned-grid',
      oneOf(CHANGEOVER_LAYOUTS),
    )
    .option('--rates <file>', 'products with their rate or time per piece, and their family')
    .option(
      '--rates-map <part=column>',
      'read a column as product, rate, cycle_time or family; repeatable',
      byPart(RATE_PARTS),
    )
    .option(
      '--rates-unit <unit>',
      'the time that a rate is for, or that a piece takes',
      oneOf(TIME_UNITS),
    )
    .option('--rates-sheet <name>', 'its sheet in a workbook');
}

/** The files that these flags have read, which no output may overwrite. */
export function tableFiles({ machines, changeovers, rates }: TableFlags): string[] {
  return [machines, changeovers, rates].filter((path) => typeof path === 'string');
}

/** Reads the files that the flags name into a scenario that counts in this scale. */
export async function loadTables(
  input: ScenarioInput,
  scale: TimeScale,
  flags: TableFlags & Pick<ImportChoices, 'decimal'>,
): Promise<{ input: ScenarioInput; notes: string[] }> {
  const { machines, changeovers, rates, decimal } = flags;
  const notes: string[] = [];
  const accept = <Read extends Findings>(path: string, flag: string, read: Read): Read => {
    const advice = {
      columns: flag === 'machines' ? '' : `Use --${flag}-map PART=COLUMN to choose a column.`,
      dateOrder: 'Write dates as 2027-03-26.',
      units: `Use --${flag}-unit UNIT to change that.`,
    };
    refuseIfAny(read.problems.map((problem) => withAdvice(problem, advice)));
    notes.push(...read.notes.map((note) => `${path}: ${withAdvice(note, advice)}`));
    return read;
  };
  let result = input;
  if (typeof machines === 'number') result = withMachines(result, equalMachines(machines));
  if (typeof machines === 'string') {
    result = await aboutFile(machines, async () => {
      const content = await readInputFile(machines, {});
      const times = input.calendar ? 'dates' : 'numbers';
      const listed =
        'scenarioText' in content
          ? readScenarioFile(content.scenarioText).input.machines
          : accept(machines, 'machines', readMachines(content.table, scale, times, { decimal }))
              .machines;
      return withMachines(input, listed ?? []);
    });
  }
  if (changeovers !== undefined) {
    const rules = await aboutFile(changeovers, async () => {
      const content = await readInputFile(changeovers, {});
      if ('scenarioText' in content)
        return readScenarioFile(content.scenarioText).input.changeovers.rules;
      const choices = {
        decimal,
        columns: flags.changeoverMap,
        unit: flags.changeoverUnit,
        sheet: flags.changeoverSheet,
        layout: flags.changeoverLayout,
      };
      return accept(
        changeovers,
        'changeover',
        readChangeovers(content.table, scale, choices, input.changeovers),
      ).rules;
    });
    result = { ...result, changeovers: { ...input.changeovers, rules } };
  }
  if (rates !== undefined) {
    result = await aboutFile(rates, async () => {
      const content = await readInputFile(rates, {});
      if ('scenarioText' in content)
        return withProducts(
          result,
          productsIn(readScenarioFile(content.scenarioText).input, scale),
        );
      const choices = {
        decimal,
        columns: flags.ratesMap,
        unit: flags.ratesUnit,
        sheet: flags.ratesSheet,
      };
      return withProducts(
        result,
        accept(rates, 'rates', readRates(content.table, scale, choices)).products,
      );
    });
  }
  return { input: result, notes };
}

function productsIn({ products = [], calendar }: ScenarioInput, scale: TimeScale): Product[] {
  return products.map((product) =>
    product.rate && calendar
      ? { ...product, rate: convertRate(product.rate, calendar.unit, scale) }
      : product,
  );
}

function byPart<Part extends string>(
  parts: readonly Part[],
): (
  text: string,
  earlier?: Partial<Record<Part, string | null>>,
) => Partial<Record<Part, string | null>> {
  const partNamed = oneOf(parts);
  return (text, earlier = {}) => {
    const [name, column] = pair(text);
    return { ...earlier, [partNamed(name.replaceAll('_', ''))]: column || null };
  };
}
