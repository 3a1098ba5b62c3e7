import { DECIMAL_MARKS, readNumber } from '../values/read-number.ts';
import type { TimeScale } from '../values/time-unit.ts';
import type { ImportChoices } from './choices.ts';
import { quote, type Findings } from './findings.ts';
import { readCell, type ColumnFormat } from './read-cell.ts';
import type { Values } from './read-rows.ts';
import { settleDateOrder } from './settle-date-order.ts';
import { surveyNumbers } from './settle-decimal.ts';
import { ALL_TARGETS, TARGETS, type Target } from './targets.ts';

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
