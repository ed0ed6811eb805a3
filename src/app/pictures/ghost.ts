import { finalOf, type Trace } from '../../core/experiments/assemble.ts';
import { type ModelStyle, styleOf } from '../controls/models.ts';

export const GHOST_OPACITY = 0.4;

export interface GhostAnswer extends ModelStyle {
  order: number[];
  loss: number;
  /** The model's place among those of the present trace, from 0. */
  place: number;
}

/** A pinned run's answers, for the models that are still shown. */
export function ghostAnswers(ghost: Trace | undefined, { models }: Trace): GhostAnswer[] {
  return (ghost?.runs ?? []).flatMap((run) => {
    const { model } = run;
    const final = finalOf(run);
    const style = styleOf(model);
    return final && models.includes(model)
      ? [
          {
            ...style,
            label: `${style.label} pinned`,
            order: final.x,
            loss: final.upper,
            place: models.indexOf(model),
          },
        ]
      : [];
  });
}
