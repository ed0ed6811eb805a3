import type { ReactNode } from 'react';
import { onDemand } from '../../kit/on-demand.tsx';
import type { HeldProps } from '../props.ts';
import { AdversaryCard, type AdversaryProps } from './AdversaryCard.tsx';

/** The opening screen has two products, so the picture of one is fetched when it is needed. */
const OneProductChart = onDemand(async () => (await import('./OneProductChart.tsx')).OneProductChart);

export function AdversaryChart(props: AdversaryProps): ReactNode {
  return props.trace.instance.mean.length === 1 ? (
    <OneProductChart {...props} />
  ) : (
    <AdversaryCard {...props} />
  );
}

export const SpreadChart = (props: HeldProps): ReactNode => <AdversaryChart {...props} spread />;
