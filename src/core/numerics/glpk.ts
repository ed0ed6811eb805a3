import type { Glpk, Pointer } from './glpk-instance.ts';

/** Constants of glpk.h. */
const GLP = { FR: 1, LO: 2, UP: 3, DB: 4, FX: 5, OPT: 5, MSG_OFF: 0, PRIMAL: 1, DUALP: 2 };
/** Where `meth` lies in glp_smcp, in bytes. */
const METHOD_OFFSET = 4;
/** The simplex method can cycle on a badly scaled program. A sound one needs a few steps for each row and column. */
const MOST_STEPS_EACH = 15;

function allocated(at: Pointer): Pointer {
  if (at === 0) throw new Error('The linear solver has run out of memory.');
  return at;
}

/** entries·x ≤ limit */
export interface Row {
  entries: number[];
  limit: number;
}

/** One minimisation in GLPK's memory, which keeps its basis from one solve to the next. */
export class GlpkProblem {
  private readonly glpk: Glpk;
  private readonly lp: Pointer;
  private readonly cost: number[];

  constructor(glpk: Glpk, cost: number[]) {
    this.glpk = glpk;
    this.cost = cost;
    this.lp = glpk._glp_create_prob();
    glpk._glp_add_cols(this.lp, cost.length);
    cost.forEach((entry, i) => glpk._glp_set_obj_coef(this.lp, i + 1, entry));
  }

  free(): void {
    this.glpk._glp_delete_prob(this.lp);
  }

  /** An unknown without a lower bound is free. */
  setBounds(lower: number[], upper: number[]): void {
    lower.forEach((least, i) => {
      const above = upper[i] === Infinity ? GLP.LO : least < upper[i] ? GLP.DB : GLP.FX;
      this.glpk._glp_set_col_bnds(this.lp, i + 1, least > -Infinity ? above : GLP.FR, least, upper[i]);
    });
  }

  /** GLPK cannot drop a row, so there must be as many as before, or more. Null stands for one that binds nothing. */
  setRows(rows: (Row | null)[]): void {
    const { glpk, lp } = this;
    const added = rows.length - glpk._glp_get_num_rows(lp);
    if (added > 0) glpk._glp_add_rows(lp, added);

    const room = rows.length * this.cost.length + 1;
    const entries = new Float64Array(2 * room);
    const indices = new Int32Array(entries.buffer, 8 * room);
    let count = 0;
    rows.forEach((row, r) => {
      glpk._glp_set_row_bnds(lp, r + 1, row ? GLP.UP : GLP.FR, 0, row?.limit ?? 0);
      for (let i = 0; row && i < row.entries.length; i++) {
        entries[++count] = row.entries[i];
        indices[count] = r + 1;
        indices[room + count] = i + 1;
      }
    });
    const at = allocated(glpk._malloc(entries.byteLength));
    glpk.write(new Uint8Array(entries.buffer), at);
    glpk._glp_load_matrix(lp, count, at + 8 * room, at + 12 * room, at);
    glpk._free(at);
    glpk._glp_sort_matrix(lp);
  }

  /** The optimum, from the basis that the last solve left; null unless one is found in time. */
  simplex(method: 'PRIMAL' | 'DUALP', seconds: number): number[] | null {
    const { glpk, lp } = this;
    const steps = MOST_STEPS_EACH * (glpk._glp_get_num_rows(lp) + this.cost.length);
    const settings = allocated(glpk._get_glp_smcp(steps, GLP.MSG_OFF, 1000 * seconds, 0));
    glpk.write(Uint8Array.of(GLP[method]), settings + METHOD_OFFSET);
    const failed = glpk._glp_simplex(lp, settings);
    glpk._free(settings);
    if (failed || glpk._glp_get_status(lp) !== GLP.OPT) return null;
    return this.cost.map((_, i) => glpk._glp_get_col_prim(lp, i + 1));
  }

  /** A row's Lagrange multiplier after `simplex`, counting from 0. */
  multiplier(row: number): number {
    return Math.max(0, -this.glpk._glp_get_row_dual(this.lp, row + 1));
  }
}
