import { forProduct, type GeneratedDemand, type PerProduct } from '../scenario.ts';
import { type Law, LAW_PARAMETERS, type LawParameter, type LawValues, type MeanAndSd } from './law.ts';
import { type LawName, LAWS } from './registry.ts';

/** One product's law of demand. Only the values that the law takes mean anything. */
export interface ProductLaw {
  kind: LawName;
  values: Partial<LawValues>;
}

export function lawOf(demand: GeneratedDemand, i: number): ProductLaw & { law: Law; values: LawValues } {
  const kind = forProduct(demand.kind, i);
  const values = LAWS[kind].parameters.map((key) => [key, forProduct(demand[key], i)]);
  return { kind, law: LAWS[kind], values: Object.fromEntries(values) as LawValues };
}

export function momentsOfLaw(demand: GeneratedDemand, i: number): MeanAndSd {
  const { law, values } = lawOf(demand, i);
  return law.moments(values);
}

/** The parameters that any of the laws takes. */
export const parametersOf = (kind: PerProduct<LawName>): LawParameter[] =>
  LAW_PARAMETERS.filter((key) => [kind].flat().some((name) => LAWS[name].parameters.includes(key)));

/** The same sampling from other laws, one per product. What all products share is written once. */
export function withLaws(
  { samples, correlation, seed }: GeneratedDemand,
  laws: ProductLaw[],
): GeneratedDemand {
  const brief = <Value>(all: Value[]): PerProduct<Value> =>
    all.every((one) => one === all[0]) ? all[0] : all;
  const kind = brief(laws.map((law) => law.kind));
  const values = parametersOf(kind).map((key) => [key, brief(laws.map((law) => law.values[key] ?? null))]);
  return { kind, samples, ...Object.fromEntries(values), correlation, seed };
}

export const lawsOf = (demand: GeneratedDemand, count: number): ReturnType<typeof lawOf>[] =>
  Array.from({ length: count }, (_, i) => lawOf(demand, i));
