export interface WasmMemory {
  buffer: ArrayBuffer;
}

/** The little that is needed of it. The core is checked without any host's types. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => WasmMemory;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE_BYTES = 65536;
const compiled = new Map<string, object>();

export function newMemory(bytes: number): WasmMemory {
  return new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
}

/** Returns the exports of a module that `npm run kernel` has written. */
export function instantiate(hex: string, imports: object): unknown {
  const module =
    compiled.get(hex) ??
    new WebAssembly.Module(Uint8Array.from(hex.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16)));
  compiled.set(hex, module);
  return new WebAssembly.Instance(module, imports).exports;
}
