import { DECIMAL_MARKS, type DecimalMark } from '../../values/read-number.ts';

export type NumberReader = (text: string, mark: DecimalMark) => number | null;

interface NumberSurvey {
  /** The marks that some cell can only be read with. */
  proven: Set<DecimalMark>;
  /** Cells such as `1.234`, which are another number with each mark. */
  ambiguous: Set<string>;
}

export function surveyNumbers(texts: readonly string[], read: NumberReader): NumberSurvey {
  const survey: NumberSurvey = { proven: new Set(), ambiguous: new Set() };
  for (const text of new Set(texts.filter((each) => /[.,．，]/.test(each)))) {
    const [point, comma] = DECIMAL_MARKS.map((mark) => read(text, mark));
    if (point === comma) continue;
    if (point !== null && comma !== null) survey.ambiguous.add(text);
    else survey.proven.add(point === null ? 'comma' : 'point');
  }
  return survey;
}

/**
 * A column's decimal mark, from its own cells or else from the other columns. Null where nothing
 * tells. In a comma-separated file a bare `1.234` is decimal, unless the file says otherwise.
 */
export function settleDecimal(
  own: NumberSurvey,
  all: readonly NumberSurvey[],
  isCommaSeparated: boolean,
): DecimalMark | null {
  if (own.proven.size > 0) return onlyOne(own.proven);
  const elsewhere = new Set(all.flatMap(({ proven }) => [...proven]));
  const isClean =
    isCommaSeparated &&
    own.ambiguous.size > 0 &&
    [...own.ambiguous].every((text) => /^[+-]?\d+\.\d+$/.test(text));
  if (isClean) return elsewhere.has('comma') ? null : 'point';
  return onlyOne(elsewhere);
}

function onlyOne(marks: Set<DecimalMark>): DecimalMark | null {
  return marks.size === 1 ? [...marks][0] : null;
}
