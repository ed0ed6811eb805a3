import * as z from 'zod/mini';
import { finiteNumber, nonNegative, positive, whole } from '../checks.ts';
import { SETTINGS } from './settings.ts';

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
