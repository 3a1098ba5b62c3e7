// Compiles resources/kernel to WebAssembly, and writes it where the core can import it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main as compile } from 'assemblyscript/asc';

const ROOT = join(import.meta.dirname, '..', '..');
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

export interface Kernel {
  source: string;
  target: string;
  flags: string[];
}

export const KERNELS: Kernel[] = [
  {
    source: 'resources/kernel/sweep.ts',
    target: join(ROOT, 'src-core/solver/bounds/network/kernel-binary.ts'),
    flags: ['--importMemory'],
  },
  {
    source: 'resources/kernel/moves/index.ts',
    target: join(ROOT, 'src-core/solver/search/moves/kernel-binary.ts'),
    flags: ['--uncheckedBehavior', 'always', '--use', 'abort='],
  },
];

export async function kernelModuleText({ source, flags }: Kernel): Promise<string> {
  let hex = '';
  const { error, stderr } = await compile(
    [source, '--baseDir', ROOT, '--outFile', 'kernel.wasm', ...FLAGS, ...flags],
    { writeFile: (_, bytes) => void (hex = Buffer.from(bytes).toString('hex')) },
  );
  if (error) throw new Error(`${source} does not compile:\n${stderr.toString()}`);
  return [
    `// Written by \`npm run kernel\` from ${source}. Do not edit.`,
    'export const KERNEL_HEX: string = `',
    ...(hex.match(/.{1,96}/g) ?? []),
    '`;\n',
  ].join('\n');
}

if (import.meta.main)
  for (const kernel of KERNELS) writeFileSync(kernel.target, await kernelModuleText(kernel));
