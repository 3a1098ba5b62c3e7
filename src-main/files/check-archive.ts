import { crc32, inflateRawSync } from 'node:zlib';
import { DuelineError } from '../../src-core/base/errors.ts';
import { LIMITS } from '../../src-core/base/limits.ts';
import { errorCode } from '../system/disk-error.ts';
import { checkCount, checkSize } from './file-limits.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const IN_ZIP64_FIELD = 0xffffffff;
const DEFLATED = 8;

interface Entry {
  declaredSize: number;
  checksum: number;
  isDeflated: boolean;
  /** From the start of its data to the end of the file, or of the data where it is stored as is. */
  data: Buffer;
}

/**
 * Measures an xlsx or ods file before SheetJS, which has no limits, unpacks it. An entry's declared
 * size may be a lie, so each is really inflated, with a cap on the output.
 */
export function checkArchive(zip: Buffer): void {
  let unpacked = 0;
  let cells = 0;
  for (const entry of entriesOf(zip)) {
    checkSize('unpackedBytes', unpacked + entry.declaredSize);
    const content = entry.isDeflated
      ? inflate(entry.data, LIMITS.unpackedBytes - unpacked)
      : entry.data;
    // SheetJS skips this check, and would read a damaged digit as another number.
    if (entry.checksum !== 0 && crc32(content) !== entry.checksum)
      throw new Error('Wrong checksum');
    unpacked += Math.max(content.length, entry.declaredSize);
    cells += xlsxCells(content) + odsCells(content);
    checkCount('sheetCells', cells);
  }
}

function* entriesOf(zip: Buffer): Generator<Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0)
    throw new DuelineError('bad-input', 'The workbook is cut short. Copy or download it again.');
  let at = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 8); left > 0; left--) {
    const header = zip.readUInt32LE(at + 42);
    const extra = header + 30 + zip.readUInt16LE(header + 26);
    const start = extra + zip.readUInt16LE(header + 28);
    const isDeflated = zip.readUInt16LE(header + 8) === DEFLATED;
    const size = zip.readUInt32LE(header + 22);
    const storedEnd = start + zip.readUInt32LE(at + 20);
    yield {
      declaredSize: size === IN_ZIP64_FIELD ? Number(zip.readBigUInt64LE(extra + 4)) : size,
      checksum: zip.readUInt32LE(at + 16),
      isDeflated,
      data: zip.subarray(start, isDeflated ? undefined : storedEnd),
    };
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
}

function inflate(data: Buffer, room: number): Buffer {
  try {
    return inflateRawSync(data, { maxOutputLength: Math.max(1, room) });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') checkSize('unpackedBytes', Infinity);
    throw error;
  }
}

/** Cells that hold something end in this tag. */
function xlsxCells(xml: Buffer): number {
  let cells = 0;
  for (let at = xml.indexOf('</c>'); at >= 0; at = xml.indexOf('</c>', at + 4)) cells++;
  return cells;
}

/** One tag of an ods file can repeat a cell any number of times. */
function odsCells(xml: Buffer): number {
  if (!xml.includes('<table:table-row')) return 0;
  let cells = 0;
  let rows = 1;
  for (const [tag, name] of xml
    .toString('latin1')
    .matchAll(/<table:table-(row|cell)(?: [^<>]*)?>/g)) {
    const repeats = Math.max(1, Number(/-repeated=["'](\d+)/.exec(tag)?.[1] ?? 1));
    if (name === 'row') rows = repeats;
    else if (tag.includes('value-type')) cells += rows * repeats;
  }
  return cells;
}
