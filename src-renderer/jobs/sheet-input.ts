import { hasHeadings, readBlock } from '../../src-core/edit/block-text.ts';
import { useColumnStore } from './column-store.ts';
import { ROW_NUMBER } from './field-columns.ts';
import { shortcutOf } from '../state/window/shortcuts.ts';
import type { CellActions } from './cell-actions.ts';
import type { RowActions } from './row-actions.ts';
import { sheetKeys } from './sheet-keys.ts';
import type { Place, Sheet } from './sheet.ts';

/** Listens ahead of the grid for keys, the mouse and the clipboard, until `signal` aborts. */
export function listenToSheet(
  element: HTMLElement,
  sheet: Sheet,
  actions: CellActions & RowActions & { redraw(): void },
  signal: AbortSignal,
): void {
  const options = { capture: true, signal };
  const newKeys = (): ReturnType<typeof sheetKeys> => sheetKeys(sheet, actions);
  let handleKey = newKeys();
  let dragging: 'cells' | 'rows' | null = null;

  function take(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
  }

  /** The row number's column is -1. */
  function placeOf({ target }: Event): Place | null {
    const cell = target instanceof Element ? target.closest('.ag-cell') : null;
    const row = cell?.closest('.ag-row')?.getAttribute('row-index');
    if (!cell || !row) return null;
    return {
      row: Number(row),
      column: sheet.columns().indexOf(cell.getAttribute('col-id') ?? ROW_NUMBER),
    };
  }

  function dragTo(place: Place): void {
    sheet.extendTo(dragging === 'rows' ? { ...place, column: Infinity } : place);
  }

  function onPress(event: MouseEvent): void {
    const place = placeOf(event);
    if (!place || (event.target as Element).closest('input, .ag-row-drag')) return;
    take(event);
    handleKey = newKeys();
    sheet.api.stopEditing();
    const isSelected = sheet.isPainted(place.row, sheet.columns()[place.column] ?? ROW_NUMBER);
    if (event.button !== 0 && isSelected) return;
    if (!event.shiftKey || !sheet.focus()) sheet.goTo(place);
    dragging = place.column < 0 ? 'rows' : 'cells';
    dragTo(place);
  }

  function onMove(event: MouseEvent): void {
    if (event.buttons !== 1) dragging = null;
    const place = dragging && placeOf(event);
    if (!place) return;
    dragTo(place);
    sheet.api.ensureIndexVisible(place.row);
  }

  function onKey(event: KeyboardEvent): void {
    if (placeOf(event) && handleKey(event)) return take(event);
    // The grid's own key for a filter is the one that optimises.
    const heading = (event.target as Element).closest('.ag-header-cell')?.getAttribute('col-id');
    if (!heading || !useColumnStore().byId(heading) || shortcutOf(event) !== 'Alt+ArrowDown')
      return;
    take(event);
    sheet.api.showColumnFilter(heading);
  }

  function onClipboard(event: ClipboardEvent): void {
    const focused = document.activeElement;
    if (!element.contains(focused) || !focused?.matches('.ag-cell')) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // The import takes the pastes that the grid leaves alone.
    if (event.type === 'paste' && hasHeadings(readBlock(text))) return;
    take(event);
    if (event.type === 'paste') return actions.paste(text);
    event.clipboardData?.setData('text/plain', actions.copy());
    if (event.type === 'cut') actions.clear();
  }

  element.addEventListener('keydown', onKey, options);
  element.addEventListener('mousedown', onPress, options);
  element.addEventListener('mouseover', onMove, options);
  // The grid would move the focus as the pointer goes down, before `onPress` could keep it.
  element.addEventListener(
    'pointerdown',
    (event) => {
      if (placeOf(event) && !(event.target as Element).closest('.ag-row-drag'))
        event.stopPropagation();
    },
    options,
  );
  for (const type of ['cut', 'copy', 'paste'] as const) {
    window.addEventListener(type, onClipboard, options);
  }
}
