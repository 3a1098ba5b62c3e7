/** Past these, input is refused at once. All lie well above real use. */
export const LIMITS = {
  jobs: 20_000,
  machines: 200,
  families: 500,
  changeoverRules: 250_000,
  shifts: 100,
  calendarExceptions: 5_000,
  /** How far any date may lie from the plan start. */
  calendarYears: 100,
  /** Characters in an id, a family, a name or a cell. */
  textLength: 200,
  /** The planner's own columns, the characters in one of their cells, and those in all together. */
  ownColumns: 100,
  detailLength: 1_000,
  detailCharacters: 40_000_000,
  priorities: 200,
  products: 20_000,
  noteLength: 5_000,
  /** Largest size of any time, duration, cost or rate. */
  magnitude: 1e13,
  threads: 64,
  timeLimitSeconds: 86_400,
  fileBytes: 50 * 2 ** 20,
  unpackedBytes: 200 * 2 ** 20,
  sheetRows: 200_000,
  sheetColumns: 20_100,
  sheetCells: 4_000_000,
} as const;
