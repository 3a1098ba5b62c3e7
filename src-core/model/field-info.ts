export const INPUT_FORMS = ['cost', 'resource'] as const;
export type InputForm = (typeof INPUT_FORMS)[number];

/** The kind settles how a cell is stored, typed, imported, converted, shown and exported. */
export type FieldKind =
  | 'text'
  | 'yes-no'
  /** A date where the scenario counts in dates, and a number elsewhere. */
  | 'time'
  | 'duration'
  | 'money'
  /** Money for each unit of time. */
  | 'money-rate'
  | 'amount';

export interface FieldInfo {
  /** The header in CSV files and workbooks. */
  column: string;
  label: string;
  kind: FieldKind;
  help: string;
  /** Added to `help` where the scenario counts in dates. */
  datedHelp?: string;
  /** For a `time`: which end of the day's work a date alone means. The start, unless given. */
  edge?: 'start' | 'end';
  /** For an amount that is given for each of something. */
  per?: string;
  /** What an empty cell means, where that is one number for all jobs. */
  fallback?: number;
  /** The only input form that has the field. */
  form?: InputForm;
  /**
   * A `main` field is always in the grid, and a `standard` one in every exported job list. Any
   * other stays out of sight until a job uses it or the planner asks for it.
   */
  prominence?: 'main' | 'standard';
  /** For the template's guide. A time is in ISO 8601. */
  example?: string | number;
}
