import { DuelineError, type ErrorData } from '../../src-core/base/errors.ts';
import type { RequestName } from '../../src-core/contract/api.ts';

export class RequestError extends DuelineError {
  readonly request: RequestName;

  constructor(request: RequestName, { code, message }: ErrorData) {
    super(code, message);
    this.request = request;
  }
}

/** The request whose failure lies behind an error, if one does. */
export function failedRequest(error: unknown): RequestName | null {
  if (error instanceof RequestError) return error.request;
  return error instanceof Error ? failedRequest(error.cause) : null;
}
