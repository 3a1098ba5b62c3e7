import type { ColDef } from 'ag-grid-community';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { edgeOfEnd } from '../../src-core/model/calendar/working-time.ts';
import type { JobRow } from '../../src-core/model/job.ts';
import {
  COST_PART_LABELS,
  COST_PARTS,
  type Schedule,
  type ScheduledJob,
} from '../../src-core/model/schedule.ts';
import { compareCells } from './field-columns.ts';
import { useGridStore } from './grid-store.ts';

interface PlanColumn {
  name: string;
  width: number;
  value(job: ScheduledJob): number;
  text(job: ScheduledJob): string;
  tooltip(job: ScheduledJob): string;
}

/** The shown run's result for each job. These columns can be sorted and copied, but not edited. */
export function planColumns(schedule: Schedule, format: Formatter): ColDef<JobRow>[] {
  const grid = useGridStore();
  const timeWidth = format.workingTime ? 7 * format.time(0, 'start').length + 12 : 76;
  const money = format.moneyColumn(schedule.jobs.map((job) => job.cost.total));

  function punctuality({ timeLate, timeEarly }: ScheduledJob): string {
    if (timeLate > 0) return `${format.duration(timeLate)} late`;
    return timeEarly > 0 ? `${format.duration(timeEarly)} early` : 'On time';
  }

  const columns: PlanColumn[] = [
    {
      name: 'Start',
      width: timeWidth,
      value: (job) => job.start,
      text: (job) => format.time(job.start, 'start'),
      tooltip: (job) => (job.timeSaved > 0 ? `Sped up by ${format.duration(job.timeSaved)}` : ''),
    },
    {
      name: 'End',
      width: timeWidth + 10,
      value: (job) => job.end,
      text: (job) => format.time(job.end, edgeOfEnd(job)),
      tooltip: punctuality,
    },
    {
      name: 'Cost',
      width: 88,
      value: (job) => job.cost.total,
      text: (job) => money(job.cost.total),
      tooltip: ({ cost }) =>
        COST_PARTS.filter((part) => cost[part] > 0)
          .map((part) => `${COST_PART_LABELS[part]}: ${format.money(cost[part])}`)
          .join('\n'),
    },
  ];

  function ofPlanned<Value>(
    read: (job: ScheduledJob) => Value,
  ): (cell: { data?: JobRow }) => Value | undefined {
    return ({ data }) => {
      const job = data && grid.planned(data);
      return job && read(job);
    };
  }

  return columns.map(({ name, width, value, text, tooltip }) => ({
    colId: `plan${name}`,
    headerName: `${name}\nin the plan`,
    headerClass: 'ag-right-aligned-header',
    pinned: 'right',
    initialWidth: width,
    cellClass: 'number planned',
    cellClassRules: {
      late: (cell) => name === 'End' && !!ofPlanned((job) => job.timeLate > 0)(cell),
    },
    valueGetter: ofPlanned(value),
    valueFormatter: (cell) => ofPlanned(text)(cell) ?? '',
    tooltip: ofPlanned(tooltip),
    comparator: (a, b, _nodeA, _nodeB, isDescending) => compareCells(a, b, isDescending),
  }));
}
