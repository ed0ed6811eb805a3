import type { Distribution } from '../distribution.ts';
import type { AmbiguitySet } from '../algorithm/types.ts';
import type { Model } from '../options.ts';
import type { SetContext } from './context.ts';
import { h1 } from './h1.ts';
import { h2 } from './h2.ts';

export const SETS = { h1, h2 } satisfies Record<Model, (context: SetContext) => AmbiguitySet<Distribution>>;
