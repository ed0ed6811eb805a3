import { type MouseEvent, type ReactNode, useState } from 'react';
import { capitalised } from '../../../core/format.ts';
import type { ReadOutcome } from '../../../worker/reader.ts';
import { FirstLines } from './FirstLines.tsx';
import { firstOpenStep, INSTEAD, type Part, type Pointed, stepsFor, withAnswer } from './pointing.ts';

interface Props {
  outcome: ReadOutcome;
  pointed: Pointed;
  onChange(pointed: Pointed): void;
}

/** The second half of a double click would answer the next step too. */
function ignoreRepeats(event: MouseEvent): void {
  if (event.detail > 1) event.stopPropagation();
}

/** The file's first lines, in which the user clicks the date, the product and the quantity. */
export function ColumnPointer({ outcome, pointed, onChange }: Props): ReactNode {
  const { columns = [], contents = [] } = outcome;
  const [reopened, setReopened] = useState<Part>();
  const steps = stepsFor(pointed);
  // Once all are answered, the last stays open, so that other columns can be tried for it.
  const step =
    steps.find(({ part }) => part === reopened) ?? firstOpenStep(pointed) ?? steps[steps.length - 1];

  function answer(given: Pointed[Part]): void {
    setReopened(undefined);
    onChange(withAnswer(pointed, step.part, given));
  }
  const partOf = (name: string): Part | undefined =>
    steps.find(({ part }) => pointed[part]?.column === name)?.part;
  function pointAt(name: string): void {
    if (reopened || !partOf(name)) answer({ column: name });
  }
  function inWords(part: Part): string {
    const { column = '?', instead } = pointed[part] ?? {};
    return `${capitalised(part)}: ${instead ? INSTEAD[instead].toLowerCase() : column}`;
  }

  return (
    <div className="pointer" role="group" aria-label="Point at the columns" onClickCapture={ignoreRepeats}>
      <div className="row">
        {steps.map(({ part }) => (
          <button key={part} aria-pressed={part === step.part} onClick={() => setReopened(part)}>
            {inWords(part)}
          </button>
        ))}
      </div>
      <div className="row question">
        <b aria-live="polite">
          {pointed[step.part] ? `To change the ${step.part}, click another column.` : step.request}
        </b>
        {step.alternatives.map((instead, i) => (
          // Keyed by position, so that the keyboard's focus stays here from step to step.
          <button key={i} onClick={() => answer({ instead })}>
            {INSTEAD[instead]}
          </button>
        ))}
      </div>
      <FirstLines
        outcome={outcome}
        onColumn={(i) => pointAt(columns[i].name)}
        headingOf={({ name }, i) => ({
          className: partOf(name),
          heading: (
            <>
              <button aria-pressed={partOf(name) !== undefined} onClick={() => pointAt(name)}>
                {name}
              </button>
              <div className="meaning">{partOf(name) ?? contents[i]}</div>
            </>
          ),
        })}
      />
    </div>
  );
}
