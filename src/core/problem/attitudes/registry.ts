import type { RiskAttitude } from './attitude.ts';
import { average } from './average.ts';
import { cvar } from './cvar.ts';
import { exponential } from './exponential.ts';

/** The fields of a scenario, or of a convex problem, that choose the attitude. */
export interface RiskSettings {
  riskTolerance: number | null;
  cvar?: number | null;
}

/** The first that applies. */
export function attitudeOf(settings: RiskSettings): RiskAttitude {
  if (typeof settings.cvar === 'number') return cvar(settings.cvar);
  if (settings.riskTolerance !== null) return exponential(settings.riskTolerance);
  return average;
}
