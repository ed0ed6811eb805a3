import type { Law } from './law.ts';
import { lognormal } from './lognormal.ts';
import { normal } from './normal.ts';
import { poisson } from './poisson.ts';
import { uniformLaw } from './uniform.ts';

const BY_NAME = { lognormal, normal, uniform: uniformLaw, poisson };

export type LawName = keyof typeof BY_NAME;
export const LAWS: Record<LawName, Law> = BY_NAME;
export const LAW_NAMES = Object.keys(LAWS) as LawName[];
