import * as XLSX from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { fileTasks } from '../../../src-main/files/file-tasks.ts';
import { workbookCell } from '../../../src-main/files/workbook-cell.ts';
import { jobsOf, plan, said } from '../../core/tables/import/import-tables.ts';
import { untidyWorkbook } from '../../e2e/untidy-workbook.ts';

async function read(bytes, options = {}) {
  const content = await fileTasks.readContent({
    bytes: Buffer.from(bytes),
    options: { locale: 'en', ...options },
  });
  if (!('table' in content)) throw new Error('Not a table');
  return content.table;
}

const rowsOf = async (bytes, options = {}) => (await read(bytes, options)).sheets[0].rows;

function workbook(rows, extra = {}, properties = {}) {
  const book = XLSX.utils.book_new({ ...XLSX.utils.aoa_to_sheet(rows), ...extra });
  return XLSX.write(
    { ...book, Workbook: { WBProps: properties } },
    { type: 'buffer', bookType: 'xlsx' },
  );
}

describe('text files', () => {
  test.each([
    ['utf-8', 'Żółć 漢字'],
    ['utf-16le', 'Żółć 漢字'],
    ['utf-16be', 'Żółć'],
    ['windows-1250', 'Wałek śrubowy'],
    ['iso-8859-2', 'Wałek śrubowy'],
    ['latin1', 'Gehäuse größer Ø 20'],
    ['windows-1252', 'Pièce façonnée 5 €'],
    ['cp852', 'Wałek śrubowy'],
    ['windows-1251', 'Вал винтовой'],
  ])('%s is recognised', async (encoding, name) => {
    for (const addBOM of [true, false]) {
      const bytes = iconv.encode(`id,due,duration\r\n${name},5,1\r\n`, encoding, { addBOM });
      expect(await rowsOf(bytes)).toEqual([
        ['id', 'due', 'duration'],
        [name, '5', '1'],
      ]);
    }
  });

  test('the locale decides between code pages that both fit, and a choice overrides it', async () => {
    const bytes = iconv.encode('id\nGęba', 'windows-1250');
    expect((await rowsOf(bytes, { locale: 'pl-PL' }))[1]).toEqual(['Gęba']);
    expect((await rowsOf(bytes, { locale: 'pl-PL', encoding: 'latin1' }))[1]).toEqual(['Gêba']);
    await expect(read(bytes, { encoding: 'utf-8' })).rejects.toThrow('Line 2 is not valid utf-8');
  });

  test.each([
    'Orders, week 13, north\nid;due;duration\nA, B;1,5;2,5',
    'sep=|\r\nid|due|duration\r\nA, B|1,5|2,5\r\n',
    'id\tdue\tduration\rA, B\t1,5\t2,5\r\t\t\r\x1a',
    '"id","due","duration"\n"A, B","1,5","2,5"',
    'id, due, duration\n"A, B", "1,5", "2,5"',
  ])('%j is cut into the same cells', async (text) => {
    expect(jobsOf(plan(await read(text)))).toEqual([{ id: 'A, B', due: 1.5, maxDuration: 2.5 }]);
  });

  test.each([
    ['id,due\nA,1\n"B,2\nC,3', 'Row 3: A quotation mark is never closed'],
    ['%PDF-1.7', 'This is a PDF'],
    ['id,due,duration\nA\0,1,2', 'line 2 holds a zero byte'],
    [Buffer.concat([Buffer.from('id\nŻółć\n'), Buffer.from([0xff])]), 'Line 3 is not valid utf-8'],
    ['PK\x03\x04 and no more', 'cut short'],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));
});

describe('workbooks', () => {
  test.each(['xlsx', 'biff8', 'ods'])('an untidy %s file', async (type) => {
    const planned = plan(await read(untidyWorkbook([], type)), {
      filters: [{ column: 'Machine', values: ['350'] }],
    });
    expect(jobsOf(planned).map((job) => ({ ...job, details: undefined }))).toEqual([
      { id: '0012', due: '2027-03-29', maxDuration: 2.5, tardinessCost: 12 },
      { id: '5901234123457', due: '2027-03-30', maxDuration: 1.5, tardinessCost: 1234.5 },
      { id: 'WO-9', due: '2027-04-01', maxDuration: 1.75, tardinessCost: 7.5 },
      { id: 'WO-9 (2)', due: '2027-04-01T14:00', maxDuration: 0.75 },
    ]);
    expect(said(planned.notes)).toMatch(/as text: "Customer".*"Field 33"/);
  });

  test('dates of the 1904 system, units in formats and merged cells', async () => {
    const due = { t: 'n', v: 46475.25 - 1462, z: 'd mmm yy h:mm' };
    const rows = [
      ['id', 'due', 'duration'],
      ['A', due, { t: 'n', v: 90, z: '0 "min"' }],
      ['', due, 2],
    ];
    const bytes = workbook(
      rows,
      { '!merges': [XLSX.utils.decode_range('A2:A3')] },
      { date1904: true },
    );
    expect(jobsOf(plan(await read(bytes)))).toEqual([
      { id: 'A', due: '2027-03-29T06:00', maxDuration: 1.5 },
      { id: 'A (2)', due: '2027-03-29T06:00', maxDuration: 2 },
    ]);
  });

  test('an error or a formula with no result is a bad cell, not an empty one', async () => {
    const bytes = workbook([
      ['due', 'duration', 'weight'],
      [5, 1, { t: 'e', v: 42 }],
      [5, 1, { t: 'n', f: 'A2*2' }],
    ]);
    expect(said(plan(await read(bytes)).badCells)).toMatch(
      /"#N\/A" is not a number.*"=A2\*2" is not a number/s,
    );
  });

  test('one damaged digit is noticed', async () => {
    const bytes = workbook([
      ['due', 'duration'],
      [987654, 1],
    ]);
    bytes.write('1', bytes.indexOf('987654'));
    await expect(read(bytes)).rejects.toThrow('damaged');
  });

  test('an HTML table saved as xls keeps its text', async () => {
    const html =
      '<html><table><tr><td>id</td><td>due</td></tr><tr><td>0012</td><td>1,5</td></tr></table></html>';
    expect(await rowsOf(html)).toEqual([
      ['id', 'due'],
      ['0012', '1,5'],
    ]);
  });
});

test('a workbook keeps the seconds of a length of time whose format shows them', () => {
  const twoMinutes = (z) => workbookCell({ t: 'n', v: 2 / 1440, z }, false);
  expect(['mm:ss', 'h:mm'].map(twoMinutes)).toEqual(['0:02:00', '0:02']);
});
