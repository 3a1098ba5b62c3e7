import { plainText } from './plain-text.ts';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const LONGEST_NUMBER = 60;
const CURRENCY =
  /(?:US|[ACR])?\p{Sc}|(?<!\p{L})(?:zł|zl|kč|kr\.?|euro?|usd|gbp|pln|chf|czk|sek|nok|dkk|huf|jpy|cny|rmb|inr|cad|aud)(?!\p{L})/iu;

function spelling(decimal: string, group: string): RegExp {
  const thousands = `[1-9]\\d{0,2}(?<group>[ '’${group}])\\d{3}(?:\\k<group>\\d{3})*`;
  const lakhs = `[1-9]\\d?(?:[${group}]\\d{2})+[${group}]\\d{3}`;
  const whole = group === ',' ? `\\d*|${thousands}|${lakhs}` : `\\d*|${thousands}`;
  return new RegExp(
    `^(?<whole>${whole})(?:[${decimal}](?<fraction>\\d*))?(?<power>[eE][+-]?\\d+)?$`,
  );
}

const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: spelling('.', ','),
  comma: spelling(',', '.'),
};

/** Reads a number or a sum of money. Null where the text is no number with that decimal mark. */
export function readNumber(text: string, mark: DecimalMark): number | null {
  if (text.length > LONGEST_NUMBER) return null;
  const { digits, sign } = splitSign(withoutCurrency(plainText(text)));
  const parts = SPELLINGS[mark].exec(digits)?.groups;
  if (!parts || !(parts.whole || parts.fraction)) return null;
  const value = Number(
    `${parts.whole.replace(/\D/g, '')}.${parts.fraction ?? ''}${parts.power ?? ''}`,
  );
  if (!Number.isFinite(value)) return null;
  return value === 0 ? 0 : sign * value;
}

/** For a cell whose column settles no decimal mark. Where both fit, it is the point. */
export function readNumberWithEitherMark(text: string): number | null {
  return readNumber(text, 'point') ?? readNumber(text, 'comma');
}

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === 'point' ? 'comma' : 'point';
}

/** The currency sign or code in a sum of money, if it has one. */
export function currencyIn(text: string): string | undefined {
  return CURRENCY.exec(text)?.[0];
}

function withoutCurrency(text: string): string {
  const found = CURRENCY.exec(text);
  const before = found ? text.slice(0, found.index) : text;
  const after = found ? text.slice(found.index + found[0].length) : '';
  const isInsideNumber = /\d/.test(before) && /\d/.test(after);
  // `12,-` is a whole sum of money, not a negative one.
  return isInsideNumber ? text : (before + after).trim().replace(/(?<=\d[.,])--?$/, '');
}

/** Accountants write a negative number as `(12)`, and SAP writes it as `12-`. */
function splitSign(text: string): { digits: string; sign: number } {
  const negative = /^-(.*)$|^\((.*)\)$|^(.*)-$/.exec(text);
  if (!negative) return { digits: text.replace(/^\+ ?/, ''), sign: 1 };
  return { digits: (negative[1] ?? negative[2] ?? negative[3]).trim(), sign: -1 };
}
