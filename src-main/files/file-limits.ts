import { DuelineError } from '../../src-core/base/errors.ts';
import { LIMITS } from '../../src-core/base/limits.ts';

const TOO_MANY = {
  sheetRows: 'A sheet has more than # rows',
  sheetColumns: 'A sheet has more than # columns',
  sheetCells: 'The file has more than # cells',
};
const ADVICE = 'Copy the jobs you need into a smaller file.';

export function checkCount(limit: keyof typeof TOO_MANY, count: number): void {
  if (count <= LIMITS[limit]) return;
  const what = TOO_MANY[limit].replace('#', LIMITS[limit].toLocaleString('en'));
  throw new DuelineError('bad-input', `${what}, which is the limit. ${ADVICE}`);
}

export function checkSize(limit: 'fileBytes' | 'unpackedBytes', bytes: number): void {
  if (bytes <= LIMITS[limit]) return;
  const what =
    limit === 'fileBytes' ? 'The file is larger than' : 'The workbook unpacks to more than';
  throw new DuelineError(
    'bad-input',
    `${what} ${LIMITS[limit] / 2 ** 20} MB, which is the limit. ${ADVICE}`,
  );
}
