import hex from './assembly/index.ts?wasm';

/** What assembly/index.ts exports. Its functions are described there, and give addresses in its memory. */
export interface Assembly {
  begin(dimension: number, points: number): number;
  start(radius: number, byPoints: boolean): number;
  dualObjective(): number;
  project(): number;

  startInner(): void;
  resume(): void;
  stepInner(): number;

  beginPlanning(products: number, limits: number): number;
  startOneProgram(tail: number, rho: number, depth: number): void;
  stepOneProgram(): number;
  pricesAt(): number;

  /** The doubles at an address. A view ends when the memory grows, as it may in any `begin` or `start`. */
  view(address: number, length: number): Float64Array;
}

let assembly: Assembly | undefined;

function instantiate(): Assembly {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  const { memory, ...functions } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  return {
    ...(functions as unknown as Assembly),
    view: (address, length) => new Float64Array((memory as WebAssembly.Memory).buffer, address, length),
  };
}

/** The interior-point method's WebAssembly, of which each thread has one instance. */
export const loadAssembly = (): Assembly => (assembly ??= instantiate());
