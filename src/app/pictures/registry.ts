import type { ComponentType, ReactNode } from 'react';
import { onDemand } from '../kit/on-demand.tsx';
import { AdversaryChart } from './adversary/AdversaryChart.tsx';
import { AlgorithmPanel } from './algorithm/AlgorithmPanel.tsx';
import { BoundsChart, GapChart } from './algorithm/BoundsChart.tsx';
import { IterationTable } from './algorithm/IterationTable.tsx';
import { Answers } from './answers/Answers.tsx';
import { OrdersChart, ValuesChart } from './answers/ComparisonCharts.tsx';
import { PathChart } from './planner/PathChart.tsx';
import { PlannerChart } from './planner/PlannerChart.tsx';
import { TextbookCard, TextbookTable } from './textbook/TextbookPanels.tsx';

/** What must be computed for a picture: one trace, a hold-out fit, many such fits, a sweep, a γ map, the paper's figures or a table. */
export type Subject = 'run' | 'grid' | 'holdout' | 'promises' | 'sweep' | 'map' | 'paper' | 'table';

const now = <Props>(subject: Subject, Drawn: ComponentType<Props>) => ({ subject, Drawn });

/** For a picture that the opening page does not show, and so does not download. */
function later<Name extends string, Module extends Record<Name, (props: never) => ReactNode>>(
  subject: Subject,
  load: () => Promise<Module>,
  name: Name,
) {
  type Props = Parameters<Module[Name]>[0] & object;
  return now(
    subject,
    onDemand(async () => (await load())[name] as ComponentType<Props>),
  );
}

const demand = () => import('./demand/DemandCharts.tsx');
const textbook = () => import('./textbook/TextbookCharts.tsx');
const grid = () => import('./grid/GridCharts.tsx');
const holdout = () => import('./holdout/HoldoutCharts.tsx');
const sweep = () => import('./sweep/SweepCharts.tsx');
const paper = () => import('./paper/PaperCharts.tsx');

/** Every picture, by the name that views and lessons ask for. */
export const PICTURES = {
  answers: now('run', Answers),
  values: now('run', ValuesChart),
  orders: now('run', OrdersChart),
  bounds: now('run', BoundsChart),
  gap: now('run', GapChart),
  algorithm: now('run', AlgorithmPanel),
  iterations: now('run', IterationTable),
  adversary: now('run', AdversaryChart),
  planner: now('run', PlannerChart),
  path: now('run', PathChart),
  textbookCard: now('run', TextbookCard),
  textbook: now('run', TextbookTable),
  profit: later('run', textbook, 'ProfitChart'),
  law: later('run', textbook, 'LawChart'),
  sparkline: later('table', () => import('./demand/Sparkline.tsx'), 'Sparkline'),
  history: later('run', demand, 'HistoryChart'),
  hindsight: later('run', demand, 'HindsightChart'),
  patchwork: later('grid', grid, 'PatchworkChart'),
  boundMap: later('grid', grid, 'BoundMapChart'),
  dependence: later('grid', () => import('./grid/DependenceCard.tsx'), 'DependenceCard'),
  scores: later('holdout', () => import('./holdout/ScoreTable.tsx'), 'ScoreTable'),
  promised: later('holdout', holdout, 'PromiseChart'),
  tails: later('holdout', holdout, 'TailChart'),
  profits: later('holdout', holdout, 'DistributionChart'),
  everyOrder: later('holdout', holdout, 'EveryOrderChart'),
  kept: later('promises', holdout, 'KeptChart'),
  sweepValues: later('sweep', sweep, 'SweepValuesChart'),
  sweepOrders: later('sweep', sweep, 'SweepOrdersChart'),
  gammaMap: later('map', sweep, 'GammaMapChart'),
  claims: later('paper', () => import('./paper/Claims.tsx'), 'Claims'),
  figure1: later('paper', paper, 'Figure1'),
  figure2: later('paper', paper, 'Figure2'),
  figure3: later('paper', paper, 'Figure3'),
  figure4: later('paper', paper, 'Figure4'),
  figure5: later('paper', paper, 'Figure5'),
  table3: later('paper', paper, 'Table3'),
  table4: later('paper', paper, 'Table4'),
};

export type PictureName = keyof typeof PICTURES;
