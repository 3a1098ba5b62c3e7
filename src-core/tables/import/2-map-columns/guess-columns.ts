import { LIMITS } from '../../../base/limits.ts';
import { nameKey } from '../../../model/by-name.ts';
import type { InputForm } from '../../../model/field-info.ts';
import type { ScenarioInput } from '../../../model/scenario.ts';
import { sampleTexts, valuesIn, type Column, type Table } from '../1-find-table/table.ts';
import { guessHeader, unitInWords } from '../terms/guess-header.ts';
import { hasSense, readWords, type WordSense } from '../terms/header-senses.ts';
import {
  COMPANIONS,
  SHOP_RULES,
  TARGETS,
  targetsOfForm,
  type Target,
  type TargetInfo,
} from '../terms/targets.ts';
import {
  filledShare,
  holdsDates,
  holdsLengths,
  holdsNames,
  holdsNumbers,
  holdsPercentages,
  holdsUniqueCodes,
  holdsUniqueNames,
  holdsYesOrNo,
  shareAmong,
} from './column-contents.ts';
import { ColumnGuesser, type ColumnTest } from './column-guesser.ts';
import { guessMachineColumns } from './machine-columns.ts';
import { isTimePerPiece } from './erp-habits.ts';
import { freeColumns } from './mapping.ts';
import { holdsClockTimes } from './time-of-day-columns.ts';

/** The targets that `guessColumns` looks for in ways of their own. */
const SPECIAL: readonly Target[] = [
  'id',
  'due',
  'release',
  'orderDate',
  'leadTime',
  'maxDuration',
  'rate',
  'cycleTime',
  'quantity',
  'finishedQuantity',
  'remainingQuantity',
  'percentDone',
  'product',
  'family',
  'status',
  'priority',
  'machines',
  'lockedMachine',
  ...COMPANIONS,
];

/** Completes a mapping from the columns that no sure header has claimed, what a plan needs first. */
export function guessColumns(
  guesser: ColumnGuesser,
  form: InputForm,
  scenario: ScenarioInput,
): void {
  guessDue(guesser);
  const due = guesser.mapping.get('due');
  const holdsTimes: ColumnTest = !due || holdsDates(guesser.table, due) ? holdsDates : holdsNumbers;
  guesser.guess('release', (table, column) => holdsTimes(table, column) && !isFlag(table, column));
  if (form === 'cost') {
    guessDuration(guesser);
    reconsiderDuration(guesser);
  }

  const tests: Record<TargetInfo['kind'], ColumnTest> = {
    text: holdsNames,
    time: holdsTimes,
    length: holdsLengths,
    rate: holdsNumbers,
    number: holdsNumbers,
    'yes-no': holdsYesOrNo,
  };
  for (const target of targetsOfForm(form).filter((each) => !SPECIAL.includes(each))) {
    // A time that a plan must keep may make planning impossible.
    const holds = tests[TARGETS[target].kind];
    const unfit =
      SHOP_RULES.includes(target) &&
      !guesser.find(target, holds) &&
      guesser.find(target, (table, column) => filledShare(table, column) > 0);
    if (unfit) guesser.mention(target, unfit.column);
    else guesser.guess(target, holds, TARGETS[target].kind === 'time');
  }
  guessQuantities(guesser);
  guessPercentDone(guesser);
  guesser.guess('status', holdsNames);
  guesser.guess('priority', holdsNames);
  guesser.guess(
    'id',
    (table, column) => filledShare(table, column) > 0.5 && holdsNames(table, column),
  );
  guessProductAndFamily(guesser, scenario);
  guessMachineColumns(guesser, scenario.machines ?? []);
  guessIdByCells(guesser);
}

function guessDue(guesser: ColumnGuesser): void {
  const says = (column: Column, sense: WordSense): boolean =>
    hasSense(readWords(column.header), sense);
  // An `End date` that is mostly empty says when a job did end.
  const holdsDueDates: ColumnTest = (table, column) =>
    holdsDates(table, column) && (!says(column, 'end') || filledShare(table, column) > 0.5);
  if (!guesser.isGiven('leadTime')) guesser.guess('due', holdsDueDates);
  if (guesser.mapping.has('due') && !guesser.isGiven('leadTime')) return;

  const hasOrderDate = guesser.isGiven('orderDate') || guesser.find('orderDate', holdsDates);
  if (hasOrderDate && !guesser.isGiven('due')) guesser.guess('leadTime', holdsLengths);
  if (guesser.isGiven('leadTime')) guesser.guess('orderDate', holdsDates);
  else guesser.guess('due', (table, column) => says(column, 'due') && holdsNumbers(table, column));
}

/** A duration is read from its own column, or worked out from a quantity, never both. */
function guessDuration(guesser: ColumnGuesser): void {
  const hasPace = (): boolean => guesser.isGiven('rate') || guesser.isGiven('cycleTime');
  const hasQuantity =
    guesser.isGiven('quantity') ||
    guesser.find('quantity', holdsNumbers) ||
    guesser.find('remainingQuantity', holdsNumbers);
  if (guesser.isGiven('maxDuration') || (hasPace() && hasQuantity)) return;
  // A bare `Time` that holds `14:30` is a time of day.
  const holdsDurations: ColumnTest = (table, column) =>
    holdsLengths(table, column) &&
    !(
      readWords(column.header).length === 1 &&
      !unitInWords(column.header) &&
      !hasSense(readWords(column.header), 'duration') &&
      holdsClockTimes(table, column)
    );
  if (guesser.guess('maxDuration', holdsDurations)) {
    guesser.mapping.delete('rate');
    guesser.mapping.delete('cycleTime');
  } else if (hasQuantity && !guesser.guess('cycleTime', holdsLengths))
    guesser.guess('rate', holdsNumbers);
}

/** The likeliest header may give the time for one piece, or for the whole of an order that is half made. */
function reconsiderDuration(guesser: ColumnGuesser): void {
  const { table, mapping } = guesser;
  const duration = mapping.get('maxDuration');
  if (!duration || saysRemaining(duration)) return;
  if (isTimePerPiece(table, duration) && guesser.find('quantity', holdsNumbers))
    return guesser.takePerPiece(duration);
  const left = freeColumns(table, mapping).find(
    (column) =>
      saysRemaining(column) &&
      guessHeader(column.header).some(({ target }) => target === 'maxDuration') &&
      // `Days left` and `Time left` count down to the due date.
      !hasSense(readWords(column.header), 'days') &&
      (readWords(column.header).length > 2 || !hasSense(readWords(column.header), 'time')) &&
      holdsLengths(table, column),
  );
  if (left) guesser.mention('maxDuration', left);
}

function saysRemaining({ header }: Column): boolean {
  return hasSense(readWords(header), 'remaining');
}

function guessPercentDone(guesser: ColumnGuesser): void {
  const isKnown = [...guesser.mapping].some(
    ([target, column]) => target === 'finishedQuantity' || saysRemaining(column),
  );
  const found = guesser.find('percentDone', holdsPercentages);
  if (!found || isKnown || guesser.mapping.has('remainingQuantity')) return;
  // A bare `Progress` may count pieces or steps.
  const texts = [found.column.header, ...sampleTexts(guesser.table, found.column)];
  guesser.guess('percentDone', holdsPercentages, !texts.some((text) => /%|percent/i.test(text)));
}

function guessQuantities(guesser: ColumnGuesser): void {
  const { mapping } = guesser;
  const duration = mapping.get('maxDuration') ?? mapping.get('baseDuration');
  // Where a quantity only describes the job, one such as `3 pallets` is kept as text instead.
  const holdsAmounts: ColumnTest = (table, column) =>
    holdsNumbers(table, column, duration ? 1 : undefined);
  guesser.guess('quantity', holdsAmounts);
  if (!guesser.isGiven('quantity')) {
    const remaining = guesser.isOpen('quantity') && guesser.find('remainingQuantity', holdsAmounts);
    if (remaining) guesser.take('quantity', remaining.column);
    return;
  }
  const isAlreadyShort = [duration, mapping.get('quantity')].some(
    (column) => column && saysRemaining(column),
  );
  if (isAlreadyShort || mapping.has('remainingQuantity')) return;
  guesser.guess('finishedQuantity', holdsAmounts);
  if (mapping.has('finishedQuantity') || guesser.guess('remainingQuantity', holdsAmounts)) return;
  // A bare `Balance` is as often money or stock as what is left to make.
  const bare = freeColumns(guesser.table, mapping).find(
    (column) =>
      readWords(column.header).length === 1 &&
      saysRemaining(column) &&
      holdsAmounts(guesser.table, column),
  );
  if (bare && guesser.isOpen('remainingQuantity')) guesser.mention('remainingQuantity', bare);
}

function guessProductAndFamily(
  guesser: ColumnGuesser,
  { products = [], changeovers }: ScenarioInput,
): void {
  if (
    !guesser.takeByNames(
      'product',
      products.map(({ name }) => name),
    )
  )
    guesser.guess('product', holdsNames);
  if (!guesser.isOpen('family')) return;
  const families = [...new Set(changeovers.rules.flatMap(({ from, to }) => [from, to]))];
  const productsHaveFamilies =
    guesser.mapping.has('product') && products.some(({ family }) => family);
  if (productsHaveFamilies || guesser.takeByNames('family', families)) return;
  const product = guesser.mapping.get('product');
  // Changeovers may be listed from product to product.
  if (product && shareAmong(guesser.table, product, new Set(families.map(nameKey))) >= 0.5)
    guesser.take('family', product);
  else
    guesser.guess(
      'family',
      (table, column) =>
        holdsNames(table, column) && valuesIn(table.rows, column.index).length <= LIMITS.families,
    );
}

/** A column of codes that no two rows share, or else a first column of such names. */
function guessIdByCells(guesser: ColumnGuesser): void {
  const { table, mapping } = guesser;
  if (!guesser.isOpen('id')) return;
  const isAboutSomethingElse = ({ header }: Column): boolean =>
    readWords(header).some(
      ({ senses }) =>
        senses.length > 0 &&
        !senses.some((sense) =>
          ['job', 'order', 'number', 'name', 'work', 'filler', 'from', 'to'].includes(sense),
        ),
    );
  const free = freeColumns(table, mapping)
    .slice(0, 50)
    .filter((column) => !isAboutSomethingElse(column));
  const isFirstOfNames = (column: Column): boolean =>
    column === table.columns[0] && holdsUniqueNames(table, column) && !holdsLengths(table, column);
  const column = free.find((each) => isFirstOfNames(each) || holdsUniqueCodes(table, each));
  if (column) guesser.take('id', column);
}

/** `Released` is as often a yes or no as a time. */
function isFlag(table: Table, column: Column): boolean {
  return (
    holdsYesOrNo(table, column) &&
    !unitInWords(column.header) &&
    !hasSense(readWords(column.header), 'time')
  );
}
