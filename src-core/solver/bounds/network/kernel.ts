import { instantiate, newMemory } from '../../../base/web-assembly.ts';
import { KERNEL_HEX } from './kernel-binary.ts';

/** Takes the addresses of four places in the list of rows, and the blocks to go through. */
export type Sweep = (
  rows: number,
  loop: number,
  tail: number,
  end: number,
  fromBlock: number,
  toBlock: number,
) => void;

export interface Kernel {
  buffer: ArrayBuffer;
  sweepSingle: Sweep;
  sweepDouble: Sweep;
}

/** The compiled resources/kernel/sweep.ts, on a memory of its own. */
export function startKernel(bytes: number): Kernel {
  const memory = newMemory(bytes);
  const sweeps = instantiate(KERNEL_HEX, { env: { memory } }) as Omit<Kernel, 'buffer'>;
  return { ...sweeps, buffer: memory.buffer };
}
