import { type ReactNode, useMemo } from 'react';
import { finalOf } from '../../../core/experiments/assemble.ts';
import type { Program } from '../../../core/experiments/program.ts';
import { capitalised, formatCount, plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { whyNoCvxpy } from '../../../files/model/cvxpy/reach.ts';
import { writeCvxpy } from '../../../files/model/cvxpy/script.ts';
import { inPageWords } from '../../controls/wording.ts';
import { useJob } from '../../jobs/useJob.ts';
import { tell } from '../../kit/messages.ts';
import { saveFile } from '../../kit/save.ts';
import type { RunProps } from '../props.ts';
import { derivationOf } from './derivation.ts';
import { Formula, slotsOf } from './Formula.tsx';
import { latexOfModel, notebookOf, SYMBOLS } from './written-model.ts';

/** The program waits for input to pause, so that a drag has the workers to itself. */
const REST_MS = 100;

function copyAsLatex(latex: string): void {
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

function whyNoDownload(program: Program, { trace, run }: RunProps): string | undefined {
  const refusal = whyNoCvxpy(program);
  if (refusal) return inPageWords(refusal, trace.scenario);
  return run.end && !finalOf(run) ? 'There is no answer for a script to reproduce.' : undefined;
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
  const refusal = program && whyNoDownload(program, props);
  const canDownload = program && !stale && run.end && !refusal;

  function download(name: string, write: (program: Program) => string): void {
    if (canDownload) saveFile(name, new Blob([write(program)]));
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
          {SYMBOLS}
          {infoOf(model).ellipsoid === 'days' &&
            ` ${infoOf(model).name}’s worst day is the same under every attitude.`}
        </span>
      </p>
      <div className="row">
        <button onClick={() => copyAsLatex(latexOfModel(trace, model))}>Copy as LaTeX</button>
        <button disabled={!canDownload} onClick={() => download('newsvendor.py', writeCvxpy)}>
          Download as Python
        </button>
        <button
          disabled={!canDownload}
          onClick={() => download('newsvendor.ipynb', (one) => notebookOf(one, trace, model))}
        >
          Download as notebook
        </button>
      </div>
      <p className="meaning">
        {refusal ?? 'The script and the Jupyter notebook solve the whole problem in CVXPY.'}
      </p>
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
