import { cellText } from '../../sheet.ts';
import { isDateInSomeOrder } from '../../values/read-date.ts';
import { readStatus } from '../../values/read-status.ts';
import type { Column } from '../1-find-table/table.ts';
import { freeColumns } from '../2-map-columns/mapping.ts';
import { count, quote, type Finding } from '../terms/findings.ts';
import { guessHeader } from '../terms/guess-header.ts';
import { hasSense, readWords } from '../terms/header-senses.ts';
import { isOpenRow, type JobTable } from './job-table.ts';

/**
 * A second status, or the day on which an order really ended, may say that a planned job is over.
 * It may also speak of one step only, so the planner is told and the job stays.
 */
export function describeOtherSignsOfClosing({
  table,
  mapping,
  rows,
}: Pick<JobTable, 'table' | 'mapping' | 'rows'>): Finding[] {
  const planned = rows.filter(isOpenRow);
  return freeColumns(table, mapping).flatMap((column): Finding[] => {
    const closes = signIn(column);
    if (!closes) return [];
    const texts = planned.map(({ cells }) => cellText(cells[column.index]));
    const signs = new Set([...new Set(texts)].filter(closes));
    const jobs = texts.filter((text) => signs.has(text)).length;
    if (jobs === 0) return [];
    const message = `By ${quote(column.name)}, ${count(jobs, 'planned job')} may not need planning, as with ${quote([...signs][0])}.`;
    return [{ message, choice: 'filters' }];
  });
}

function signIn({ header }: Column): ((text: string) => boolean) | null {
  const targets = guessHeader(header).map(({ target }) => target);
  if (targets.includes('status')) return (text) => (readStatus(text) ?? 'open') !== 'open';
  const words = readWords(header);
  const isRealEnd =
    hasSense(words, 'end') && hasSense(words, 'other') && !hasSense(words, 'planned');
  return isRealEnd || hasSense(words, 'done') || targets.includes('finished')
    ? isDateInSomeOrder
    : null;
}
