import { FUNCTIONS, NAMES, readBinary } from 'glpk.js/node';

export type Pointer = number;

/** The part of GLPK's C interface that we use, with a helper of glpk.js and a way to write to its memory. Rows and columns count from 1. */
export interface Glpk {
  _malloc(bytes: number): Pointer;
  _free(at: Pointer): void;
  write(bytes: Uint8Array, at: Pointer): void;
  _glp_create_prob(): Pointer;
  _glp_delete_prob(lp: Pointer): void;
  _glp_add_cols(lp: Pointer, count: number): number;
  _glp_add_rows(lp: Pointer, count: number): number;
  _glp_get_num_rows(lp: Pointer): number;
  _glp_set_obj_coef(lp: Pointer, column: number, cost: number): void;
  _glp_set_col_bnds(lp: Pointer, column: number, kind: number, lower: number, upper: number): void;
  _glp_set_row_bnds(lp: Pointer, row: number, kind: number, lower: number, upper: number): void;
  _glp_load_matrix(lp: Pointer, count: number, rows: Pointer, columns: Pointer, entries: Pointer): void;
  _glp_sort_matrix(lp: Pointer): void;
  _get_glp_smcp(steps: number, messages: number, milliseconds: number, presolve: number): Pointer;
  _glp_simplex(lp: Pointer, settings: Pointer): number;
  _glp_get_status(lp: Pointer): number;
  _glp_get_col_prim(lp: Pointer, column: number): number;
  _glp_get_row_dual(lp: Pointer, row: number): number;
}

/** Written by tooling/open-glpk.ts. The values are the minified names in the WebAssembly. */
declare module 'glpk.js/node' {
  export const FUNCTIONS: Record<string, string>;
  export const NAMES: Record<
    'memory' | 'initialise' | 'abort' | 'assertionFailed' | 'clock' | 'growMemory',
    string
  >;
  export function readBinary(): Promise<BufferSource>;
}

/** GLPK aborts when one of its own assertions fails. Its memory is then not to be trusted. */
export const isAbort = (error: unknown): boolean => error instanceof WebAssembly.RuntimeError;

function abort(): never {
  throw new WebAssembly.RuntimeError('GLPK has aborted.');
}

/** Its other imports are for files, which it uses only to print why it aborts. They get the error "bad file descriptor". */
const noFiles = (): number => 8;

const PAGE_BYTES = 2 ** 16;

function instantiate(module: WebAssembly.Module): Glpk {
  function growMemory(bytes: number): boolean {
    try {
      // A fifth more than is asked for, as growing is slow.
      memory.grow(Math.ceil((1.2 * (bytes >>> 0) - memory.buffer.byteLength) / PAGE_BYTES));
      return true;
    } catch {
      return false;
    }
  }
  const given = {
    [NAMES.abort]: abort,
    [NAMES.assertionFailed]: abort,
    [NAMES.clock]: Date.now,
    [NAMES.growMemory]: growMemory,
  };
  const wanted = WebAssembly.Module.imports(module);
  const imports = Object.fromEntries(wanted.map(({ name }) => [name, given[name] ?? noFiles]));
  const { exports } = new WebAssembly.Instance(module, { [wanted[0].module]: imports });
  const memory = exports[NAMES.memory] as WebAssembly.Memory;
  (exports[NAMES.initialise] as () => void)();
  return {
    ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, minified]) => [name, exports[minified]])),
    write: (bytes, at) => new Uint8Array(memory.buffer).set(bytes, at),
  } as Glpk;
}

/** Compiles GLPK, and gives a function that starts a fresh copy of it, with its own memory. */
export async function loadGlpk(): Promise<() => Glpk> {
  const module = await WebAssembly.compile(await readBinary());
  return () => instantiate(module);
}
