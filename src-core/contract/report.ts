import { z } from 'zod';
import { LIMITS } from '../base/limits.ts';
import { shortText } from '../base/short-text.ts';
import { PAPERS, REPORT_SECTIONS } from '../report/report-options.ts';
import type { Delivery } from './delivery.ts';
import { handMovesSchema } from '../model/run.ts';
import { rowId } from './scenarios.ts';

/** Main lays the report out itself, from a stored run: it never prints HTML that a renderer sent. */
const reportRequest = z
  .strictObject({
    runId: rowId,
    moves: handMovesSchema.optional(),
    paper: z.enum(PAPERS),
    sections: z.array(z.enum(REPORT_SECTIONS)).min(1).max(REPORT_SECTIONS.length),
    locale: shortText,
    readerZone: shortText,
    hidesCosts: z.boolean().optional(),
    firstDay: z.iso.date().optional(),
    lastDay: z.iso.date().optional(),
    machines: z.array(shortText).min(1).max(LIMITS.machines).optional(),
  })
  .refine(({ locale, readerZone }) => isKnown(locale, readerZone), 'Unknown locale or time zone');

export const reportRequests = { 'report.print': reportRequest, 'report.pdf': reportRequest };

export interface ReportResponses {
  'report.print': Delivery;
  /** Answers like `report.print` where the host cannot make a PDF. */
  'report.pdf': Delivery;
}

function isKnown(locale: string, timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat(locale, { timeZone });
    return true;
  } catch {
    return false;
  }
}
