import { useScenarioStore } from '../state/scenario/scenario-store.ts';
import { useCommandStore } from '../state/window/command-store.ts';
import type { MenuGroups } from '../ui/menu-item.ts';
import { useGridStore } from './grid-store.ts';
import type { JobGrid } from './job-grid.ts';

/** Each has the menu's words, and then those for Undo. */
const MARKS = [
  {
    field: 'finished',
    set: ['Mark as finished', 'Finish'],
    clear: ['Mark as not finished', 'Reopen'],
  },
  { field: 'onHold', set: ['Put on hold', 'Hold'], clear: ['Release from hold', 'Release'] },
  {
    field: 'cancelled',
    set: ['Mark as cancelled', 'Cancel'],
    clear: ['Mark as not cancelled', 'Reopen'],
  },
] as const;

/** What can be done with the selected jobs. */
export function jobMenu(jobGrid: JobGrid): MenuGroups {
  const grid = useGridStore();
  const { menuItem } = useCommandStore();
  const jobs = jobGrid.sheet.selected.value?.rows.filter((job) => job !== grid.blankRow) ?? [];
  const disabled = jobs.length === 0;
  const countsAlike = !grid.planFormat?.workingTime === !useScenarioStore().input.calendar;

  return [
    [
      { label: 'Insert a job above', disabled, run: () => jobGrid.add(jobs[0].key) },
      { label: 'Duplicate', disabled, run: jobGrid.duplicate },
      menuItem('jobs.delete'),
    ],
    [menuItem('jobs.fill-down'), menuItem('jobs.set-column')],
    [
      { label: 'Move up', shortcut: 'Alt+Up', disabled, run: () => jobGrid.shiftRows(-1) },
      { label: 'Move down', shortcut: 'Alt+Down', disabled, run: () => jobGrid.shiftRows(1) },
      { label: 'Keep the sorted order', disabled: !grid.layout.sort, run: jobGrid.keepSortedOrder },
    ],
    [
      {
        label: 'Lock at the planned times',
        disabled: !countsAlike || !jobs.some(grid.planned),
        run: jobGrid.lock,
      },
      {
        label: 'Unlock',
        disabled: jobs.every((job) => job.lockedStart === undefined),
        run: jobGrid.unlock,
      },
    ],
    MARKS.map(({ field, set, clear }) => {
      const areMarked = !disabled && jobs.every((job) => job[field] === true);
      const [label, verb] = areMarked ? clear : set;
      return { label, disabled, run: (): void => jobGrid.setMark(verb, field, !areMarked) };
    }),
  ];
}
