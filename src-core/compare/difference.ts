/** One thing that is not the same in two inputs, in the planner's words. */
export interface Difference {
  /** A job's id, or the part of the set-up. */
  subject: string;
  property: string;
  before: string;
  after: string;
}

export const ABSENT = '–';

/** Twelve digits, so that two numbers that differ do not read the same. */
export function createExactFormat(locale: string): (value: number) => string {
  return new Intl.NumberFormat(locale, { maximumSignificantDigits: 12 }).format;
}
