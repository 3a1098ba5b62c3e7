import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { onTestFinished, vi } from 'vitest';

/** As on Windows, the first tries to rename or delete each file in this folder fail. */
export function scanFilesIn(folder: string, tries = 2) {
  const refusals = new Map<string, number>();
  function hold(path: unknown, code: string) {
    const count = refusals.get(String(path)) ?? 0;
    if (!String(path).startsWith(folder) || !fs.existsSync(String(path)) || count >= tries) return;
    refusals.set(String(path), count + 1);
    throw Object.assign(new Error(`${code}: ${path}`), { code });
  }

  const { renameSync, rmSync } = fs;
  const { rename, rm } = fs.promises;
  const spies = [
    vi
      .spyOn(fs, 'renameSync')
      .mockImplementation((from, to) => (hold(from, 'EPERM'), renameSync(from, to))),
    vi
      .spyOn(fs, 'rmSync')
      .mockImplementation((path, how) => (hold(path, 'EBUSY'), rmSync(path, how))),
    vi
      .spyOn(fs.promises, 'rename')
      .mockImplementation(async (from, to) => (hold(from, 'EPERM'), rename(from, to))),
    vi
      .spyOn(fs.promises, 'rm')
      .mockImplementation(async (path, how) => (hold(path, 'EBUSY'), rm(path, how))),
  ];
  syncBuiltinESMExports();
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
    syncBuiltinESMExports();
  });
  return refusals;
}
