import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { kernelModuleText, KERNELS } from '../../../resources/scripts/build-kernel.ts';

test.each(KERNELS)('the core holds what $source compiles to', async (kernel) => {
  expect(readFileSync(kernel.target, 'utf8')).toBe(await kernelModuleText(kernel));
});
