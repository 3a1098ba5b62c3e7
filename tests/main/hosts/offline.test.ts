import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_FOLDER } from '../../../src-main/system/installation.ts';

const NETWORK_USE =
  /^.*(?:(?:from |require\(|import\()["'](?:node:)?(?:https?|http2|net|tls|dgram|dns)["']|\bfetch\(|\bnew (?:WebSocket|EventSource)\b).*$/gm;

test('the bundles of main, libraries and all, can serve but have no way to make a request', () => {
  const folder = join(PACKAGE_FOLDER, 'out/main');
  const uses = readdirSync(folder).flatMap(
    (name) => readFileSync(join(folder, name), 'utf8').match(NETWORK_USE) ?? [],
  );
  expect(uses).toEqual(['import { createServer } from "node:http";']);
});
