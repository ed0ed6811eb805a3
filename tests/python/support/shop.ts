/** Prices in the hundreds, at which the paper's ρ of 10 overflows a plain exponential. */
export const SHOP = {
  version: 1,
  products: [
    { name: 'Coat', cost: 110, price: 340, salvage: 20 },
    { name: 'Stove', cost: 600, price: 1450, salvage: -100 },
  ],
  demand: { kind: 'lognormal', mean: [120, 9], cv: 0.4, samples: 14 },
  riskTolerance: null,
  gamma1: 0.6,
  gamma2: 1.3,
  wassersteinRadius: 0.3,
};

/** Names that would be code, a formula, a line of the answer or an encoding error if they were not kept as text. */
export const NAMES = [
  'Café "x"\\\n"""; raise SystemExit(7) # {0}\nprofit: 1',
  "$\\frac$ or 5$ '''\u202e\u001b[31m γάλα 🥐",
];

export const NAMED_SHOP = {
  ...SHOP,
  products: SHOP.products.map((product, i) => ({ ...product, name: NAMES[i] })),
};
