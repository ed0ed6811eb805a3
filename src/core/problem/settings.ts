import * as z from 'zod/mini';
import { finiteNumber, nonNegative, positive, whole } from '../checks.ts';

/** The settings that every problem has, and what their absence means. Stored files and links rely on these values. */
export const SETTINGS = {
  gamma1: 0.1,
  gamma2: 1.1,
  klRadius: 0.1,
  wassersteinRadius: 0.1,
  tolerance: 1e-4,
  maxIterations: 2000,
};

export const SETTING_RULES = {
  gamma1: z._default(nonNegative, SETTINGS.gamma1),
  gamma2: z._default(nonNegative, SETTINGS.gamma2),
  klRadius: z._default(nonNegative, SETTINGS.klRadius),
  wassersteinRadius: z._default(nonNegative, SETTINGS.wassersteinRadius),
  tolerance: z._default(positive, SETTINGS.tolerance),
  maxIterations: z._default(whole(1, Number.MAX_SAFE_INTEGER), SETTINGS.maxIterations),
};

export const RISK_RULES = {
  riskTolerance: z.nullable(
    finiteNumber('a number above 0 (or null, for risk-neutral)', (value) => value > 0),
  ),
  cvar: z.nullish(
    finiteNumber(
      'a level from 0 to below 1, such as 0.95 for the worst 5%',
      (value) => value >= 0 && value < 1,
    ),
  ),
};
