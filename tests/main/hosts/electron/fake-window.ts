import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';

/** Emits an event that can be cancelled, and says whether it was. */
export function isPrevented(emitter: EventEmitter, name: string, ...args: unknown[]) {
  let prevented = false;
  emitter.emit(name, { preventDefault: () => (prevented = true) }, ...args);
  return prevented;
}

type Contents = Pick<
  Electron.WebContents,
  | 'send'
  | 'setWindowOpenHandler'
  | 'isLoadingMainFrame'
  | 'print'
  | 'printToPDF'
  | 'executeJavaScript'
  | 'getZoomLevel'
  | 'setZoomLevel'
>;

/** What the accelerators of the menu's zoom roles hear. `Plus` means Shift with the equals key. */
const ROLE_KEYS: Record<string, (level: number) => number> = {
  'Shift+Equal': (level) => level + 0.5,
  Minus: (level) => level - 0.5,
  Digit0: () => 0,
};

export class FakeContents extends EventEmitter implements Contents {
  /** What the preload script knows as `ipcRenderer`. */
  renderer = new EventEmitter();
  onWindowOpen?: Parameters<Contents['setWindowOpenHandler']>[0];
  url = '';
  html = '';
  printOptions?: Electron.WebContentsPrintOptions | Electron.PrintToPDFOptions;
  /** Runs a script in a real page, where a test has attached one. */
  evaluate?: (code: string, userGesture: boolean) => Promise<unknown>;
  #zoomLevel = 0;

  getZoomLevel = () => this.#zoomLevel;
  setZoomLevel = (level: number) => void (this.#zoomLevel = level);
  executeJavaScript = async (code: string, userGesture = false) =>
    this.evaluate?.(code, userGesture);
  /** Presses a key with Ctrl, or with Command on a Mac. */
  pressWithControl(key: string, code: string, others: Partial<Electron.Input> = {}) {
    const isMac = process.platform === 'darwin';
    const input = { key, code, control: !isMac, meta: isMac, alt: false, shift: false, ...others };
    const isTaken = isPrevented(this, 'before-input-event', { ...input, type: 'keyDown' });
    const role = ROLE_KEYS[input.shift ? `Shift+${code}` : code];
    if (!isTaken && !input.alt && role) this.#zoomLevel = role(this.#zoomLevel);
    isPrevented(this, 'before-input-event', { ...input, type: 'keyUp' });
  }
  send(channel: string, ...args: unknown[]) {
    this.renderer.emit(channel, { sender: this.renderer }, ...structuredClone(args));
  }
  setWindowOpenHandler(handler: Parameters<Contents['setWindowOpenHandler']>[0]) {
    this.onWindowOpen = handler;
  }
  isLoadingMainFrame() {
    return this.html === '';
  }
  /** The planner always cancels. */
  print(
    options?: Electron.WebContentsPrintOptions,
    done?: (success: boolean, reason: string) => void,
  ) {
    this.printOptions = options;
    this.emit('dialog');
    done?.(false, 'Print job canceled');
  }
  async printToPDF(options: Electron.PrintToPDFOptions) {
    this.printOptions = options;
    return Buffer.from(`%PDF ${this.html}`);
  }
}

type Window = Pick<
  Electron.BrowserWindow,
  | 'loadURL'
  | 'setSize'
  | 'getNormalBounds'
  | 'maximize'
  | 'isMaximized'
  | 'isMinimized'
  | 'center'
  | 'show'
  | 'isVisible'
  | 'focus'
  | 'close'
  | 'destroy'
  | 'isDestroyed'
>;

export class FakeWindow extends EventEmitter implements Window {
  readonly options: Electron.BrowserWindowConstructorOptions;
  readonly contents = new FakeContents();
  readonly #fetch: (url: string) => Promise<Response>;
  #bounds = { x: 0, y: 0, width: 800, height: 600 };
  #maximised = false;
  #visible = false;
  #destroyed = false;

  constructor(
    options: Electron.BrowserWindowConstructorOptions,
    fetch: (url: string) => Promise<Response>,
  ) {
    super();
    this.options = options;
    this.#fetch = fetch;
  }

  get webContents() {
    if (this.#destroyed) throw new TypeError('Object has been destroyed');
    return this.contents;
  }

  async loadURL(url: string) {
    const response = await this.#fetch(url);
    if (!response.ok) throw new Error(`Failed to load ${url}`);
    Object.assign(this.contents, { url, html: await response.text() });
  }
  setSize = (width: number, height: number) => void Object.assign(this.#bounds, { width, height });
  getNormalBounds = () => this.#bounds;
  maximize = () => void (this.#maximised = true);
  isMaximized = () => this.#maximised;
  isMinimized = () => false;
  center = () => undefined;
  show = () => void (this.#visible = true);
  isVisible = () => this.#visible;
  focus = () => void this.emit('focus');
  isDestroyed = () => this.#destroyed;
  close() {
    if (!isPrevented(this, 'close')) this.destroy();
  }
  destroy() {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.emit('closed');
  }
}
