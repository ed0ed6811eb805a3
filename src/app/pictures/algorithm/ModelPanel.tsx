import { type ReactNode, useMemo } from 'react';
import { finalOf } from '../../../core/experiments/assemble.ts';
import type { Program } from '../../../core/experiments/program.ts';
import { capitalised, formatCount, plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { whyAtOrder, whyNoScript } from '../../../files/model/reach.ts';
import { writeScript } from '../../../files/model/script.ts';
import { inPageWords } from '../../controls/wording.ts';
import { useJob } from '../../jobs/useJob.ts';
import { tell } from '../../kit/messages.ts';
import { saveFile } from '../../kit/save.ts';
import type { Tex } from '../../kit/tex.ts';
import type { RunProps } from '../props.ts';
import { derivationOf, type DerivationStep } from './derivation.ts';
import { Formula, latexOf, slotsOf } from './Formula.tsx';

/** The program waits for input to pause, so that a drag has the workers to itself. */
const REST_MS = 100;

function copyAsLatex(steps: DerivationStep[], values: Record<string, string>): void {
  const filled = (formulas: Tex[]): string[] => formulas.map((formula) => latexOf(formula, values));
  const latex = steps
    .map(({ objective, rows }) => [filled(objective).join('\\ '), ...filled(rows)].join(' \\\\\n'))
    .map((lines) => `\\begin{gather*}\n${lines}\n\\end{gather*}\n`)
    .join('\n');
  (navigator.clipboard?.writeText(latex) ?? Promise.reject()).then(
    () => tell({ text: 'The three steps are copied as LaTeX. They need the package amsmath.' }),
    () => saveFile('model.tex', new Blob([latex])),
  );
}

function sizeInWords({ set, variables, rows }: Program): string {
  if (rows === Infinity) return 'infinitely many rows';
  const cones = infoOf(set).dual.kind === 'semidefinite' ? ' and cones' : '';
  return `${plural(variables, 'variable')} and ${formatCount(rows)} rows, besides bounds${cones}`;
}

function aboutScript(program: Program, { trace, run }: RunProps): string | undefined {
  const refusal = whyNoScript(program);
  if (refusal) return inPageWords(refusal, trace.scenario);
  if (run.end && run.end.status !== 'optimal') return 'There is no answer for a script to reproduce.';
  const atOrder = whyAtOrder(program);
  return atOrder && `${atOrder}, so the script solves the adversary’s problem at our order.`;
}

function Steps(props: RunProps): ReactNode {
  const { trace, run } = props;
  const { scenario } = trace;
  const { model } = run;
  const input = useMemo(() => ({ scenario, model }), [scenario, model]);
  const { output, stale } = useJob('program', input, REST_MS);
  const program = output?.result;
  const values = slotsOf(trace, model);
  const steps = derivationOf(trace, model);
  const answer = run.end?.status === 'optimal' && finalOf(run);
  const canDownload = program && !stale && answer && !whyNoScript(program);

  function download(): void {
    if (canDownload)
      saveFile('newsvendor.py', new Blob([writeScript(program, { order: answer.x, upper: answer.upper })]));
  }

  return (
    <>
      <ol>
        {steps.map(({ title, objective, rows }) => (
          <li key={title}>
            {title}
            {[objective, ...rows.map((row) => [row])].map((line, i) => (
              <p key={i} className={i > 0 ? 'limit' : undefined}>
                {line.map((formula) => (
                  <span key={formula}>
                    <Formula of={formula} values={values} />{' '}
                  </span>
                ))}
              </p>
            ))}
          </li>
        ))}
      </ol>
      <p>
        {program && (
          <span className={stale ? 'stale' : undefined}>
            <b>{capitalised(program.kind)} program:</b> {sizeInWords(program)}.{' '}
          </span>
        )}
        <span className="meaning">
          L is a day’s loss, w its share of the past, and z its demand ξ in standard deviations. c, v, h and b
          are cost, price, salvage and penalty.
          {infoOf(model).ellipsoid === 'days' &&
            ` ${infoOf(model).name}’s worst day is the same under every attitude.`}
        </span>
      </p>
      <div className="row">
        <button onClick={() => copyAsLatex(steps, values)}>Copy as LaTeX</button>
        <button disabled={!canDownload} onClick={download}>
          Download as Python
        </button>
      </div>
      <p className="meaning">{program && aboutScript(program, props)}</p>
    </>
  );
}

export function ModelPanel(props: RunProps): ReactNode {
  return (
    <section className="card algorithm program" aria-label="The model">
      <h2>The model as one program ({infoOf(props.run.model).name})</h2>
      {props.trace.instance.dependent ? (
        <p>With a stock effect the set follows the order, so the problem is no one convex program.</p>
      ) : (
        <Steps {...props} />
      )}
    </section>
  );
}
