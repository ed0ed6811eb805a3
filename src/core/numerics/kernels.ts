import base64 from './assembly/kernels.ts?wasm';

/** See assembly/kernels.ts. Arrays are passed by their `byteOffset`, strides in bytes. */
interface Kernels {
  memory: WebAssembly.Memory;
  multiply(a: number, stride: number, rows: number, count: number, x: number, out: number): void;
  combine(a: number, stride: number, rows: number, y: number, out: number): void;
  fourthMoments(
    a: number,
    stride: number,
    size: number,
    weights: number,
    scratch: number,
    out: number,
    outStride: number,
  ): void;
  factor(a: number, stride: number, size: number, scratch: number): void;
  substitute(a: number, stride: number, size: number, b: number): void;
}

const PAGE_BYTES = 65536;
let instance: Kernels | undefined;

export function kernels(): Kernels {
  if (!instance) {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    instance = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernels;
  }
  return instance;
}

/**
 * Zeroed arrays of the given lengths in the kernels' memory. Each call reclaims the arrays of the call before,
 * which is safe because an inner problem is solved in one go, without yielding.
 */
export function allocate<Name extends string>(lengths: Record<Name, number>): Record<Name, Float64Array> {
  const { memory } = kernels();
  const entries = Object.entries<number>(lengths);
  const bytesFor = (length: number): number => 16 * Math.ceil(length / 2);
  const missing = entries.reduce((sum, [, length]) => sum + bytesFor(length), 0) - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));

  const arrays: Record<string, Float64Array> = {};
  let offset = 0;
  for (const [name, length] of entries) {
    arrays[name] = new Float64Array(memory.buffer, offset, length).fill(0);
    offset += bytesFor(length);
  }
  return arrays;
}
