import type { ReactNode } from 'react';
import type { RunProps } from '../props.ts';
import { aboutPosition } from './sentences.ts';

/** A component of its own, so that its words are fetched only when someone plays a run. */
export const Narration = ({ trace, run, position }: RunProps): ReactNode =>
  aboutPosition(trace, run, position);
