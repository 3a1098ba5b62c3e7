import type { RunSummary } from '../../../src-core/contract/runs.ts';
import type { Proof } from '../../../src-core/format/gap-words.ts';
import {
  createNumberFormats,
  type NumberFormats,
} from '../../../src-core/format/number-formats.ts';

export interface RunWords {
  /** When it was made, in the computer's own zone. */
  date(run: Pick<RunSummary, 'createdAt'>): string;
  numbers(run: Pick<RunSummary, 'currency'>): NumberFormats;
  /** Such as "109 of 119". */
  onTime(run: RunSummary): string;
  /** Its cost, or with no money figures its lateness. */
  total(run: RunSummary): string;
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
  const onTime: RunWords['onTime'] = (run) => {
    if (!run.figures) return '–';
    const { jobCount, lateJobs } = run.figures;
    return `${numbers(run).number(jobCount - lateJobs)} of ${numbers(run).number(jobCount)}`;
  };
  const total: RunWords['total'] = (run) => {
    if (!run.figures || run.figures.hasMoney) return numbers(run).money(run.total);
    const { timeLate, unit } = run.figures;
    return timeLate > 0
      ? `${numbers(run).number(timeLate)} ${unit && `${unit} `}late`
      : 'None late';
  };
  return {
    date,
    numbers,
    onTime,
    total,
    choice: (run) => `${runName(run)} · ${total(run)} · ${date(run)}`,
  };
}

export function summaryProof(run: RunSummary): Proof {
  return { ...run, hasMoney: true, lateJobs: 0, ...run.figures };
}
