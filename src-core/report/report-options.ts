import type { RunRecord } from '../model/run.ts';

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export const REPORT_SECTIONS = ['summary', 'late', 'gantt', 'dispatch'] as const;

export type ReportSection = (typeof REPORT_SECTIONS)[number];

export const SECTION_LABELS: Record<ReportSection, string> = {
  summary: 'Summary',
  late: 'All late jobs',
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
}

export interface ReportRequest extends ReportOptions {
  scenarioName: string;
  run: RunRecord;
}

const LETTER_REGIONS = ['US', 'CA', 'MX', 'PH', 'CL', 'CO', 'CR', 'GT', 'PR', 'VE'];

export function defaultPaper(locale: string): Paper {
  return LETTER_REGIONS.includes(new Intl.Locale(locale).region ?? '') ? 'Letter' : 'A4';
}
