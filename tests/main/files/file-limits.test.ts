import { crc32, deflateRawSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DuelineError } from '../../../src-core/base/errors.ts';
import { LIMITS } from '../../../src-core/base/limits.ts';
import { fileTasks } from '../../../src-main/files/file-tasks.ts';
import { runFileTask } from '../../../src-main/files/run-file-task.ts';
import { cliInFolder } from '../hosts/cli/run-cli.ts';

const { run, write } = cliInFolder(['--max-old-space-size=256']);
const CAPS = { megabytes: 64, seconds: 120 };
const readCapped = (bytes, caps = CAPS) =>
  runFileTask('readContent', { bytes: Buffer.from(bytes), options: { locale: 'en' } }, caps);

/** A real workbook, with one part's XML changed. */
function tampered(bookType, part, change) {
  const sheet = XLSX.utils.aoa_to_sheet([
    ['due', 'duration'],
    [5, 1],
  ]);
  const zip = XLSX.CFB.read(XLSX.write(XLSX.utils.book_new(sheet), { type: 'buffer', bookType }), {
    type: 'buffer',
  });
  const entry = XLSX.CFB.find(zip, part);
  entry.content = Buffer.from(change(Buffer.from(entry.content).toString()));
  return XLSX.CFB.write(zip, { type: 'buffer', fileType: 'zip', compression: true });
}

const withSheet = (change) => tampered('xlsx', 'sheet1.xml', change);

/** A zip file of one entry, whose header claims `declaredSize`. */
function zipOf(content, declaredSize) {
  const data = deflateRawSync(content, { level: 1 });
  const [local, central, end] = [Buffer.alloc(30), Buffer.alloc(46), Buffer.alloc(22)];
  local.writeUInt32LE(0x04034b50);
  local.writeUInt16LE(8, 8);
  local.writeUInt32LE(crc32(content), 14);
  local.writeUInt32LE(data.length, 18);
  local.writeUInt32LE(declaredSize, 22);
  central.writeUInt32LE(0x02014b50);
  end.writeUInt32LE(0x06054b50);
  end.writeUInt16LE(1, 8);
  end.writeUInt32LE(local.length + data.length, 16);
  return Buffer.concat([local, data, central, end]);
}

test.each([
  [
    'a zip bomb that lies about its size',
    () => zipOf(Buffer.alloc(LIMITS.unpackedBytes + 1), 100),
    /unpacks to more than 200 MB/,
  ],
  [
    'a small zip that claims 4 GB',
    () => zipOf(Buffer.alloc(10), 4e9),
    /unpacks to more than 200 MB/,
  ],
  [
    'a cell in the millionth row',
    () =>
      withSheet((xml) =>
        xml.replace('<row r="2"', '<row r="1048576"').replace(/r="([AB])2"/g, 'r="$11048576"'),
      ),
    /more than 200,000 rows/,
  ],
  [
    'an ods cell repeated a billion times',
    () =>
      tampered('ods', 'content.xml', (xml) =>
        xml.replace('<table:table-row', '<table:table-row table:number-rows-repeated="1000000000"'),
      ),
    /more than 4,000,000 cells/,
  ],
  [
    'a link over the whole sheet',
    () =>
      withSheet((xml) =>
        xml.replace(
          '</sheetData>',
          '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
        ),
      ),
    /more than 64 MB of memory/,
  ],
  ['a line of five million commas', () => `a${','.repeat(5e6)}b`, /more than 4,000,000 cells/],
  ['too many columns', () => `a${',b'.repeat(LIMITS.sheetColumns)}`, /more than 20,100 columns/],
])('%s is refused under a memory cap', async (_, make, message) => {
  await expect(readCapped(make())).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(message),
  });
});

test('a sheet that only claims to be vast is read', async () => {
  const content = await readCapped(
    withSheet((xml) => xml.replace('ref="A1:B2"', 'ref="A1:XFD1048576"')),
  );
  expect(content).toMatchObject({
    table: {
      sheets: [
        {
          rows: [
            ['due', 'duration'],
            [5, 1],
          ],
        },
      ],
    },
  });
});

test('a read that outlasts its time is ended', async () => {
  await expect(readCapped('due\n1', { megabytes: 128, seconds: 0.001 })).rejects.toThrow(
    'more than 0.001 seconds',
  );
});

test.each([
  ['size', () => Buffer.alloc(LIMITS.fileBytes + 1, 'a'), /larger than 50 MB/],
  [
    'jobs',
    () => `due,duration\n${'5,1\n'.repeat(LIMITS.jobs + 1)}`,
    /20,001 jobs. The limit is 20,000/,
  ],
  [
    'text and numbers',
    () => `id,due,duration\n${'x'.repeat(1e6)},5,1\nB,1e14,1`,
    /Row 2.*longer than 200.*Row 3, column "due"/s,
  ],
])('the CLI refuses a file past the limit on %s, under a memory cap', async (_, make, message) => {
  const { code, stderr } = await run('solve', write('big.csv', make()));
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test('the most jobs allowed are read under the same cap', async () => {
  const file = write('most.csv', `due,duration\n${'5,1\n'.repeat(LIMITS.jobs)}`);
  expect((await run('convert', file, '--out', 'clean.csv')).code).toBe(0);
});

test('fuzz: damaged text and workbooks give cells or a clear refusal', async () => {
  const originals = [
    Buffer.from('id;due;duration\r\n"A;1";5;1,5\r\nŻ;6;2\r\n'),
    withSheet((xml) => xml),
  ];
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...originals), edits, async (original, changes) => {
      const bytes = Buffer.from(original);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const outcome = await fileTasks.readContent({ bytes, options: { locale: 'en' } }).then(
        () => 'read',
        (error) => (error instanceof DuelineError ? error.code : error),
      );
      expect(['read', 'bad-input']).toContain(outcome);
      outcomes.add(outcome);
    }),
    { seed: 13, numRuns: 200 },
  );
  expect(outcomes.size).toBe(2);
});
