import type { ComponentType, ReactNode } from 'react';
import type { PictureName, SubjectOf } from '../../files/pictures.ts';
import { onDemand } from '../kit/on-demand.tsx';
import { AdversaryChart, SpreadChart } from './adversary/AdversaryChart.tsx';
import { AllBoundsChart, BoundsChart, GapChart } from './algorithm/BoundsChart.tsx';
import { Answers } from './answers/Answers.tsx';
import type { PropsBySubject } from './props.ts';

/** For a picture that the opening page does not show, and so does not download. */
function later<Name extends string, Module extends Record<Name, (props: never) => ReactNode>>(
  load: () => Promise<Module>,
  name: Name,
) {
  type Props = Parameters<Module[Name]>[0] & object;
  return onDemand(async () => (await load())[name] as ComponentType<Props>);
}

const comparison = () => import('./answers/ComparisonCharts.tsx');
const demand = () => import('./demand/DemandCharts.tsx');
const textbook = () => import('./textbook/TextbookCharts.tsx');
const textbookPanels = () => import('./textbook/TextbookPanels.tsx');
const grid = () => import('./grid/GridCharts.tsx');
const holdout = () => import('./holdout/HoldoutCharts.tsx');
const radius = () => import('./radius/RadiusCharts.tsx');
const sweep = () => import('./sweep/SweepCharts.tsx');
const paper = () => import('./paper/PaperCharts.tsx');

/** Every described picture needs a component, which must make do with what its subject provides. */
type Components = { [Name in PictureName]: (props: PropsBySubject[SubjectOf<Name>]) => ReactNode };

/** What draws each picture of files/pictures.ts. */
export const PICTURES = {
  answers: Answers,
  values: later(comparison, 'ValuesChart'),
  orders: later(comparison, 'OrdersChart'),
  bounds: BoundsChart,
  allBounds: AllBoundsChart,
  gap: GapChart,
  algorithm: later(() => import('./algorithm/AlgorithmPanel.tsx'), 'AlgorithmPanel'),
  iterations: later(() => import('./algorithm/IterationTable.tsx'), 'IterationTable'),
  adversary: AdversaryChart,
  spread: SpreadChart,
  proof: later(() => import('./adversary/ProofChart.tsx'), 'ProofChart'),
  triangle: later(() => import('./adversary/TriangleChart.tsx'), 'TriangleChart'),
  planner: later(() => import('./planner/PlannerChart.tsx'), 'PlannerChart'),
  path: later(() => import('./planner/PathChart.tsx'), 'PathChart'),
  textbookCard: later(textbookPanels, 'TextbookCard'),
  textbook: later(textbookPanels, 'TextbookTable'),
  model: later(() => import('./algorithm/ModelPanel.tsx'), 'ModelPanel'),
  service: later(() => import('./service/ServicePanel.tsx'), 'ServicePanel'),
  fillRate: later(() => import('./service/FillRateChart.tsx'), 'FillRateChart'),
  profit: later(textbook, 'ProfitChart'),
  law: later(textbook, 'LawChart'),
  fractile: later(textbook, 'FractileChart'),
  history: later(demand, 'HistoryChart'),
  hindsight: later(demand, 'HindsightChart'),
  patchwork: later(grid, 'PatchworkChart'),
  boundMap: later(grid, 'BoundMapChart'),
  dependence: later(() => import('./grid/DependenceCard.tsx'), 'DependenceCard'),
  scores: later(() => import('./holdout/ScoreTable.tsx'), 'ScoreTable'),
  promised: later(holdout, 'PromiseChart'),
  tails: later(holdout, 'TailChart'),
  profits: later(holdout, 'DistributionChart'),
  everyOrder: later(holdout, 'EveryOrderChart'),
  kept: later(holdout, 'KeptChart'),
  radius: later(radius, 'CurveChart'),
  frontier: later(radius, 'FrontierChart'),
  sweepValues: later(sweep, 'SweepChart'),
  sweepOrders: later(sweep, 'SweepOrdersChart'),
  gammaMap: later(sweep, 'MapChart'),
  claims: later(() => import('./paper/Claims.tsx'), 'Claims'),
  figure1: later(paper, 'Figure1'),
  figure2: later(paper, 'Figure2'),
  figure3: later(paper, 'Figure3'),
  figure4: later(paper, 'Figure4'),
  figure5: later(paper, 'Figure5'),
  table3: later(paper, 'Table3'),
  table4: later(paper, 'Table4'),
} satisfies Components;
