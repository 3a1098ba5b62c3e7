import type { JobDetails } from '../format/job-details.ts';
import { FONT_SIZE } from './page.ts';
import type { Column } from './table.ts';
import { shorten } from './text-fit.ts';

export interface DetailColumn extends Column {
  job(job: { id: string }): string;
}

const MOST_COLUMNS = 4;
const HEADING_WIDTH = 80;
/** Of a cell's text before it is wrapped. A row must fit one page, however narrow its columns get. */
const TEXT_WIDTH = 900;

/** The planner's own columns that are chosen to show. Past what a page holds, the last ones share a column. */
export function detailColumns({
  columns,
  cell,
}: Pick<JobDetails, 'columns' | 'cell'>): DetailColumn[] {
  const apart = columns.length > MOST_COLUMNS ? columns.slice(0, MOST_COLUMNS - 1) : columns;
  const together = columns.slice(apart.length);
  const fit = (text: string): string => shorten(text, TEXT_WIDTH, FONT_SIZE);
  const own = apart.map((column): DetailColumn => ({
    heading: shorten(column.name, HEADING_WIDTH, FONT_SIZE),
    kind: column.field === 'quantity' ? 'number' : 'name',
    job: ({ id }) => fit(cell(id, column)),
  }));
  const rest = ({ id }: { id: string }): string =>
    fit(
      together
        .filter((column) => cell(id, column))
        .map((column) => `${column.name}: ${cell(id, column)}`)
        .join('; '),
    );
  return together.length > 0 ? [...own, { heading: 'More', kind: 'name', job: rest }] : own;
}
