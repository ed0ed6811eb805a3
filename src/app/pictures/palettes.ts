import { interpolateOranges, interpolateRdPu, interpolateViridis } from 'd3-scale-chromatic';
import { linspace } from '../../core/numerics/dense.ts';

/** The colours of heat maps. Only pictures that load on demand may import this, as the first view has no room for it. */

export const DARK_TO_BRIGHT = linspace(0, 1, 11).map(interpolateViridis);

/** These carry on from the ends of that palette: from its yellow to red, and from pink to its purple. */
export const ABOVE_BRIGHT = linspace(0.45, 0.9, 3).map(interpolateOranges);
export const BELOW_DARK = linspace(0.25, 0.7, 3).map(interpolateRdPu);
