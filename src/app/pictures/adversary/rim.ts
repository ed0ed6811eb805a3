import { linspace } from '../../../core/numerics/dense.ts';
import { infoOf } from '../../../core/models.ts';
import type { Axis, Handle, Point } from '../../charts/spec.ts';
import { edit } from '../../state/store.ts';
import { ellipse, type Pair, radiusAt } from './ellipse.ts';
import { limitOf, roundTo, type Scene } from './scene.ts';

/** That of the sliders, whose stops are solved ahead. */
const STEP = 0.01;

/** The edge of a model's limit, which sets γ. With one product it is two upright lines, clear of the days on the axis. */
export function rimHandle(
  scene: Scene,
  name: 'gamma1' | 'gamma2',
  pair: Pair,
  { domain: [base, top] }: Axis,
): Handle {
  const { scenario, instance } = scene.trace;
  const gamma = name === 'gamma1' ? (limitOf(scene)?.gamma ?? 0) : scenario.gamma2;
  const limitsDays = infoOf(scene.model).ellipsoid === 'days';
  const flat = instance.mean.length === 1;
  const reach = Math.sqrt(gamma * instance.covariance[0][0]);
  const points = flat
    ? [reach, -reach].flatMap((side) =>
        linspace(0.1, 1, 61).map((share): Point => [scene.centre[0] + side, base + share * (top - base)]),
      )
    : ellipse(scene, pair, gamma);
  // H2's rim is the lesser of the two, so γ₁ moves it no further than γ₂.
  const set = (change: (from: number) => number): void =>
    edit((draft) => {
      const most = limitsDays ? draft.gamma2 : Infinity;
      return {
        ...draft,
        [name]: Math.max(0, Math.min(most, roundTo(change(Math.min(most, draft[name])), STEP))),
      };
    });
  const [more, less] = [STEP, -STEP].map((step) => () => set((from) => from + step));
  return {
    label: `Rim of the limit on ${name === 'gamma2' ? 'the spread' : limitsDays ? 'every day' : 'the mean'}: drag it, or use the arrow keys`,
    look: 'knob',
    panel: 'both',
    at: points[flat ? 29 : 8],
    text: `${name === 'gamma1' ? 'γ₁' : 'γ₂'} = ${gamma}`,
    step: [0, 0],
    holds: { xs: points.map(([x]) => x), ys: points.map(([, y]) => y) },
    keys: { ArrowRight: more, ArrowUp: more, ArrowLeft: less, ArrowDown: less },
    onMove: (at) => set((from) => radiusAt(scene, pair, at) ?? from),
  };
}
