import { FIRST_LESSON } from '../../state/options.ts';

export interface Part {
  /** A pack's lessons are one part, without a title. */
  title?: string;
  lessons: number[];
}

/**
 * Links name a lesson by the number of its file, so that never changes, whatever its place here.
 * No lesson may use a model or a symbol that only a later one introduces.
 */
export const OUR_PARTS: Part[] = [
  { title: 'The newsvendor', lessons: [FIRST_LESSON, 1, 14, 9] },
  { title: 'Robustness', lessons: [2, 7, 5, 8, 12, 13] },
  { title: 'The algorithm', lessons: [3, 4, 6] },
  { title: 'On your own', lessons: [10] },
];
