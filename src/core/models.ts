import type { Radius, SET_SETTINGS } from './settings/scenario-settings.ts';
import type { KeysWith } from './settings/setting.ts';

/**
 * What each model is and can do. Other code asks about these capabilities, and never about a model's name.
 * The mathematics is in `ambiguity`, which the page's main thread does not load.
 */

/** Users meet the models in this order. Files, links, lessons and programs hold these keys, so they never change. */
export const MODELS = ['h1', 'h2', 'saa', 'kl', 'wasserstein', 'chi2', 'tv'] as const;
export type Model = (typeof MODELS)[number];

/** The sizes that a dual grows with. */
export interface DualSizes {
  /** The days that the set can use, and how many of them have a weight above 0. */
  days: number;
  weighted: number;
  /** The number of directions in which demand varies. */
  rank: number;
}

/** The dual of the adversary's problem, with which the whole model is one program. */
export interface Dual {
  kind: 'linear' | 'second-order cone' | 'semidefinite' | 'convex';
  /** What it has that no linear or semidefinite program has, in words. */
  needs?: string;
  size(sizes: DualSizes): { variables: number; rows: number };
  /** Which rows of weight 0 the adversary can use, if any: all, or those in the range of the covariance. */
  weightlessRows?: 'all' | 'inRange';
  /** The simpler model that the set becomes at these radii, if it does. */
  reducesTo?(radii: Record<Radius, number>, rank: number): Model | undefined;
}

export interface ModelInfo {
  name: string;
  /** The settings that size its set, the main one first. */
  radii: readonly Radius[];
  /** Its other settings. */
  options?: readonly KeysWith<typeof SET_SETTINGS, 'choices'>[];
  /** What its adversary does with the past days: it picks a few, changes their weights, or moves them elsewhere. */
  adversary: 'none' | 'picks' | 'reweights' | 'moves';
  /**
   * What γ₁ and γ₂ hold inside an ellipsoid. For the `mean`, γ₂ limits the spread as well. For every one of the `days`,
   * the worst case is a single day, and so is the same under every attitude to risk.
   */
  ellipsoid?: 'mean' | 'days';
  /** Given if the adversary can use any demand in a box. Its work doubles with each product, which limits their number. */
  anyDemand?: {
    mostProducts: number;
    /** How many times longer a solve then takes. */
    workFactor(products: number): number;
  };
  /** Given if the set can follow the order. It says how much one iteration of the search over all orders does. */
  followsOrder?: {
    /** Boxes, times the square of the number of products. */
    batch: number;
    /** Directions of the local search, times that square and the number of days. */
    pace: number;
  };
  /** Limits of its own on the rows, on the directions in which they vary, and on rows × 2ⁿ with any demand. */
  limits?: { rows?: number; directions?: number; anyDemandPaths?: number };
  /** How the work of a solve grows, if faster than days × products. A lesson's size is limited by it. */
  work?(days: number, products: number): number;
  /** Its place when several models are solved in turn, with the quickest first. Two models may share one. */
  turn: number;
  dual: Dual;
}

const DESCRIPTIONS = {
  h1: {
    name: 'H1',
    radii: ['gamma1', 'gamma2'],
    adversary: 'picks',
    ellipsoid: 'mean',
    anyDemand: { mostProducts: 6, workFactor: (products) => 2 ** (products + 1) },
    followsOrder: { batch: 240, pace: 2e6 },
    // Its Newton system grows with the fourth power of the directions.
    limits: { directions: 50 },
    work: (days, products) => days * products ** 2,
    turn: 7,
    dual: {
      kind: 'semidefinite',
      size: ({ days, rank }) => ({ variables: 1 + rank + (rank * (rank + 1)) / 2, rows: days }),
      reducesTo: ({ gamma2 }, rank) => (rank === 0 || gamma2 === 0 ? 'h2' : undefined),
    },
  },
  h2: {
    name: 'H2',
    radii: ['gamma1', 'gamma2'],
    adversary: 'picks',
    ellipsoid: 'days',
    anyDemand: { mostProducts: 14, workFactor: (products) => 1 + 2 ** products / 100 },
    followsOrder: { batch: 2400, pace: 2e7 },
    turn: 1,
    dual: { kind: 'linear', size: ({ days }) => ({ variables: 1, rows: days }) },
  },
  saa: {
    name: 'SAA',
    radii: [],
    adversary: 'none',
    turn: 2,
    dual: { kind: 'linear', size: () => ({ variables: 0, rows: 0 }) },
  },
  kl: {
    name: 'KL',
    radii: ['klRadius'],
    adversary: 'reweights',
    turn: 5,
    dual: { kind: 'convex', needs: 'exponentials', size: () => ({ variables: 1, rows: 0 }) },
  },
  wasserstein: {
    name: 'Wasserstein',
    radii: ['wassersteinRadius'],
    options: ['wassersteinOrder'],
    adversary: 'moves',
    anyDemand: { mostProducts: 6, workFactor: (products) => 2 ** (products + 1) },
    limits: { rows: 2_000, anyDemandPaths: 32_000 },
    work: (days) => days ** 2 / 20,
    turn: 6,
    dual: {
      kind: 'linear',
      size: ({ days, weighted }) => ({ variables: 1 + weighted, rows: weighted * days }),
      weightlessRows: 'inRange',
      reducesTo: ({ wassersteinRadius }) => (wassersteinRadius === 0 ? 'saa' : undefined),
    },
  },
  chi2: {
    name: 'χ²',
    radii: ['chi2Radius'],
    adversary: 'reweights',
    turn: 4,
    dual: {
      kind: 'second-order cone',
      needs: 'a square root of squares',
      size: ({ days }) => ({ variables: 1 + days, rows: days }),
    },
  },
  tv: {
    name: 'TV',
    radii: ['tvRadius'],
    adversary: 'reweights',
    turn: 3,
    dual: {
      kind: 'linear',
      size: ({ days, weighted }) => ({ variables: 2 + weighted, rows: 2 * weighted + days }),
      weightlessRows: 'all',
      reducesTo: ({ tvRadius }) => (tvRadius === 0 ? 'saa' : undefined),
    },
  },
} as const satisfies Record<Model, ModelInfo>;

/** Any model has every optional part in its type, and a model that is named has its own parts for certain. */
export const MODEL_INFO: { [Key in Model]: ModelInfo & (typeof DESCRIPTIONS)[Key] } = DESCRIPTIONS;

export type RadiusOf<Key extends Model> = (typeof DESCRIPTIONS)[Key]['radii'][number];

export const infoOf = (model: Model): ModelInfo => DESCRIPTIONS[model];

export const hasAdversary = (model: Model): boolean => infoOf(model).adversary !== 'none';

/** The models that can be used with a stock effect. */
export const FOLLOWING_MODELS = MODELS.filter((model) => infoOf(model).followsOrder);
