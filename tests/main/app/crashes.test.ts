import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { verifySolution } from '../../../src-core/check/verify.ts';
import { someInput } from '../support/stores.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { ENDLESS, testApp } from '../support/test-app.ts';

const worker = vi.hoisted(() => ({ file: '' }));
vi.mock(import('../../../src-main/system/installation.ts'), async (original) => ({
  ...(await original()),
  get WORKER_FILE() {
    return worker.file;
  },
}));

test.each([
  ['throws', 'throw new Error("boom")', /crashed: boom/],
  ['exits', 'process.exit(3)', /ended unexpectedly/],
  [
    'runs out of memory',
    'for (const all = []; ; ) all.push(new Array(2 ** 20).fill(0.5))',
    /out of memory/,
  ],
])('a worker that %s leaves a message and an interrupted run', async (_, source, message) => {
  worker.file = join(temporaryFolder(), 'worker.cjs');
  writeFileSync(worker.file, source);
  const { call, nextEvent } = await testApp();
  const { id: scenarioId, input } = await call('scenarios.create', {
    name: 'A',
    input: someInput(1, 30),
  });
  await call('runs.solve', { scenarioId, settings: ENDLESS });

  const { runId, error } = await nextEvent('runs.ended');
  expect(error).toEqual({ code: 'solver', message: expect.stringMatching(message) });
  expect(await call('runs.list', { scenarioId })).toMatchObject([
    { id: runId, outcome: 'interrupted' },
  ]);
  verifySolution(input, (await call('runs.get', { id: Number(runId) })).solution);
});
