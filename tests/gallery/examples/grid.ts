import { boundMap } from '../../../src/app/pictures/grid/bound-map.ts';
import { boxLine, boxMap, surveyOf } from '../../../src/app/pictures/grid/box-charts.ts';
import { answerInFocus, knowledgeAfter } from '../../../src/app/pictures/grid/knowledge.ts';
import { gridLineOf, patchworkChart } from '../../../src/app/pictures/grid/patchwork.ts';
import { momentOf } from '../../../src/app/pictures/playback/moment.ts';
import { examplesOf, landscapeOf } from '../runs.ts';

const VARIANTS = ['end', 'midway', 'utility', 'profit'];

const patchwork =
  (options) =>
  async ({ trace, run, position }) => {
    const line = gridLineOf(trace, run, 0);
    return patchworkChart(line, await landscapeOf(line), position, options);
  };

function mapOfBounds(props) {
  const { grid } = props.trace.instance;
  const moment = momentOf(props.run, props.position);
  const knowledge = knowledgeAfter(grid, moment.answered);
  return boundMap(props, grid, knowledge, answerInFocus(knowledge.patches, moment));
}

const boxes =
  (chart, products) =>
  async ({ trace, run, position }) => {
    const survey = surveyOf(trace, run, products, trace.instance.region.lower);
    return chart(survey, await landscapeOf(survey), position);
  };

export const EXAMPLES = {
  ...examplesOf(
    'patchwork',
    { 'one-grid': [...VARIANTS, 'h2', 'waiting'], 'two-grid': ['end', 'midway'] },
    patchwork(),
  ),
  ...examplesOf(
    'patchwork-all',
    { 'one-grid': ['end', 'midway', 'profit'] },
    patchwork({ everyAnswer: true }),
  ),
  ...examplesOf('bound-map', { 'two-grid': [...VARIANTS, 'h2'] }, mapOfBounds),
  ...examplesOf('box-line', { 'one-boxes': [...VARIANTS, 'h2'] }, boxes(boxLine, [0])),
  ...examplesOf('box-map', { 'two-boxes': VARIANTS }, boxes(boxMap, [0, 1])),
};
