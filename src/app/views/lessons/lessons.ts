import { PRESETS } from '../../controls/presets.ts';
import { newsvendor } from './1-newsvendor.ts';
import { gammas } from './2-gammas.ts';
import { bounds } from './3-bounds.ts';
import { tables } from './4-tables.ts';
import { h2 } from './5-h2.ts';
import { dependence } from './6-dependence.ts';

export const LESSONS = [newsvendor, gammas, bounds, tables, h2, dependence].map((steps, i) => ({
  title: PRESETS[i].title,
  steps,
}));
