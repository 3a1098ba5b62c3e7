import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { DuelineError } from '../../src-core/base/errors.ts';
import { guessCodePage } from './guess-code-page.ts';

interface DecodedText {
  text: string;
  encoding: string;
  encodingIsCertain: boolean;
}

/** The longer marks come first: UTF-32's begins like UTF-16's. */
const BYTE_ORDER_MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
};

export function decodeText(bytes: Buffer, chosen: string | undefined, locale: string): DecodedText {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new DuelineError(
      'bad-input',
      `"${chosen}" is not an encoding. Try utf-8, utf-16le, windows-1250 or windows-1252.`,
    );
  }
  const certain = chosen ?? evidentEncoding(bytes);
  const encoding = certain ?? guessCodePage(bytes, locale);
  const text = iconv.decode(bytes, encoding);
  const lineOf = (character: string): number =>
    text.slice(0, text.indexOf(character)).split('\n').length;
  if (text.includes('\0')) {
    throw new DuelineError(
      'bad-input',
      `The file is not ${chosen ?? 'plain'} text: line ${lineOf('\0')} holds a zero byte.`,
    );
  }
  if (text.includes('\ufffd') && !isUtf8(bytes)) {
    throw new DuelineError(
      'bad-input',
      `Line ${lineOf('\ufffd')} is not valid ${encoding} text. Save the file again as UTF-8, or name its encoding.`,
    );
  }
  return { text, encoding, encodingIsCertain: certain !== null };
}

function evidentEncoding(bytes: Buffer): string | null {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const head = bytes.subarray(0, 2000);
  const zeros = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(...zeros) > head.length / 4) return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : null;
}
