import { readScenarioFile, type ScenarioFile } from '../../src-core/scenario-file/scenario-file.ts';
import type { OutSheet } from '../../src-core/tables/export/out-sheet.ts';
import type { Sheet } from '../../src-core/tables/sheet.ts';
import { decodeText } from './decode-text.ts';
import { readContent, type FileContent, type ReadOptions } from './read-content.ts';
import { readWorkbook } from './read-workbook.ts';
import { writeWorkbook } from './write-workbook.ts';

/** The work on files that is slow enough to hold up a window. */
export const fileTasks = {
  readContent: ({
    bytes,
    options,
  }: {
    bytes: Uint8Array;
    options: ReadOptions;
  }): Promise<FileContent> => readContent(bytes, options, readWorkbook),
  readWorkbook: (content: Uint8Array | string): Sheet[] =>
    readWorkbook(typeof content === 'string' ? content : Buffer.from(content)),
  readScenario: (bytes: Uint8Array): ScenarioFile =>
    readScenarioFile(decodeText(Buffer.from(bytes), undefined, 'en').text),
  writeWorkbook: (sheets: OutSheet[]): Uint8Array => writeWorkbook(sheets),
};

export type FileTasks = typeof fileTasks;
