import type { ComponentType } from 'react';
import type { View } from '../state/options.ts';

export const VIEW_NAMES: Record<View, string> = {
  solve: 'Solve',
  figures: 'Figures',
  explore: 'Explore',
  dependent: 'Dependent',
  compare: 'Compare',
  lessons: 'Lessons',
};

/** Only Solve is in the first download. */
export const LOADERS: Record<Exclude<View, 'solve'>, () => Promise<{ default: ComponentType }>> = {
  figures: () => import('../figures/FiguresView.tsx'),
  explore: () => import('../explore/ExploreView.tsx'),
  dependent: () => import('../dependent/DependentView.tsx'),
  compare: () => import('../compare/CompareView.tsx'),
  lessons: () => import('../lessons/LessonsView.tsx'),
};
