import { DECIMAL_MARKS, readNumber } from '../../values/read-number.ts';
import type { TimeScale } from '../../values/time-unit.ts';
import type { ColumnFormat } from '../4-settle-formats/column-format.ts';
import { settleDateOrder } from '../4-settle-formats/settle-date-order.ts';
import { surveyNumbers } from '../4-settle-formats/settle-decimal.ts';
import type { ImportChoices } from '../terms/choices.ts';
import { quote, type Findings } from '../terms/findings.ts';
import { ALL_TARGETS, TARGETS, type Target } from '../terms/targets.ts';
import type { Values } from './job-table.ts';
import { readCell } from './read-cell.ts';

/** Reads the values given for all jobs. They are typed, so the file's habits say nothing of them. */
export function readFill(
  choices: ImportChoices,
  kindOf: (target: Target) => ColumnFormat['kind'],
  scale: TimeScale,
  findings: Findings,
): Values {
  const fill: Values = {};
  for (const target of ALL_TARGETS) {
    const cell = choices.fill?.[target];
    if (cell === undefined) continue;
    const [kind, text] = [kindOf(target), String(cell)];
    const subject = `${TARGETS[target].label} for all jobs`;
    const { order, doubt } = settleDateOrder(kind === 'date' ? [text] : []);
    if (doubt && !choices.dateOrder) {
      const message = `${subject}: ${quote(text)} could be ${doubt.readings.join(' or ')}.`;
      findings.problems.push({ message, choice: 'dateOrder' });
    }
    const hasTwoReadings =
      text.includes(',') && surveyNumbers([text], readNumber).ambiguous.has(text);
    if (hasTwoReadings && kind !== 'text' && !choices.decimal) {
      const readings = DECIMAL_MARKS.map((mark) => readNumber(text, mark));
      const message = `${subject}: ${quote(text)} could be ${readings.join(' or ')}.`;
      findings.problems.push({ message, choice: 'decimal' });
    }
    const reading = readCell(cell, {
      kind,
      unit: choices.units?.[target],
      scale,
      decimal: choices.decimal ?? 'point',
      dateOrder: choices.dateOrder ?? order ?? 'dmy',
    });
    if ('value' in reading) fill[target] = reading.value;
    else
      findings.problems.push({ message: `${subject}: ${reading.reason}`, choice: 'fill', target });
  }
  return fill;
}
