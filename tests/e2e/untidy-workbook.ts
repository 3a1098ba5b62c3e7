import * as XLSX from '@e965/xlsx';

const FILLER = Array.from({ length: 33 }, (_, index) => `Field ${index + 1}`);
const HEADER = [
  'Prod. Order',
  'Customer',
  'Machine',
  'Needed on',
  'processing time (hours)',
  'Weights',
  'Paint',
  ...FILLER,
];

const date = (serial) => ({ t: 'n', v: serial, z: 'dd/mm/yyyy' });
const clock = (hours) => ({ t: 'n', v: hours / 24, z: '[h]:mm' });

/** An ERP export with most of the faults that real ones have. `extra` rows go before the totals. */
export function untidyWorkbook(extra = [], bookType = 'xlsx') {
  const orders = [
    [{ t: 'n', v: 12, z: '0000' }, 'Żuraw sp. z o.o.', 350, date(46475), 2.5, '€12', 'Red'],
    [5901234123457, 'Müller GmbH', 350, '30.03.2027', '90 min', ' 1.234,50', 'Blue'],
    ['WO-7', '<img src=x>', 410, date(46477), 8, 3, 'Red'],
    [],
    ['WO-9', 'Acme', 350, 46478, clock(1.75), 7.5, 'Blue'],
    ['WO-9', 'Acme', 350, '01.04.2027 14:00', '0:45', '', 'Blue'],
    ...extra,
  ].map((row) => (row.length > 0 ? [...row, ...FILLER.map((_, index) => index)] : row));
  const book = XLSX.utils.book_new();
  const add = (name, rows) =>
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  add('Read me', [['Exported from the ERP system'], ['Do not edit']]);
  add('Orders', [
    ['Open production orders'],
    ['Plant', 'North'],
    [],
    HEADER,
    ...orders,
    ['Total', '', '', '', 14.5],
  ]);
  add('Machines', [
    ['Machine', 'Name'],
    [350, 'Press'],
    [410, 'Lathe'],
  ]);
  return XLSX.write(book, { type: 'buffer', bookType });
}
