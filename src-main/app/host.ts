import type { AppEvent } from '../../src-core/contract/api.ts';
import type { Delivery } from '../../src-core/contract/delivery.ts';
import type { Paper } from '../../src-core/report/report-options.ts';
import type { SessionInfo } from '../../src-core/contract/session.ts';

export interface OutputFile {
  /** A suggestion, with its extension. The host makes it safe for the file system. */
  name: string;
  bytes: Uint8Array;
}

/** All that the handlers know of their host. Only the planner, in a host's dialog, chooses a path. */
export interface Host {
  kind: SessionInfo['host'];
  /** Reaches every window. */
  emit(event: AppEvent): void;
  /** The system's locale for numbers and dates, in its own spelling. Empty where it names none. */
  regionalFormat?(): string;
  deliver(file: OutputFile): Promise<Delivery>;
  /** Null where this host cannot make a PDF, and `print` is the way to one. */
  renderPdf(html: string, paper: Paper): Promise<Uint8Array | null>;
  print(html: string, paper: Paper): Promise<Delivery>;
  enableCommands?(commands: readonly string[]): void;
  /** Tells a window that is waiting to close whether its edits are stored. */
  onFlushed?(saved: boolean): void;
}
