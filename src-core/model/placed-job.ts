/** All that counting moves needs to know of a planned job. */
export interface PlacedJob {
  id: string;
  machine?: string;
  /** Its start: an instant with a calendar, and else a plan time. Null where only the order is known. */
  from: number | null;
}
