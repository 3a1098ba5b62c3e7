import { DuelineError } from '../../src-core/base/errors.ts';
import type { Separator, Sheet, TableFile } from '../../src-core/tables/sheet.ts';
import { decodeText } from './decode-text.ts';
import { checkSize } from './file-limits.ts';
import { readDelimited } from './read-delimited.ts';

export interface ReadOptions {
  /** Decides between code pages that fit equally well. */
  locale: string;
  encoding?: string;
  separator?: Separator;
}

export type FileContent = { table: TableFile } | { scenarioText: string };
type WorkbookReader = (content: Buffer | string) => Sheet[] | Promise<Sheet[]>;

/** Zip (xlsx, ods), OLE (xls), and the bare records of Excel 2 to 4. */
const WORKBOOK_START = /^(?:504b0304|504b0506|d0cf11e0|090[0248]0[46]00)/;
const OTHER_FILES = {
  '25504446': 'a PDF',
  '89504e47': 'a picture',
  ffd8ff: 'a picture',
  '1f8b': 'a gzip archive',
};

/** Goes by what is in a file. Its extension is often wrong: many an `.xls` is text. */
export async function readContent(
  content: Uint8Array,
  options: ReadOptions,
  readWorkbook: WorkbookReader,
): Promise<FileContent> {
  checkSize('fileBytes', content.length);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  const start = bytes.toString('hex', 0, 4);
  if (WORKBOOK_START.test(start))
    return { table: { sheets: await readWorkbook(bytes), text: null } };
  const other = Object.entries(OTHER_FILES).find(([mark]) => start.startsWith(mark));
  if (other)
    throw new DuelineError(
      'bad-input',
      `This is ${other[1]}. Dueline reads CSV, TSV, xlsx, xls, ods and its own scenario files.`,
    );

  const { text, ...encoding } = decodeText(bytes, options.encoding, options.locale);
  const opening = text.slice(0, 1000).trimStart();
  if (/^(?:\{\s*(?:["}]|$)|\[\s*\{)/.test(opening)) return { scenarioText: text };
  if (/^<(?:\?xml|!doctype|html|table|meta|head|style)\b/i.test(opening)) {
    return { table: { sheets: await readWorkbook(text.trimStart()), text: null } };
  }
  const { rows, separator } = readDelimited(text, options.separator);
  return { table: { sheets: [{ name: '', rows }], text: { ...encoding, separator } } };
}
