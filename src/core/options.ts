import { type Model, MODEL_INFO, MODELS } from './models.ts';

export { LIMITS } from './limits.ts';
export { type Method, METHODS } from './methods.ts';
export { type Model, MODELS } from './models.ts';
export type { Radius } from './settings/scenario-settings.ts';

const each = <Value>(get: (model: Model) => Value) =>
  Object.fromEntries(MODELS.map((model) => [model, get(model)])) as Record<Model, Value>;
export const MODEL_NAMES = each((model) => MODEL_INFO[model].name);
export const RADII = each((model) => [...MODEL_INFO[model].radii]);
