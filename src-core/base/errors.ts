export type ErrorCode =
  /** A file, flag or cell that the user can correct. */
  | 'bad-input'
  /** A request that breaks the contract. */
  | 'bad-request'
  | 'not-found'
  /** Another window or program saved first. */
  | 'conflict'
  | 'storage'
  | 'solver'
  | 'disconnected'
  | 'internal';

/** An error as it crosses a process boundary, where an `Error` would lose its properties. */
export interface ErrorData {
  code: ErrorCode;
  message: string;
}

/** A failure whose message is written for the user. */
export class DuelineError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'DuelineError';
    this.code = code;
  }
}

export function badInput(message: string): DuelineError {
  return new DuelineError('bad-input', message);
}

export function toErrorData(error: unknown): ErrorData {
  if (error instanceof DuelineError) return { code: error.code, message: error.message };
  return { code: 'internal', message: error instanceof Error ? error.message : String(error) };
}
