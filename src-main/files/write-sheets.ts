import type { ExportFormat, OutSheet } from '../../src-core/tables/export/out-sheet.ts';
import { runFileTask } from './run-file-task.ts';
import { writeDelimited } from './write-delimited.ts';

/** A CSV file holds the first sheet alone. */
export async function writeSheets(
  sheets: OutSheet[],
  format: ExportFormat,
  locale: string | null,
): Promise<Uint8Array> {
  return format === 'csv'
    ? writeDelimited(sheets[0], locale)
    : runFileTask('writeWorkbook', sheets);
}
