import { shortcutOf } from '../state/window/shortcuts.ts';
import type { Place, Sheet } from './sheet.ts';

const STEPS: Partial<Record<string, Place>> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
};
const FAR = Number.MAX_SAFE_INTEGER;

interface KeyActions {
  redraw(): void;
  clear(): void;
  shiftRows(step: number): void;
}

/** A spreadsheet's keys. The handler returns false for those that it leaves to the grid. */
export function sheetKeys(sheet: Sheet, actions: KeyActions): (event: KeyboardEvent) => boolean {
  /** After a run of Tabs, Enter goes back to the column in which it began. */
  let homeColumn: number | null = null;
  let tabLeaves = false;

  function enterAndMove(focus: Place, step: Place): void {
    const job = sheet.rowAt(focus.row);
    sheet.api.stopEditing();
    actions.redraw();
    // A job typed into the blank row of a sorted list has just moved to its place.
    const row = (job && sheet.rowOf(job.key)) ?? focus.row;
    sheet.goTo({ row: row + step.row, column: focus.column + step.column });
  }

  function extend(step: Place, distance: number): void {
    const end = sheet.freeEnd();
    if (!end) return;
    const place = {
      row: end.row + step.row * distance,
      column: end.column + step.column * distance,
    };
    sheet.extendTo(place);
    sheet.reveal(place);
  }

  function selectWhole(rows: boolean, columns: boolean): void {
    const block = sheet.block();
    if (!block) return;
    const { row, column } = block.corner;
    sheet.select(
      { row: columns ? 0 : row, column: rows ? 0 : column },
      {
        row: columns ? FAR : row + block.rows.length - 1,
        column: rows ? FAR : column + block.columns.length - 1,
      },
    );
  }

  function actionFor(event: KeyboardEvent, focus: Place): (() => void) | undefined {
    const editor = event.target instanceof HTMLInputElement ? event.target : null;
    const keys = shortcutOf(event);
    const sign = event.shiftKey ? -1 : 1;
    const step = STEPS[event.key];

    if (event.key === 'Tab' && !tabLeaves)
      return () => enterAndMove(focus, { row: 0, column: sign });
    if (event.key === 'Enter' && (editor || homeColumn !== null)) {
      const column = (homeColumn ?? focus.column) - focus.column;
      return () => enterAndMove(focus, { row: sign, column });
    }
    if (editor) {
      const leaves = step && keys === event.key && (step.row !== 0 || editor.matches('.replacing'));
      return leaves ? (): void => enterAndMove(focus, step) : undefined;
    }
    // The grid takes AltGr for a shortcut, but Polish and other layouts type letters with it.
    if (event.key.length === 1 && event.getModifierState('AltGraph')) {
      const colKey = sheet.columns()[focus.column];
      return () => sheet.api.startEditingCell({ rowIndex: focus.row, colKey, key: event.key });
    }
    if (step && event.shiftKey) return () => extend(step, event.ctrlKey || event.metaKey ? FAR : 1);
    if (step?.row && event.altKey) return () => actions.shiftRows(step.row);
    const others: Partial<Record<string, () => void>> = {
      'CmdOrCtrl+A': () => selectWhole(true, true),
      'Shift+ ': () => selectWhole(true, false),
      'CmdOrCtrl+ ': () => selectWhole(false, true),
      Home: () => sheet.goTo({ ...focus, column: 0 }),
      End: () => sheet.goTo({ ...focus, column: FAR }),
      'CmdOrCtrl+Home': () => sheet.goTo({ row: 0, column: 0 }),
      'CmdOrCtrl+End': () => sheet.goTo({ row: FAR, column: 0 }),
      Escape: () => sheet.collapse(),
      Delete: actions.clear,
    };
    return others[keys];
  }

  return (event) => {
    const focus = sheet.focus();
    if (!focus || event.isComposing || event.key === 'Shift') return false;
    const isEditing = event.target instanceof HTMLInputElement;
    const action = actionFor(event, focus);
    action?.();
    tabLeaves = event.key === 'Escape' && !isEditing;
    if (event.key === 'Tab') homeColumn ??= focus.column;
    else if (action || (!isEditing && event.key in STEPS)) homeColumn = null;
    if (sheet.focus()?.row !== focus.row) homeColumn = null;
    return action !== undefined;
  };
}
