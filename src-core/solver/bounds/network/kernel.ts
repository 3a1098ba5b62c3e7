import { KERNEL_HEX } from './kernel-binary.ts';

const PAGE_BYTES = 65536;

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

/** The little that is needed of it. The core is checked without any host's types. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Omit<Kernel, 'buffer'> };
};

let compiled: object | undefined;

/** The compiled resources/kernel/sweep.ts, on a memory of its own. */
export function startKernel(bytes: number): Kernel {
  compiled ??= new WebAssembly.Module(
    Uint8Array.from(KERNEL_HEX.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16)),
  );
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  return { ...exports, buffer: memory.buffer };
}
