export interface MenuItem {
  label: string;
  run: () => unknown;
  disabled?: boolean;
  /** As shown to the planner. */
  shortcut?: string;
}

/** A separator stands between two groups. */
export type MenuGroups = readonly (readonly MenuItem[])[];
