import type { ColDef } from 'ag-grid-community';
import type { Formatter } from '../../src-core/format/formatter.ts';
import { timeCell } from '../../src-core/edit/time-cell.ts';
import { MINUTE } from '../../src-core/calendar/wall-time.ts';
import { edgeOfEnd } from '../../src-core/calendar/working-time.ts';
import type { Cell, JobRow } from '../../src-core/model/job.ts';
import {
  costOf,
  COST_PART_LABELS,
  COST_PARTS,
  type Schedule,
  type ScheduledJob,
} from '../../src-core/model/schedule.ts';
import { longText, widthFor } from './column-width.ts';
import { compareCells } from './field-columns.ts';
import { useGridStore } from './grid-store.ts';

/** Room for the mark on a late end, and for a scrollbar that floats over the last column. */
const MARGIN = 12;
/** In a narrower window, a third pinned column would cover the durations. */
const WIDE_WINDOW = 1340;

interface PlanColumn {
  name: string;
  value(job: ScheduledJob): number | string;
  text(job: ScheduledJob): string;
  /** For the clipboard, where a short date would lose its year. */
  cell(job: ScheduledJob): Cell;
  tooltip(job: ScheduledJob): string;
}

/** The shown run's result for each job. These columns can be sorted and copied, but not edited. */
export function planColumns(
  schedule: Schedule,
  format: Formatter,
  inMoney: boolean,
): ColDef<JobRow>[] {
  const grid = useGridStore();
  const time = shortTime(format);
  const money = format.moneyColumn(schedule.jobs.map((job) => job.cost.total));

  const extremes = [
    ...schedule.jobs.slice(-3),
    ...new Map(schedule.jobs.map((job) => [job.machine, job])).values(),
    ...schedule.jobs.toSorted((a, b) => a.cost.total - b.cost.total).slice(-1),
  ];

  function punctuality({ timeLate, timeEarly }: ScheduledJob): string {
    if (timeLate > 0) return `${format.duration(timeLate)} late`;
    return timeEarly > 0 ? `${format.duration(timeEarly)} early` : 'on time';
  }

  const machineOf = ({ machine = '' }: ScheduledJob): string => machine;
  const machine = {
    name: 'Machine',
    value: machineOf,
    text: machineOf,
    cell: machineOf,
    tooltip: machineOf,
  };
  const columns: PlanColumn[] = [
    ...(schedule.jobs.some(machineOf) ? [machine] : []),
    {
      name: 'Start',
      value: (job) => job.start,
      text: (job) => time(job.start, 'start'),
      cell: (job) => timeCell(job.start, 'start', format.workingTime),
      tooltip: (job) =>
        format.time(job.start, 'start') +
        (job.timeSaved > 0 ? `, sped up by ${format.duration(job.timeSaved)}` : ''),
    },
    {
      name: 'End',
      value: (job) => job.end,
      text: (job) => time(job.end, edgeOfEnd(job)),
      cell: (job) => timeCell(job.end, edgeOfEnd(job), format.workingTime),
      tooltip: (job) => `${format.time(job.end, edgeOfEnd(job))}, ${punctuality(job)}`,
    },
    inMoney
      ? {
          name: 'Cost',
          value: (job) => job.cost.total,
          text: (job) => money(job.cost.total),
          cell: (job) => job.cost.total,
          tooltip: ({ cost }) =>
            COST_PARTS.filter((part) => costOf(cost, part) > 0)
              .map((part) => `${COST_PART_LABELS[part]}: ${format.money(costOf(cost, part))}`)
              .join('\n'),
        }
      : {
          name: 'Late',
          value: (job) => job.timeLate,
          text: (job) => (job.timeLate > 0 ? format.duration(job.timeLate) : ''),
          cell: (job) => job.timeLate,
          tooltip: punctuality,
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

  return columns.map(({ name, value, text, cell: cellOf, tooltip }) => ({
    colId: `plan${name}`,
    headerName: `${name}\nin the plan`,
    headerClass: 'ag-right-aligned-header',
    pinned:
      name === 'Start' && (window.innerWidth < WIDE_WINDOW || columns.includes(machine))
        ? null
        : 'right',
    width:
      Math.max(widthFor('in the plan'), widthFor(longText(extremes.map(text)))) +
      (name === 'Start' ? 0 : MARGIN),
    context: (job: JobRow): string =>
      grid.cellText.spell(
        ofPlanned(cellOf)({ data: job }),
        name === 'Machine' ? 'machines' : 'due',
      ),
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

/** Such as 29/03 10:00, since these columns take their room from the ones being edited. */
function shortTime({ workingTime, locale, time: plain }: Formatter): Formatter['time'] {
  if (!workingTime) return plain;
  const digits = '2-digit';
  const dates = new Intl.DateTimeFormat(locale, { day: digits, month: digits, timeZone: 'UTC' });
  return (time, edge) => {
    const instant = Math.round(workingTime.toInstant(time, edge) / MINUTE) * MINUTE;
    const wallTime = new Date(workingTime.clock.toWallTime(instant));
    return `${dates.format(wallTime)} ${wallTime.toISOString().slice(11, 16)}`;
  };
}
