import { type ComponentType, lazy } from 'react';
import SolveView from '../solve/SolveView.tsx';
import type { View } from '../state/options.ts';

/** Only the first view is in the first download. */
export const PAGES: Record<View, { name: string; Page: ComponentType }> = {
  solve: { name: 'Solve', Page: SolveView },
  figures: { name: 'Figures', Page: lazy(() => import('../figures/FiguresView.tsx')) },
  explore: { name: 'Explore', Page: lazy(() => import('../explore/ExploreView.tsx')) },
};
