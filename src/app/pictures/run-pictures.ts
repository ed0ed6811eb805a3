import type { PictureName } from '../../files/lessons/pictures.ts';

/** The pictures of Solve and Dependent in their order, with their names in a menu, and the one number of products that some need. */
export const RUN_PICTURES = {
  solve: [
    ['bounds', 'The bounds'],
    ['adversary', 'The adversary'],
    ['profit', 'Profit by order', 1],
    ['law', 'The law of demand', 1],
    ['triangle', 'The sets’ shapes'],
    ['proof', 'The proof', 1],
    ['planner', 'The planner'],
    ['algorithm', 'The algorithm'],
    ['values', 'Promised and earned'],
    ['orders', 'The orders'],
    ['path', 'The planner’s path', 2],
    ['textbook', 'The textbook'],
    ['iterations', 'The iterations'],
    ['service', 'Service'],
    ['fillRate', 'What service costs'],
    ['model', 'The model as one program'],
  ],
  dependent: [
    ['boundMap', 'The planner’s bound'],
    ['adversary', 'The adversary'],
    ['bounds', 'The bounds'],
    ['algorithm', 'The algorithm'],
    ['iterations', 'The iterations'],
  ],
} as const satisfies Record<string, readonly (readonly [PictureName, string, number?])[]>;

export type RunView = keyof typeof RUN_PICTURES;

export const picturesFor = (view: RunView, products: number, days: number) =>
  (RUN_PICTURES[view] as readonly (typeof RUN_PICTURES)[RunView][number][]).filter(
    ([name, , only]) => (only ?? products) === products && (name !== 'triangle' || days === 3),
  );
