import { dueWords } from '../format/job-words.ts';
import { lateCost, type PlannedJob } from '../plans/analysis/planned-jobs.ts';
import { edgeOfEnd } from '../calendar/working-time.ts';
import { detailColumns, type DetailColumn } from './detail-columns.ts';
import { paginate, type Page, type ReportSource } from './page.ts';
import { fitTable, HEADING_HEIGHT, type Column, type Table } from './table.ts';

export function lateTable(
  late: readonly PlannedJob[],
  { format, showsCosts }: ReportSource,
  width: number,
  own: readonly DetailColumn[] = [],
): Table {
  const money = format.moneyColumn(late.map(lateCost));
  const time = format.workingTime ? 'text' : 'number';
  const columns: Column[] = [
    { heading: 'Job', kind: 'name' },
    ...own,
    { heading: 'Due', kind: time },
    { heading: 'Ends', kind: time },
    { heading: 'Late by', kind: 'number' },
    ...(showsCosts ? [{ heading: 'Late cost', kind: 'number' } as const] : []),
  ];
  const rows = late.map((planned) => ({
    cells: [
      planned.id,
      ...own.map((column) => column.job(planned)),
      dueWords(planned.job, format),
      format.time(planned.end, edgeOfEnd(planned)),
      format.duration(planned.timeLate),
      ...(showsCosts ? [money(lateCost(planned))] : []),
    ],
  }));
  return fitTable(columns, rows, width);
}

/** The late jobs after the first `alreadyShown`, which the summary has. */
export function latePages(
  late: readonly PlannedJob[],
  alreadyShown: number,
  source: ReportSource,
): Page[] {
  const table = lateTable(
    late.slice(alreadyShown),
    source,
    source.room.width,
    detailColumns(source.details),
  );
  return paginate(table.rows, source.room.height - HEADING_HEIGHT).map((rows, index) => ({
    section: 'late',
    title: alreadyShown > 0 || index > 0 ? 'Late jobs, continued' : 'Late jobs',
    subtitle: `${source.format.number(late.length)} in all, the ${source.showsCosts ? 'costliest' : 'worst'} first`,
    draw: () => table.draw(rows),
  }));
}
