import type { ReactNode } from 'react';
import { judgeClaims } from '../../../core/experiments/claims.ts';
import type { Measure } from '../../../core/experiments/figures.ts';
import { Chart } from '../../charts/Chart.tsx';
import type { FigureProps } from '../props.ts';
import { countFigure, sizeFigure } from './figure-charts.ts';
import { PaperTable } from './PaperTable.tsx';

type Figure = (props: FigureProps) => ReactNode;

const againstCount =
  (measure: Measure): Figure =>
  ({ plan, data, published }) => (
    <Chart spec={countFigure(plan, data, measure, published, judgeClaims(data)[measure].evidence)} />
  );

export const Figure1 = againstCount('seconds');
export const Figure2 = againstCount('iterations');
export const Figure3 = againstCount('value');
export const Figure4: Figure = ({ plan, data }) => <Chart spec={sizeFigure(plan, data, 'h1')} />;
export const Figure5: Figure = ({ plan, data }) => <Chart spec={sizeFigure(plan, data, 'h2')} />;
export const Table3: Figure = (props) => <PaperTable {...props} model="h1" />;
export const Table4: Figure = (props) => <PaperTable {...props} model="h2" />;
