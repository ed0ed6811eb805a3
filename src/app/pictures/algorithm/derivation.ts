import type { Trace } from '../../../core/experiments/assemble.ts';
import { infoOf, type Model } from '../../../core/models.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { lookOf } from '../../controls/models.ts';
import type { Tex } from '../../kit/tex.ts';
import { setFormula } from './Formula.tsx';
import { FORMULAS } from './formulas.ts';

/** An objective, and what it is subject to. */
export interface DerivationStep {
  title: string;
  objective: Tex[];
  rows: Tex[];
}

/** From min-max to one program, as a course derives it. */
export function derivationOf(trace: Trace, model: Model): DerivationStep[] {
  const { dual } = lookOf(model).formulas;
  const { anyDemand, ellipsoid } = infoOf(model);
  const attitude = attitudeOf(trace.scenario).kind;
  const dualRows = dual.rows ? [dual.rows] : [];
  const every = anyDemand && trace.scenario.support === 'any' ? 'every demand j in the box' : 'every day j';
  return [
    {
      title: 'The planner against the adversary.',
      objective: [attitude === 'cvar' ? FORMULAS.minMaxTail : FORMULAS.minMax],
      rows: [setFormula(trace, model), FORMULAS[attitude]],
    },
    dual.over
      ? {
          title: `For a fixed order, the inner maximum equals its dual: a minimum over ${dual.over}, with a row for ${every}.`,
          objective: [FORMULAS.least, dual.objective],
          rows: dualRows,
        }
      : {
          title: 'There is no adversary, so the inner problem is a sum.',
          objective: [dual.objective],
          rows: [],
        },
    {
      title: 'Two minima are one. It runs over the order and the losses y too.',
      objective: [FORMULAS.least, dual.objective],
      rows: [...dualRows, FORMULAS[`${ellipsoid === 'days' ? 'average' : attitude}Rows`], FORMULAS.lossRows],
    },
  ];
}
