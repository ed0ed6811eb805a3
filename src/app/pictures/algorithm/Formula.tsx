import 'katex/dist/katex.min.css';
import type { ReactNode } from 'react';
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
