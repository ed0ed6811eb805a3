import { type ReactNode, useMemo } from 'react';
import { massesOf } from '../../core/distribution.ts';
import { infoOf, MODELS } from '../../core/models.ts';
import { demandRows, weightsOf } from '../../core/newsvendor/demand.ts';
import type { MeanAndSd } from '../../core/newsvendor/laws/law.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { dot, sum } from '../../core/numerics/dense.ts';
import type { Radius } from '../../core/settings/scenario-settings.ts';
import { useWorkspace } from '../state/store.ts';
import type { ChoiceKey } from './differences.ts';
import { RADIUS_WORDS } from './models.ts';
import { PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';
import { SettingChoice } from './SettingControl.tsx';

/** The first product's mean and standard deviation, as the models see them. */
function firstProduct(demand: FullScenario['demand'], moments: FullScenario['moments']): MeanAndSd {
  const rows = demandRows({ demand, products: [] }, 1).map(([first]) => [first]);
  const masses = massesOf(rows.length, weightsOf({ demand }));
  const mean = moments?.mean[0] ?? dot(masses, rows.flat()) / sum(masses);
  const variance =
    moments?.covariance[0][0] ??
    dot(
      masses,
      rows.map(([value]) => (value - mean) ** 2),
    ) / sum(masses);
  return { mean, sd: Math.sqrt(variance) };
}

/** A model's options stand under its main radius. */
const optionsWith = (field: Radius): ChoiceKey[] =>
  MODELS.map(infoOf).flatMap(({ radii, options = [] }) => (radii[0] === field ? options : []));

export function RadiusSlider({ field }: { field: Radius }): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const { demand, moments } = scenario;
  const first = useMemo(() => firstProduct(demand, moments), [demand, moments]);
  return (
    <>
      <ParameterSlider parameter={PARAMETERS[field]} likeliest={field === 'gamma1'} />
      <p className="meaning allowed">{RADIUS_WORDS[field](scenario, first)}</p>
      {optionsWith(field).map((option) => (
        <SettingChoice key={option} name={option} />
      ))}
    </>
  );
}
