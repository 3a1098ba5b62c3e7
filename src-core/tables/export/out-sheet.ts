export const EXPORT_FORMATS = ['xlsx', 'csv'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

interface OutDate {
  /** ISO 8601, as stored. */
  iso: string;
  /** The same on the scenario's own clock, with no offset. Null where that would lose something. */
  local: string | null;
}

export type OutCell = string | number | OutDate;

/** A sheet to be written. Its first row is the header. */
export interface OutSheet {
  name: string;
  rows: OutCell[][];
}
