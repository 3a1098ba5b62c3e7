import { requestSchemas, type RequestName } from '../../src-core/contract/api.ts';
import { DuelineError } from '../../src-core/base/errors.ts';
import { LIMITS } from '../../src-core/base/limits.ts';

/** Room for the largest file in base64, with the choices that go with it. */
export const MAX_REQUEST_BYTES = 1.5 * LIMITS.fileBytes;

/** Nothing that a renderer sends reaches a handler unchecked. */
export function parseRequest(
  name: unknown,
  json: unknown,
): { name: RequestName; request: unknown } {
  if (!isRequestName(name)) throw new DuelineError('bad-request', 'There is no such request.');
  if (typeof json !== 'string' || json.length > MAX_REQUEST_BYTES) {
    throw new DuelineError('bad-request', `The request ${name} is too large, or not text.`);
  }
  const { data, error } = requestSchemas[name].safeParse(parseJson(json));
  if (!error) return { name, request: data };
  const [{ path, message }] = error.issues;
  throw new DuelineError('bad-request', `${[name, ...path].join(' › ')}: ${message}`);
}

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(requestSchemas, name);
}

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new DuelineError('bad-request', 'The request is not JSON.');
  }
}
