import type { RunRecord } from '../model/run.ts';

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export const REPORT_SECTIONS = ['summary', 'late', 'changes', 'gantt', 'dispatch'] as const;

export type ReportSection = (typeof REPORT_SECTIONS)[number];

export const SECTION_LABELS: Record<ReportSection, string> = {
  summary: 'Summary',
  late: 'All late jobs',
  changes: 'What changed',
  gantt: 'Gantt chart',
  dispatch: 'Dispatch list',
};

export interface ReportOptions {
  paper: Paper;
  /** They always print in the order of `REPORT_SECTIONS`. */
  sections: readonly ReportSection[];
  locale: string;
  /** For the run's own date, where the scenario has no zone. UTC unless given. */
  readerZone?: string;
  /** Leaves out every amount of money, and with them the summary. */
  hidesCosts?: boolean;
  /** These narrow the changes, the chart and the dispatch list. Days are such as 2027-03-29, and need a calendar. */
  firstDay?: string;
  lastDay?: string;
  /** By name. Absent for all. */
  machines?: readonly string[];
}

/** What a run is to its scenario. */
export interface Standing {
  /** Its place among the scenario's runs. */
  number: number;
  isPublished: boolean;
  isOutOfDate: boolean;
  /** Jobs have been moved on top of it, so the plan is no longer that run's own. */
  hasMoves: boolean;
}

export interface ReportRequest extends ReportOptions {
  scenarioName: string;
  run: RunRecord;
  /** Absent for a run that is not stored. */
  standing?: Standing;
  /** The scenario's published run, if it has one. */
  published?: RunRecord & { number: number };
}

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'CR', 'GT', 'PR', 'VE'];

export function defaultPaper(locale: string): Paper {
  return LETTER_REGIONS.includes(new Intl.Locale(locale).region ?? '') ? 'Letter' : 'A4';
}
