import { describe, expect, test } from 'vitest';
import {
  isChangeoverFile,
  readChangeovers,
} from '../../../../src-core/tables/import/setup-tables/read-changeovers.ts';
import { CALENDAR, said, textFile } from './import-tables.ts';

describe('changeover tables', () => {
  const read = (text) => readChangeovers(textFile(text), CALENDAR);

  test('are read with their units', () => {
    expect(read('From;To;Setup time (min);Cost\nRed;Blue;30;12,5\nBlue;Red;;').rules).toEqual([
      { from: 'Red', to: 'Blue', time: 0.5, cost: 12.5 },
      { from: 'Blue', to: 'Red', time: 0 },
    ]);
  });

  test('name the place of each mistake', () => {
    expect(said(read('from;to;time;cost\nA;B;x;1\nA;B;1;-1').problems)).toMatch(
      /Row 2, column "time".*Row 3, column "cost".*Row 3: This pair is already listed in row 2/s,
    );
  });

  test.each([
    'never;',
    'NEVER;-',
    'Not allowed;n/a',
    '∞;∞',
    'Inf;0',
    'unzulässig;',
    'nigdy;',
    ';never',
  ])('take %s as never', (cells) => {
    const { rules, problems, notes } = read(`from;to;time;cost\nA;B;${cells}`);
    expect([...problems, ...notes]).toEqual([]);
    expect(rules).toMatchObject([{ from: 'A', to: 'B', time: 'never' }]);
  });

  test.each(['-', '–', 'x', 'no', 'nie', 'n/a', 'none'])('do not guess what %s means', (cell) => {
    expect(said(read(`from;to;time\nA;B;${cell}`).problems)).toMatch(/^Row 2.*Write 0.*"never"/);
  });

  test('may have a family named Never', () => {
    expect(read('from;to;time\nNever;Blocked;2').rules[0]).toMatchObject({
      from: 'Never',
      time: 2,
    });
  });

  test('keep a huge time as a number, and mention never', () => {
    const { rules, notes } = read('from;to;time (min)\nA;B;90\nB;A;99999');
    expect(rules[1].time).toBe(1666.65);
    expect(said(notes)).toMatch(/^Row 3.*"99999" is read as a time.*"never"/);
    expect(read('from;to;time (min)\nA;B;99\nB;A;1000').notes).toEqual([]);
  });

  test('say so where a family may not follow itself', () => {
    expect(said(read('from;to;time\nA;A;inf\nA;B;inf').notes)).toMatch(/own family in "A"\.$/);
  });

  test('are told from job lists', () => {
    expect(isChangeoverFile(textFile('from;to;time;cost\nA;B;1;1'))).toBe(true);
    expect(isChangeoverFile(textFile('from;to;duration;due\nA;B;1;1'))).toBe(false);
  });
});

describe('a grid', () => {
  const read = (text, choices = {}, existing = undefined) =>
    readChangeovers(textFile(text), CALENDAR, choices, existing);
  const PAIRS = [
    { from: 'Red', to: 'Blue', time: 0.5 },
    { from: 'Blue', to: 'Red', time: 1.5 },
  ];

  test.each([
    'From/To (min);Red;Blue\nRed;-;30\nBlue;90;0',
    'Rüstzeiten in Minuten\n\n;RED;BLUE\nRed;x;30\nBlue;90;inf',
    'To \\ From;Red;Blue\nBlue;0:30;\nRed;;1:30',
    'Red;Blue\nRed;0;0,5\nBlue;1,5;0',
  ])('%j is known and read', (text) => {
    expect(isChangeoverFile(textFile(text))).toBe(true);
    expect(read(text)).toMatchObject({ problems: [], rules: PAIRS });
  });

  test('takes a unit that is chosen, never, and no guess at a dash', () => {
    expect(read(';Red;Blue\nRed;;30\nBlue;90;', { unit: 'minutes' }).rules).toEqual(PAIRS);
    expect(read(';A;B\nA;;nunca\nB;;').rules).toEqual([{ from: 'A', to: 'B', time: 'never' }]);
    expect(said(read(';A;B\nA;;-\nB;1;').problems)).toMatch(/^Row 2, column "B".*Write 0/);
  });

  test('names a family that only its top has', () => {
    expect(said(read('From/To;Red;Blue\nRot;;1\nBlue;1;').notes)).toContain(
      'not down the side: "Red"',
    );
  });

  test('of costs keeps the times that there are', () => {
    const existing = { rules: PAIRS, defaultTime: 0, defaultCost: 0, initialFamily: '' };
    expect(read('Cost;Red;Blue\nRed;;40\nBlue;;', {}, existing).rules).toEqual([
      { ...PAIRS[0], cost: 40 },
      PAIRS[1],
    ]);
  });
});

test.each([
  'Previous colour;Next colour;Minutes',
  'Product from;Product to;Setup (min)',
  'De;A;Tiempo de cambio (minutos)',
  'Van;Naar;Omsteltijd (min)',
  '前产品;后产品;换型时间(分钟)',
])('a list may be headed %s', (header) => {
  expect(readChangeovers(textFile(`${header}\nRed;Blue;30`), CALENDAR).rules).toEqual([
    { from: 'Red', to: 'Blue', time: 0.5 },
  ]);
});

test('a column that only sounds like the time is not read', () => {
  const { rules } = readChangeovers(textFile('from;to;cost;Shift time\nA;B;5;6-14'), CALENDAR);
  expect(rules).toEqual([{ from: 'A', to: 'B', time: 0, cost: 5 }]);
});
