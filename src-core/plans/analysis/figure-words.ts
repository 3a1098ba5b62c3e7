import type { Formatter } from '../../format/formatter.ts';
import type { PlanFigures } from './plan-figures.ts';

export interface FigureWords {
  name: 'on-time' | 'late' | 'changeovers' | 'busy' | 'end';
  label: string;
  value: string;
  /** Follows the value, less boldly. Often empty. */
  detail: string;
  help: string;
}

const LATE_LABELS: Record<string, string> = {
  min: 'Minutes late',
  h: 'Hours late',
  d: 'Days late',
};

/** Lateness and changeovers are left out where none of the plans `among` has any. */
export function figureWords(
  figures: PlanFigures,
  format: Formatter,
  among: readonly PlanFigures[] = [figures],
): FigureWords[] {
  const { jobCount, lateJobs, timeLate, changeovers, changeoverTime, busy, end } = figures;
  const all: (FigureWords | false)[] = [
    {
      name: 'on-time',
      label: 'On time',
      value: format.number(jobCount - lateJobs),
      detail: `of ${format.number(jobCount)}`,
      help: 'The jobs that end by their due date, or have none',
    },
    among.some((plan) => plan.lateJobs > 0) && {
      name: 'late',
      label: LATE_LABELS[format.unit] ?? 'Time late',
      value: format.number(timeLate),
      detail: '',
      help: 'The lateness of all jobs together',
    },
    among.some((plan) => plan.changeovers > 0) && {
      name: 'changeovers',
      label: 'Changeovers',
      value: format.number(changeovers),
      detail: changeoverTime > 0 ? `(${format.duration(changeoverTime)})` : '',
      help: 'How many there are, and the time that they take',
    },
    {
      name: 'busy',
      label: among.some((plan) => plan.machineCount > 1) ? 'Machines busy' : 'Machine busy',
      value: format.percent(Math.round(100 * busy) / 100),
      detail: '',
      help: 'The share of the working time, until the work ends, that goes to jobs and changeovers',
    },
    {
      name: 'end',
      label: 'Work ends',
      value: end === null ? '–' : format.time(end, end === 0 ? 'start' : 'end'),
      detail: '',
      help: 'When the last job ends',
    },
  ];
  return all.filter((words) => words !== false);
}

export function figureText({ value, detail }: FigureWords): string {
  return detail ? `${value} ${detail}` : value;
}
