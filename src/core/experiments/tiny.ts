import { cellCount, type FullScenario } from '../newsvendor/scenario.ts';

/** In points × products. */
const MOST_CELLS = 750;

/** Whether a run is likely to end within a frame or two. */
export const isTiny = (scenario: FullScenario): boolean =>
  cellCount(scenario) <= MOST_CELLS && scenario.support !== 'any';
