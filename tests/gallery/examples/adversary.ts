import { adversaryLine } from '../../../src/app/pictures/adversary/adversary-line.ts';
import { AdversaryCard } from '../../../src/app/pictures/adversary/AdversaryCard.tsx';
import { ProofChart } from '../../../src/app/pictures/adversary/ProofChart.tsx';
import { sceneOf } from '../../../src/app/pictures/adversary/scene.ts';
import { modelsInTriangle, triangleChart } from '../../../src/app/pictures/adversary/triangle.ts';
import { runJob } from '../../unit/support/jobs.ts';
import { drawnBy } from '../drawn-by.ts';
import { EVERY_MODEL, examplesOf, MIDWAY, propsOf } from '../runs.ts';

/** The adversary as a view shows it. Which rims can be dragged depends on the model, so the snapshot holds them too. */
function adversary(props) {
  const scene = sceneOf(props.trace, props.run, props.position);
  const drawLine = props.trace.instance.mean.length === 1 ? adversaryLine : undefined;
  const { spec, handles, hint } = drawnBy(AdversaryCard, { ...props, scene, drawLine });
  return { ...spec, hint, handles: handles.map(({ label, at, text }) => ({ label, at, text })) };
}

async function triangle(props) {
  const { scenario } = props.trace;
  const models = modelsInTriangle(props.trace.models, scenario.support);
  return triangleChart(props, models, (await runJob('shapes', { scenario, models })).result);
}

const forEveryModel = (run, suffix = '', options = {}) =>
  Object.fromEntries(
    EVERY_MODEL.map((model) => [
      `adversary-${run}-${model}${suffix}`,
      async () => adversary(await propsOf(run, { model, ...options })),
    ]),
  );

export const EXAMPLES = {
  ...forEveryModel('one'),
  ...forEveryModel('two'),
  ...forEveryModel('one-any'),
  ...forEveryModel('two-any'),
  ...forEveryModel('one-any', '-midway', { position: MIDWAY }),
  ...forEveryModel('two-any', '-midway', { position: MIDWAY }),
  ...examplesOf(
    'adversary',
    {
      'one-pair': ['waiting', 'utility', 'tied'],
      'two-pair': ['waiting', 'utility'],
      twelve: ['end', 'h2'],
      'two-cvar': ['end'],
      'two-no-core': ['end'],
      'one-many-days': ['end', 'kl'],
      'two-many-days': ['end'],
      'one-grid': ['end', 'h2'],
      'two-grid': ['end', 'h2', 'midway'],
    },
    adversary,
  ),
  ...examplesOf('past-days', { one: ['end'] }, ({ trace }) => {
    const saa = trace.runs.find(({ model }) => model === 'saa');
    return adversaryLine({ ...sceneOf(trace, saa, null), exchange: undefined, pending: 'No order yet.' });
  }),
  ...examplesOf('spread', { one: ['end'], two: ['end'] }, (props) => adversary({ ...props, spread: true })),
  ...examplesOf('adversary-pinned', { two: ['end'] }, async (props) =>
    adversary({ ...props, ghost: (await propsOf('two-pinned')).trace }),
  ),
  ...examplesOf(
    'proof',
    { one: ['end', 'midway', 'utility'], 'one-any': ['end'] },
    (props) => drawnBy(ProofChart, props).spec,
  ),
  ...examplesOf('triangle', { 'three-days': ['end', 'midway'], 'three-days-any': ['end'] }, triangle),
};
