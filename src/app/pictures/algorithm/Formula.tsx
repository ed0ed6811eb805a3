import 'katex/dist/katex.min.css';
import type { ReactNode } from 'react';
import typeset from 'virtual:typeset';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatShort } from '../../../core/format.ts';
import { infoOf, type Model } from '../../../core/models.ts';
import { weightsOf } from '../../../core/newsvendor/demand.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { lookOf } from '../../controls/models.ts';
import type { Tex } from '../../kit/tex.ts';

type Slots = Record<string, string>;

const SLOT = /@(\w+)@/g;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A formula typeset by the build, with `values` put in for its @name@ slots. */
export function Formula({ of, values = {} }: { of: Tex; values?: Slots }): ReactNode {
  const html = typeset[of].replace(SLOT, (_, slot: string) => escapeHtml(values[slot] ?? '?'));
  return <span className="formula" dangerouslySetInnerHTML={{ __html: html }} />;
}

/** The same as LaTeX. */
export const latexOf = (formula: Tex, values: Slots): string =>
  formula.replace(SLOT, (_, slot: string) => values[slot].replaceAll('−', '-'));

/** A run's settings, for the slots. */
export function slotsOf({ scenario, instance }: Trace, model: Model): Slots {
  const numbers = {
    ...Object.fromEntries(infoOf(model).radii.map((radius) => [radius, scenario[radius]])),
    ...lookOf(model).formulas.slots?.(scenario),
    alpha: scenario.stockEffect,
    rho: attitudeOf(scenario).rho ?? 0,
    tail: 1 - (scenario.cvar ?? 0),
    rows: instance.dataRows,
  };
  return Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, formatShort(value)]));
}

export function setFormula({ scenario }: Trace, model: Model): Tex {
  const { set, weightedSet = set } = lookOf(model).formulas;
  return weightsOf(scenario) ? weightedSet : set;
}
