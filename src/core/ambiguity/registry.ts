import type { Model } from '../models.ts';
import { anyH1 } from './any/h1.ts';
import { anyH2 } from './any/h2.ts';
import type { OpenSet, Sampled, Space } from './any/space.ts';
import { anyWasserstein } from './any/wasserstein.ts';
import { chi2 } from './chi2.ts';
import type { SetContext } from './context.ts';
import { h1 } from './h1.ts';
import { h2 } from './h2.ts';
import { kl } from './kl.ts';
import { saa } from './saa.ts';
import type { PointSet } from './set.ts';
import { tv } from './tv.ts';
import { wasserstein } from './wasserstein.ts';

export const SETS: Record<Model, (context: SetContext) => PointSet> = {
  h1,
  h2,
  saa,
  kl,
  wasserstein,
  chi2,
  tv,
};

/** The sets that can use any point of a box. The others only reweight the rows. */
export const OPEN_SETS: Partial<Record<Model, (space: Space, sample: Sampled) => OpenSet>> = {
  h1: anyH1,
  h2: anyH2,
  wasserstein: anyWasserstein,
};
