import { descriptionOf, type PictureWith, suitsProducts } from '../../files/pictures.ts';

export type RunPicture = PictureWith<{ subject: 'run' | 'grid'; label: string }>;

export type RunView = 'solve' | 'dependent';

/** The order in which each view lays its pictures out. */
const LAYOUTS: Record<RunView, RunPicture[]> = {
  solve: [
    'bounds',
    'adversary',
    'profit',
    'law',
    'triangle',
    'proof',
    'planner',
    'algorithm',
    'values',
    'orders',
    'path',
    'textbook',
    'iterations',
    'service',
    'fillRate',
    'model',
  ],
  dependent: ['boundMap', 'adversary', 'bounds', 'algorithm', 'iterations'],
};

/** The pictures of one turn, from left to right: an answer gives a cut, and the cuts give the bounds. */
export const TURNS: RunPicture[] = ['adversary', 'planner', 'bounds'];

export const picturesFor = (view: RunView, products: number, days: number): RunPicture[] =>
  LAYOUTS[view].filter(
    (name) => suitsProducts(name, products) && (descriptionOf(name).days ?? days) === days,
  );
