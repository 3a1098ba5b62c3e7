import { InvalidArgumentError } from 'commander';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { headerWords } from '../../../src-core/tables/import/terms/read-header.ts';
import {
  ALL_TARGETS,
  TARGETS,
  type Target,
} from '../../../src-core/tables/import/terms/targets.ts';
import { DATE_ORDERS, readDate } from '../../../src-core/tables/values/read-date.ts';

type Parser<Value> = (text: string) => Value;
type ByTarget<Value> = Partial<Record<Target, Value>>;

const PLAIN_NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

export function refuse(reason: string): never {
  throw new InvalidArgumentError(reason);
}

export function numberBetween(least: number, most: number): Parser<number> {
  return (text) => {
    const value = PLAIN_NUMBER.test(text) ? Number(text) : NaN;
    return value >= least && value <= most
      ? value
      : refuse(`Give a number from ${least} to ${most}.`);
  };
}

export function wholeBetween(least: number, most: number): Parser<number> {
  return (text) => {
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    return value >= least && value <= most
      ? value
      : refuse(`Give a whole number from ${least} to ${most}.`);
  };
}

export const amount = numberBetween(0, LIMITS.magnitude);

/** An amount, or that word in any case. */
export function amountOr<Word extends string>(word: Word): Parser<number | Word> {
  return (text) => {
    if (text.toLowerCase() === word) return word;
    return PLAIN_NUMBER.test(text)
      ? amount(text)
      : refuse(`Give a number from 0 to ${LIMITS.magnitude}, or ${word}.`);
  };
}

/** One of the values, whatever its case, or another spelling of one. */
export function oneOf<Value extends string>(
  values: readonly Value[],
  spellings: Record<string, Value> = {},
): Parser<Value> {
  const known = new Map([
    ...values.map((value) => [value.toLowerCase(), value] as const),
    ...Object.entries(spellings),
  ]);
  return (text) => known.get(text.toLowerCase()) ?? refuse(`Choose from ${values.join(', ')}.`);
}

/** A date that has one reading only. */
export function date(text: string): string {
  const orders = DATE_ORDERS.filter((order) => order !== 'mdy' || !/^\d+\./.test(text));
  const readings = new Set(orders.flatMap((order) => readDate(text, order) ?? []));
  return readings.size === 1
    ? [...readings][0]
    : refuse('Write a date as 2027-03-26 or 2027-03-26T06:00.');
}

export function numberOrDate(text: string): number | string {
  return PLAIN_NUMBER.test(text)
    ? numberBetween(-LIMITS.magnitude, LIMITS.magnitude)(text)
    : date(text);
}

export function shortText(text: string): string {
  return text.length <= LIMITS.textLength
    ? text
    : refuse(`The limit is ${LIMITS.textLength} characters.`);
}

export function locale(text: string): string {
  try {
    return Intl.getCanonicalLocales(text.replace('_', '-'))[0];
  } catch {
    return refuse('Give a language tag such as en-GB, de or pl.');
  }
}

/** `NAME=VALUE`. Quotes that the shell left around either part are dropped. */
export function pair(text: string): [name: string, value: string] {
  const at = text.indexOf('=');
  if (at < 1) refuse('Write it as NAME=VALUE.');
  const unquote = (part: string): string => part.trim().replace(/^"(.*)"$/, '$1');
  return [unquote(text.slice(0, at)), unquote(text.slice(at + 1))];
}

/** `FIELD=VALUE`, gathered over every use of the flag. */
export function byTarget<Value>(
  parse: Parser<Value>,
): (text: string, earlier?: ByTarget<Value>) => ByTarget<Value> {
  return (text, earlier = {}) => {
    const [name, value] = pair(text);
    return { ...earlier, [targetNamed(name)]: parse(value) };
  };
}

export function repeated<Value>(
  parse: Parser<Value>,
): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

function targetNamed(name: string): Target {
  const wanted = headerWords(name)
    .join('')
    .replace(/^duration$/, 'maxduration')
    .replace(/^machine$/, 'machines')
    .replace(/^setup$/, 'setuptime');
  const columns = ALL_TARGETS.map((target) => TARGETS[target].column);
  return (
    ALL_TARGETS.find((target) => target.toLowerCase() === wanted) ??
    refuse(`There is no field "${name}". Choose from duration, ${columns.join(', ')}.`)
  );
}
