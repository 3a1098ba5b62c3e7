import type { WebContents } from 'electron';

/** The step of the menu's own zoom items. */
const STEP = 0.5;
const LEVELS = { least: -4, most: 6 };
const DIRECTIONS: Partial<Record<string, number>> = { '+': 1, '=': 1, '-': -1, '0': 0 };

/** A menu item has one accelerator. That of Zoom In needs Shift, and none hears the keypad. */
export function zoomWithKeys(page: WebContents): void {
  page.on('before-input-event', (event, { type, key, control, meta, alt }) => {
    const direction = DIRECTIONS[key];
    // Windows reports AltGr as Ctrl with Alt.
    const isHeld = (process.platform === 'darwin' ? meta : control) && !alt;
    if (type !== 'keyDown' || !isHeld || direction === undefined) return;
    // Keeps the menu from zooming a second time.
    event.preventDefault();
    const level = direction === 0 ? 0 : page.getZoomLevel() + direction * STEP;
    page.setZoomLevel(Math.min(LEVELS.most, Math.max(LEVELS.least, level)));
  });
}
