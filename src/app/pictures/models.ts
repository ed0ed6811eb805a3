import { type Model, MODEL_NAMES } from '../../core/options.ts';
import type { Marker } from '../charts/spec.ts';

export interface ModelStyle {
  label: string;
  meaning: string;
  colour: string;
  marker: Marker;
  dash?: string;
}

const LOOKS: Record<Model, Omit<ModelStyle, 'label' | 'colour'>> = {
  h1: { meaning: 'any distribution near the sample’s moments', marker: 'circle' },
  h2: { meaning: 'only demand inside the ellipse', marker: 'square', dash: '3 1.6' },
  saa: { meaning: 'trusts the sample', marker: 'diamond', dash: '1 1' },
  kl: { meaning: 'reweights the sample', marker: 'triangle', dash: '5 1.2 1 1.2' },
  wasserstein: { meaning: 'moves the sample', marker: 'star', dash: '7 2' },
};

/** Each model keeps one colour, marker and dash everywhere. */
export const styleOf = (model: Model): ModelStyle => ({
  label: MODEL_NAMES[model],
  colour: `var(--${model})`,
  ...LOOKS[model],
});
