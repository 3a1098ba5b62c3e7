import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { DuelineError } from '../../src-core/base/errors.ts';
import { DAMAGE_ADVICE } from './store-error.ts';

/** Gzip makes a long history several times smaller, and its checksum finds damage that SQLite cannot. */
export function pack(json: string | Buffer): Buffer {
  return gzipSync(json, { level: constants.Z_BEST_SPEED });
}

export function unpack(content: Uint8Array): unknown {
  try {
    return JSON.parse(gunzipSync(content).toString());
  } catch (cause) {
    throw new DuelineError('storage', DAMAGE_ADVICE, { cause });
  }
}
