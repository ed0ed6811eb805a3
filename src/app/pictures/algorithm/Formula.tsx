import 'katex/dist/katex.min.css';
import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatShort } from '../../../core/format.ts';
import { weightsOf } from '../../../core/newsvendor/demand.ts';
import type { Model } from '../../../core/options.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import formulas from './formulas.tex.json';

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export type FormulaName = keyof typeof formulas;

/** A formula typeset by the build, with `values` put in for its @name@ slots. */
export function Formula({
  name,
  values = {},
}: {
  name: FormulaName;
  values?: Record<string, string>;
}): ReactNode {
  const html = formulas[name].replace(/@(\w+)@/g, (_, slot: string) => escapeHtml(values[slot] ?? '?'));
  return <span className="formula" dangerouslySetInnerHTML={{ __html: html }} />;
}

/** The same as LaTeX, which KaTeX keeps beside what it has typeset. */
export function texOf(name: FormulaName, values: Record<string, string>): string {
  const source =
    new DOMParser().parseFromString(formulas[name], 'text/html').querySelector('annotation')?.textContent ??
    '';
  return source.replace(/@(\w+)@/g, (_, slot: string) => values[slot].replaceAll('−', '-'));
}

/** A run's settings, for the slots. */
export function slotsOf({ scenario, instance }: Trace): Record<string, string> {
  const {
    gamma1,
    gamma2,
    klRadius,
    wassersteinRadius,
    chi2Radius,
    tvRadius,
    wassersteinOrder: order = 1,
  } = scenario;
  const settings = {
    ...{ gamma1, gamma2, klRadius, wassersteinRadius, chi2Radius, tvRadius, order },
    alpha: scenario.stockEffect,
    rho: attitudeOf(scenario).rho ?? 0,
    tail: 1 - (scenario.cvar ?? 0),
    least: Math.min(gamma1, gamma2),
    rootGamma1: Math.sqrt(gamma1),
    transport: wassersteinRadius ** order,
    rows: instance.dataRows,
  };
  return Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, formatShort(value)]));
}

export const setFormula = ({ scenario }: Trace, model: Model): FormulaName =>
  weightsOf(scenario) && (model === 'saa' || model === 'kl') ? `${model}Weighted` : model;
