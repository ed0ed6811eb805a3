import { contourSeries, pathChart, terrainOf } from '../../../src/app/pictures/planner/contours.ts';
import { plannerChart } from '../../../src/app/pictures/planner/planner.ts';
import { cutsAlong, sliceOf } from '../../../src/app/pictures/planner/slice.ts';
import { examplesOf, landscapeOf } from '../runs.ts';

async function planner({ trace, run, position }) {
  const slice = sliceOf(trace, run, 0, trace.instance.mean.length === 1 ? undefined : position);
  const landscape = await landscapeOf(slice);
  return plannerChart(slice, landscape, cutsAlong(slice, landscape), position);
}

async function path({ trace, run, position }) {
  const terrain = terrainOf(trace, run);
  return pathChart(terrain, contourSeries(terrain, await landscapeOf(terrain)), position);
}

export const EXAMPLES = {
  ...examplesOf(
    'planner',
    { one: ['end', 'waiting', 'midway', 'utility', 'profit', 'h2'], two: ['end', 'midway'], twelve: ['end'] },
    planner,
  ),
  ...examplesOf('path', { two: ['end', 'midway', 'utility'] }, path),
};
