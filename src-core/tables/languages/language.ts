import type { JobField } from '../../model/job.ts';

/** What a word in a header may speak of. `terms/header-rules.ts` says which go together. */
export type Sense =
  | 'job'
  | 'order'
  | 'number'
  | 'name'
  | 'date'
  | 'time'
  /** The time of day. */
  | 'clock'
  | 'duration'
  | 'due'
  | 'delivery'
  | 'wanted'
  | 'end'
  | 'ready'
  | 'latest'
  | 'planned'
  | 'work'
  | 'machine'
  | 'setup'
  | 'total'
  | 'including'
  | 'excluding'
  | 'quantity'
  | 'done'
  | 'remaining'
  | 'rate'
  | 'piece'
  | 'cycle'
  | 'product'
  | 'description'
  | 'status'
  | 'priority'
  | 'family'
  | 'group'
  /** What a changeover usually depends on, such as a colour or a mould. */
  | 'tool'
  | 'customer'
  | 'lead'
  | 'created'
  | 'cost'
  | 'late'
  | 'early'
  | 'workdays'
  | 'weeks'
  | 'from'
  | 'to'
  | 'filler'
  /** Makes a header something that is not planned with, as `actual` and `invoice` do. */
  | 'other';

export type StatusMeaning = 'open' | 'finished' | 'cancelled' | 'held';
export type PriorityWord = 'lowest' | 'low' | 'normal' | 'high' | 'urgent' | 'critical';

export type NamedColumn =
  | JobField
  | 'remainingQuantity'
  | 'percentDone'
  | 'rate'
  | 'cycleTime'
  | 'orderDate'
  | 'leadTime'
  | 'status';

/**
 * What order lists say in one language. Phrases are separated by commas, and single words by spaces.
 * Case, accents and punctuation do not matter, and all languages apply at once.
 */
export interface Language {
  /**
   * Headers that leave no doubt, so that a cell which does not fit is a mistake in the file. Where
   * two columns fit, one from an earlier list wins. A new entry can make a file be refused that was
   * read before, which one in `headers` or `words` cannot.
   */
  sureHeaders?: Partial<Record<NamedColumn, string[]>>;
  /** Likely headers whose words do not tell. Such a column is taken only where its cells fit. */
  headers: Partial<Record<NamedColumn, string>>;
  /** The columns of a table of machines. */
  machineHeaders?: Partial<
    Record<'machine' | 'speed' | 'hours' | 'availableFrom' | 'initialFamily' | 'exceptions', string>
  >;
  words: Partial<Record<Sense, string>>;
  units?: Record<'seconds' | 'minutes' | 'hours' | 'days', string>;
  statuses: Record<StatusMeaning, string>;
  priorities?: Record<PriorityWord, string>;
  /** Twelve, each in all its forms. */
  months?: string;
  weekdays?: string;
  /** Stands in place of a due date that has not been set. */
  noDate?: string;
  yes?: string;
  no?: string;
  /** Forbids a changeover. Not `x`, `no` or `n/a`, which as often say that none is needed. */
  never?: string;
  /** Labels a row of sums. */
  totals?: string;
}
