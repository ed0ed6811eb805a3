import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatShort, plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import type { LessonStep } from '../../../files/lessons/lesson.ts';
import type { PictureName } from '../../../files/pictures.ts';
import type { Setup, Setups } from '../../../files/lessons/setups.ts';
import { Placeholder } from '../../charts/Placeholder.tsx';
import type { Axes } from '../../charts/spec.ts';
import { TwinContext } from '../../charts/surroundings.ts';
import { labelOf } from '../../controls/wording.ts';
import { StepPicture } from './StepPicture.tsx';

/** How the pictures before and after the answer differ, for their titles. */
function contrast({ then, at, revealAt }: LessonStep, setups: Setups): [string, string] {
  const [first] = then;
  const [field] = first?.value ?? [];
  const words = (setup: Setup, position: number | null): string => {
    if (!field) return position === null ? 'at the end' : `k = ${Math.floor(position / 2) + 1}`;
    if (field === 'method') return setup.method;
    if (field === 'shift')
      return setup.shift?.mean ? `demand shifts by ${formatShort(100 * setup.shift.mean)}%` : 'no shift';
    if (field === 'support') return setup.scenario.support === 'any' ? 'any demand' : 'past days';
    if (field === 'models') return setup.models.map((model) => infoOf(model).name).join(', ');
    if (field === 'riskTolerance' && setup.scenario.riskTolerance === null) return 'risk-neutral';
    if (field === 'gridPoints' && setup.scenario.gridPoints === null) return 'all orders';
    if (field === 'products') return plural(setup.scenario.products.length, 'product');
    const value = (field.match(/\w+/g) ?? []).reduce<unknown>(
      (part, key) => (part as Record<string, unknown> | undefined)?.[key],
      setup.scenario,
    );
    const label =
      labelOf(field, setup.scenario)?.replace(/ of .*/, setup.scenario.products.length === 1 ? '' : '$&') ??
      field;
    return typeof value === 'object' && value !== null
      ? setup === setups.before
        ? 'before'
        : 'after'
      : `${label} ${typeof value === 'number' ? formatShort(value) : String(value ?? 'none')}`;
  };
  return [words(setups.before, at), words(setups.after, revealAt)];
}

interface Props {
  step: LessonStep;
  setups: Setups;
  revealed: boolean;
  withSolver: boolean;
}

/** A step's pictures, before the answer and after it. */
export function StepPictures({ step, setups, revealed, withSolver }: Props): ReactNode {
  const [axes, setAxes] = useState<Record<string, Axes>>({});
  const suffixes = contrast(step, setups);
  const revealedRef = useRef<HTMLDivElement>(null);
  // On a phone the answer's picture would be below the screen.
  useEffect(() => {
    if (revealed && matchMedia('(max-width: 1050px)').matches)
      revealedRef.current?.scrollIntoView({ block: 'nearest' });
  }, [revealed]);
  const side = (names: PictureName[], which: 0 | 1): ReactNode =>
    names.map((name, i) => {
      const paired = revealed && step.show.includes(name) && step.reveal.includes(name);
      const twin = {
        suffix: paired || (revealed && step.then.length > 0) ? suffixes[which] : '',
        other: paired ? axes[`${1 - which} ${name}`] : undefined,
        report: (own: Axes) => setAxes((all) => ({ ...all, [`${which} ${name}`]: own })),
      };
      return (
        <div
          className={which === 1 ? 'slot revealed' : 'slot'}
          key={`${which} ${name}`}
          ref={which === 1 && i === 0 ? revealedRef : undefined}
        >
          <TwinContext value={twin}>
            <StepPicture
              name={name}
              step={step}
              withSolver={withSolver}
              setup={[setups.before, setups.after][which]}
              position={[step.at, step.revealAt][which]}
            />
          </TwinContext>
        </div>
      );
    });

  return (
    <div className="charts">
      {side(step.show, 0)}
      {revealed
        ? side(step.reveal, 1)
        : step.reveal.length > 0 && <Placeholder title="What the solver finds">Answer first.</Placeholder>}
    </div>
  );
}
