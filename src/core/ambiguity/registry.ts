import type { Model } from '../options.ts';
import type { SetContext } from './context.ts';
import { h1 } from './h1.ts';
import { h2 } from './h2.ts';
import { kl } from './kl.ts';
import { saa } from './saa.ts';
import type { PointSet } from './set.ts';
import { wasserstein } from './wasserstein.ts';

export const SETS: Record<Model, (context: SetContext) => PointSet> = { h1, h2, saa, kl, wasserstein };
