import { expect, test, vi } from 'vitest';
import { testApp } from '../support/test-app.ts';

// Alone in its file, since a binary that has once loaded stays loaded.
test('where SQLite’s binary cannot load, the window is told which systems will do', async () => {
  vi.spyOn(process, 'dlopen').mockImplementation(() => {
    const message = "/lib/libc.so.6: version `GLIBC_2.34' not found";
    throw Object.assign(new Error(message), { code: 'ERR_DLOPEN_FAILED' });
  });
  const { call } = await testApp();
  await expect(call('scenarios.list', { deleted: false })).rejects.toThrow(
    /needs Windows 10, macOS 13, or a Linux with glibc 2\.34.*GLIBC_2\.34' not found/,
  );
});
