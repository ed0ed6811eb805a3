import { LAW_SETTINGS } from '../../settings/demand-settings.ts';

/** The numbers that a law can take. Each law uses some of them. */
export type LawParameter = keyof typeof LAW_SETTINGS;
export const LAW_PARAMETERS = Object.keys(LAW_SETTINGS) as LawParameter[];
export type LawValues = Record<LawParameter, number>;

export interface MeanAndSd {
  mean: number;
  /** It can be infinite. */
  sd: number;
}

/** One product's true demand. */
export interface Marginal extends MeanAndSd {
  /** The least demand at which the distribution function reaches p, for p in (0, 1]. */
  quantile(p: number): number;
  cdf(x: number): number;
  /** E(x − ξ)₊ */
  leftover(x: number): number;
  /** The law as it is drawn, if that differs. */
  drawn?: Marginal;
  /** The values that a discrete law takes, rising, and their probabilities. */
  atoms?: { values: Float64Array; weights: Float64Array };
}

export interface Law<Key extends LawParameter = LawParameter> {
  label: string;
  parameters: readonly Key[];
  moments(values: Pick<LawValues, Key>): MeanAndSd;
  /** The member of the law with this mean and, as nearly as it allows, this spread. */
  like(moments: MeanAndSd): Partial<LawValues>;
  /** The member whose mean is `growth` times as large, and its spread for that mean `widening` times, if `like` would lose its shape. */
  shifted?(values: Pick<LawValues, Key>, growth: number, widening: number): Partial<LawValues> | undefined;
  marginal(values: Pick<LawValues, Key>): Marginal;
  /** The demand with the same rank as a standard normal draw, if there is a shorter way than the quantile function. */
  fromNormal?(values: Pick<LawValues, Key>): (draw: number) => number;
  /** What is wrong with values that are each fine alone. */
  fault?(values: Pick<LawValues, Key>): [Key, string] | null;
}
