import type { ReactNode } from 'react';
import { adversaryLine } from './adversary-line.ts';
import { AdversaryCard, type AdversaryProps } from './AdversaryCard.tsx';

export const OneProductChart = (props: AdversaryProps): ReactNode => (
  <AdversaryCard {...props} drawLine={adversaryLine} />
);
