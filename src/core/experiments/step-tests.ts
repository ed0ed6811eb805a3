import type { Model } from '../models.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { attitudeOf } from '../problem/attitudes/registry.ts';
import { type Estimate, freshDrawsOf } from './unseen.ts';

/** The order that a model's run tried in one of its steps, which are counted from 0. */
export interface Tried {
  model: Model;
  place: number;
  order: number[];
}

/** What the order of that step earns on fresh draws. */
export interface StepTest {
  model: Model;
  place: number;
  unseen: Estimate;
}

/** Tests orders on fresh draws. It yields nothing unless the scenario has a law to draw from. */
export function* stepTests({
  scenario,
  tried,
}: {
  scenario: FullScenario;
  tried: Tried[];
}): Generator<StepTest, void> {
  const fresh = freshDrawsOf(scenario);
  if (!fresh) return;
  for (const { model, place, order } of tried)
    yield { model, place, unseen: fresh.estimate(order, attitudeOf(scenario)) };
}
