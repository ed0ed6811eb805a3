import { roundUp } from '../format.ts';
import { ANY_NUMBER, NON_NEGATIVE } from './rules.ts';
import { type Range, type Setting, twoDigits } from './setting.ts';

/** What the range of a product's slider can follow. */
export interface ProductMagnitudes {
  cost: number;
  price: number;
  salvage: number;
  minOrder?: number;
  maxOrder?: number;
  meanDemand: number;
  /** It takes a pass over the days, so it is found only on request. */
  largestDemand(): number;
}

export interface ProductSetting extends Setting<ProductMagnitudes> {
  /** Over its column in a table of products, if that has no room for the label. */
  heading?: string;
  /** What an empty field means: 0, or a limit that follows from the demand. Without this, the field must be given. */
  absent?: 'zero' | 'automatic';
}

const amplePrice = ({ cost, price }: ProductMagnitudes): number => twoDigits(2 * Math.max(price, cost)) || 1;

const ampleOrder = ({ minOrder = 0, meanDemand }: ProductMagnitudes): number =>
  minOrder + twoDigits(2 * meanDemand);

/** Money for each unit. Lessons can give these a slider. */
export const PRICE_SETTINGS = {
  cost: {
    label: 'Cost',
    rule: NON_NEGATIVE,
    group: 'Main',
    since: 1,
    slider: {
      meaning: 'per unit',
      range: ({ cost, price, salvage }): Range => [Math.max(0, salvage), Math.max(price, cost) || 1],
    },
  },
  price: {
    label: 'Price',
    rule: NON_NEGATIVE,
    group: 'Main',
    since: 1,
    slider: {
      meaning: 'per unit',
      range: (product): Range => [Math.max(product.cost, product.salvage), amplePrice(product)],
    },
  },
  salvage: {
    label: 'Salvage',
    rule: ANY_NUMBER,
    group: 'Main',
    since: 1,
    slider: {
      meaning: 'per unit',
      range: ({ cost, price, salvage }): Range => [Math.min(0, salvage), Math.min(cost, price)],
    },
  },
  penalty: {
    label: 'Penalty',
    rule: NON_NEGATIVE,
    absent: 'zero',
    group: 'Products',
    since: 2,
    slider: { meaning: 'per unit', range: (product): Range => [0, amplePrice(product)] },
  },
} satisfies Record<string, ProductSetting>;

export type PriceKey = keyof typeof PRICE_SETTINGS;
export const PRICE_KEYS = Object.keys(PRICE_SETTINGS) as PriceKey[];
/** Matches a field such as `products[1].cost`, and captures its place and its key. */
export const PRICE_FIELD = new RegExp(`^products\\[(\\d+)\\]\\.(${PRICE_KEYS.join('|')})$`);

/** The settings that each product has. */
export const PRODUCT_SETTINGS = {
  ...PRICE_SETTINGS,
  minOrder: {
    label: 'Least order',
    heading: 'Least',
    rule: NON_NEGATIVE,
    absent: 'zero',
    group: 'Products',
    since: 1,
    slider: {
      meaning: 'in units',
      range: (product): Range => [0, Math.min(product.maxOrder ?? Infinity, ampleOrder(product))],
    },
  },
  maxOrder: {
    label: 'Most order',
    heading: 'Most',
    rule: NON_NEGATIVE,
    absent: 'automatic',
    group: 'Products',
    since: 1,
    slider: { meaning: 'in units', range: (product): Range => [product.minOrder ?? 0, ampleOrder(product)] },
  },
  minDemand: { label: 'Least demand', rule: NON_NEGATIVE, absent: 'zero', group: 'Models', since: 3 },
  maxDemand: {
    label: 'Most demand',
    rule: NON_NEGATIVE,
    absent: 'automatic',
    group: 'Models',
    since: 3,
    slider: {
      meaning: 'that the adversary may use',
      range({ largestDemand }): Range {
        const largest = roundUp(largestDemand());
        return [largest, roundUp(4 * largest)];
      },
    },
  },
} satisfies Record<string, ProductSetting>;

export type ProductKey = keyof typeof PRODUCT_SETTINGS;
export const PRODUCT_KEYS = Object.keys(PRODUCT_SETTINGS) as ProductKey[];
