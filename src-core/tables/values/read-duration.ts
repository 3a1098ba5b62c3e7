import { foldText } from './plain-text.ts';
import { readNumber, type DecimalMark } from './read-number.ts';
import { convertRate, convertTime, secondsIn, unitNamed, type TimeScale } from './time-unit.ts';

const LONGEST_DURATION = 60;

/** Reads a length of time that names its unit: `1:30`, `90 min`, `1 h 30 min` or `PT1H30M`. */
export function readDuration(text: string, mark: DecimalMark, scale: TimeScale): number | null {
  if (text.length > LONGEST_DURATION) return null;
  const folded = foldText(text);
  const seconds = clockSeconds(folded) ?? spelledSeconds(folded, mark, scale.hoursPerDay);
  return seconds === null ? null : convertTime(seconds, 'seconds', scale);
}

/** Reads an amount that names the time it is for: `€12/h` or `40 per day`. */
export function readRate(text: string, mark: DecimalMark, scale: TimeScale): number | null {
  if (text.length > LONGEST_DURATION) return null;
  const parts = /^(.+?) ?(?:\/| per | pro | na | za | por | par ) ?(\p{L}+)\.?$/u.exec(
    foldText(text),
  );
  const unit = parts ? unitNamed(parts[2]) : undefined;
  const amount = parts ? readNumber(parts[1], mark) : null;
  return unit && amount !== null ? convertRate(amount, unit, scale) : null;
}

function clockSeconds(text: string): number | null {
  const parts = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?: ?h)?$/.exec(text);
  return parts ? Number(parts[1]) * 3600 + Number(parts[2]) * 60 + Number(parts[3] ?? 0) : null;
}

function spelledSeconds(text: string, mark: DecimalMark, hoursPerDay: number): number | null {
  const spelled = text
    .replace(/^p(\d+d)?t(?=\d)|^p(?=\d+d$)/, '$1')
    .replace(/^(\d+ ?h ?[0-5]\d)$/, '$1min');
  const terms = [...spelled.matchAll(/([\d.,][\d., ]*)(\p{L}+)\.?,? ?/guy)];
  if (terms.length === 0 || terms.map(([term]) => term).join('') !== spelled) return null;
  let seconds = 0;
  let previousUnit = Infinity;
  for (const [, digits, word] of terms) {
    const amount = readNumber(digits, mark);
    const unit = unitNamed(word);
    if (amount === null || !unit || secondsIn(unit, hoursPerDay) >= previousUnit) return null;
    previousUnit = secondsIn(unit, hoursPerDay);
    seconds += amount * previousUnit;
  }
  return seconds;
}
