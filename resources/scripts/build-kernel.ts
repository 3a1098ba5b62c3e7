// Compiles resources/kernel to WebAssembly, and writes it where the core can import it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileString } from 'assemblyscript/asc';

const ROOT = join(import.meta.dirname, '..', '..');
export const KERNEL_FILE = join(ROOT, 'src-core/solver/bounds/network/kernel-binary.ts');

export async function kernelModuleText(): Promise<string> {
  const source = readFileSync(join(ROOT, 'resources/kernel/sweep.ts'), 'utf8');
  const { error, stderr, binary } = await compileString(source, {
    enable: ['simd'],
    optimizeLevel: 3,
    runtime: 'stub',
    noAssert: true,
    importMemory: true,
  });
  if (error || !binary) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  const lines =
    Buffer.from(binary)
      .toString('hex')
      .match(/.{1,96}/g) ?? [];
  return [
    '// Written by `npm run kernel` from resources/kernel/sweep.ts. Do not edit.',
    'export const KERNEL_HEX: string = `',
    ...lines,
    '`;\n',
  ].join('\n');
}

if (import.meta.main) writeFileSync(KERNEL_FILE, await kernelModuleText());
