import { type ReactNode, useRef } from 'react';
import { formatShort } from '../../../core/format.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../../core/newsvendor/schema.ts';
import { inSentence, parameterAt } from '../../controls/parameters.ts';
import { Slider } from '../../kit/Slider.tsx';
import { type Turned, turnScenario } from './turned.ts';

interface Props {
  fields: string[];
  /** The scenario that the step's text speaks of. */
  scenario: FullScenario;
  moved: Turned;
  onTurn(turned: Turned): void;
}

function asWritten(field: string, scenario: FullScenario): string {
  const parameter = parameterAt(field, scenario);
  const value = parameter.get(scenario);
  const name = inSentence(parameter);
  return value === undefined ? `no ${name}` : `${name} = ${formatShort(value, 8)}`;
}

/** The sliders that a step hands the student, and the way back to the values of its text. */
export function StepSliders({ fields, scenario, moved, onTurn }: Props): ReactNode {
  const slidersRef = useRef<HTMLDivElement>(null);
  const shown = turnScenario(scenario, moved);
  const written = Object.keys(moved).map((field) => asWritten(field, scenario));

  function change(field: string, value: number): string | void {
    const turned = { ...moved, [field]: value };
    const [fault] = faultsOf(turnScenario(scenario, turned));
    if (fault) return fault.message;
    onTurn(turned);
  }

  function reset(): void {
    onTurn({});
    // The button is about to go, and would take the focus with it.
    slidersRef.current?.querySelector('input')?.focus();
  }

  return (
    <>
      <div className="knobs" ref={slidersRef}>
        {fields.map((field) => {
          const { label, meaning, integer, log, get, range } = parameterAt(field, scenario);
          return (
            <Slider
              key={field}
              {...{ label, meaning, integer, log }}
              value={get(shown)}
              range={range(scenario)}
              onChange={(value) => change(field, value)}
            />
          );
        })}
      </div>
      <div className={written.length > 0 ? 'row slider-note moved' : 'row slider-note'}>
        <span role="status">
          {written.length > 0
            ? `The grey text is about ${written.join(' and ')}, so it may not fit the pictures now.`
            : 'A slider changes the pictures, but not the question.'}
        </span>
        {written.length > 0 && (
          <button onClick={reset}>{written.length > 1 ? 'Reset the sliders' : 'Reset the slider'}</button>
        )}
      </div>
    </>
  );
}
