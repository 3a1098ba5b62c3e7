import type { RunSummary } from '../../../src-core/contract/runs.ts';
import {
  createNumberFormats,
  type NumberFormats,
} from '../../../src-core/format/number-formats.ts';

export interface RunWords {
  /** When it was made, in the computer's own zone. */
  date(run: Pick<RunSummary, 'createdAt'>): string;
  numbers(run: Pick<RunSummary, 'currency'>): NumberFormats;
  /** Enough to tell it from the others in a list. */
  choice(run: RunSummary): string;
}

export function runName({ number, name }: Pick<RunSummary, 'number' | 'name'>): string {
  return name || `Run ${number}`;
}

export function createRunWords(locale: string): RunWords {
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  const formats = new Map<string, NumberFormats>();
  const date: RunWords['date'] = ({ createdAt }) => dates.format(new Date(createdAt));
  const numbers: RunWords['numbers'] = ({ currency }) => {
    const format = formats.get(currency) ?? createNumberFormats(currency, locale);
    formats.set(currency, format);
    return format;
  };
  return {
    date,
    numbers,
    choice: (run) => `${runName(run)} · ${numbers(run).money(run.total)} · ${date(run)}`,
  };
}
