import { type ReactNode, useMemo } from 'react';
import { finalOf } from '../../../core/experiments/assemble.ts';
import { capitalised, formatCount, plural } from '../../../core/format.ts';
import { buildProblem } from '../../../core/newsvendor/problem.ts';
import type { Model } from '../../../core/options.ts';
import { programOf } from '../../../files/model/program.ts';
import { writeScript } from '../../../files/model/script.ts';
import { inPageWords } from '../../controls/wording.ts';
import { tell } from '../../kit/messages.ts';
import { saveFile } from '../../kit/save.ts';
import { styleOf } from '../models.ts';
import type { RunProps } from '../props.ts';
import { Formula, type FormulaName, setFormula, slotsOf, texOf } from './Formula.tsx';

const DUALS: Record<Model, string> = {
  saa: '',
  h2: 't',
  h1: 'r, q and Q',
  wasserstein: 'λ and s',
  tv: 'λ, s and t',
  kl: 'λ',
  chi2: 'η and s',
};

/** An objective, and what it is subject to. */
type Step = { title: string; objective: FormulaName[]; rows: FormulaName[] };

function Steps({ trace, run }: RunProps): ReactNode {
  const { model, end } = run;
  const { scenario } = trace;
  const program = useMemo(() => programOf(buildProblem(scenario, false), model), [scenario, model]);
  const { kind, variables, rows, atOrder, refusal, problem } = program;
  const values = slotsOf(trace);
  const attitude = problem.attitude.kind;
  const dual: Omit<Step, 'title'> = {
    objective: [`${model}Dual`],
    rows: model === 'saa' ? [] : [`${model}Rows`],
  };
  const every = rows === Infinity ? 'every demand j in the box' : 'every day j';
  const steps: Step[] = [
    {
      title: 'The planner against the adversary.',
      objective: [attitude === 'cvar' ? 'minMaxTail' : 'minMax'],
      rows: [setFormula(trace, model), attitude],
    },
    model === 'saa'
      ? { title: 'There is no adversary, so the inner problem is a sum.', ...dual }
      : {
          title: `For a fixed order, the inner maximum equals its dual: a minimum over ${DUALS[model]}, with a row for ${every}.`,
          ...dual,
          objective: ['least', ...dual.objective],
        },
    {
      title: `Two minima are one. It runs over the order and the losses y too.`,
      objective: ['least', ...dual.objective],
      rows: [...dual.rows, `${model === 'h2' ? 'average' : attitude}Rows`, 'lossRows'],
    },
  ];

  function copy(): void {
    const tex = (names: FormulaName[]): string[] => names.map((name) => texOf(name, values));
    const latex = steps
      .map(
        (step) =>
          `\\begin{gather*}\n${[tex(step.objective).join('\\ '), ...tex(step.rows)].join(' \\\\\n')}\n\\end{gather*}\n`,
      )
      .join('\n');
    (navigator.clipboard?.writeText(latex) ?? Promise.reject()).then(
      () => tell({ text: 'The three steps are copied as LaTeX. They need the package amsmath.' }),
      () => saveFile('model.tex', new Blob([latex])),
    );
  }
  const answer = end?.status === 'optimal' && finalOf(run);
  const why = refusal ?? (end && !answer ? 'There is no answer for a script to reproduce.' : undefined);
  return (
    <>
      <ol>
        {steps.map(({ title, objective, rows: limits }) => (
          <li key={title}>
            {title}
            {[objective, ...limits.map((name) => [name])].map((line, i) => (
              <p key={i} className={i > 0 ? 'limit' : undefined}>
                {line.map((name) => (
                  <span key={name}>
                    <Formula name={name} values={values} />{' '}
                  </span>
                ))}
              </p>
            ))}
          </li>
        ))}
      </ol>
      <p>
        <b>{capitalised(kind)} program:</b>{' '}
        {rows === Infinity
          ? 'infinitely many rows'
          : `${plural(variables, 'variable')} and ${formatCount(rows)} rows, besides bounds${program.set === 'h1' ? ' and cones' : ''}`}
        .{' '}
        <span className="meaning">
          L is a day’s loss, w its share of the past, and z its demand ξ in standard deviations. c, v, h and b
          are cost, price, salvage and penalty.
          {model === 'h2' && ' H2’s worst day is the same under every attitude.'}
        </span>
      </p>
      <div className="row">
        <button onClick={copy}>Copy as LaTeX</button>
        <button
          disabled={!answer || why !== undefined}
          onClick={() =>
            answer &&
            saveFile(
              'newsvendor.py',
              new Blob([writeScript(program, { order: answer.x, upper: answer.upper })]),
            )
          }
        >
          Download as Python
        </button>
      </div>
      <p className="meaning">
        {why
          ? inPageWords(why, scenario)
          : atOrder && `${atOrder}, so the script solves the adversary’s problem at our order.`}
      </p>
    </>
  );
}

/** From min-max to one program, as a course derives it. */
export function ModelPanel(props: RunProps): ReactNode {
  return (
    <section className="card algorithm program" aria-label="The model">
      <h2>The model as one program ({styleOf(props.run.model).label})</h2>
      {props.trace.instance.dependent ? (
        <p>With a stock effect the set follows the order, so the problem is no one convex program.</p>
      ) : (
        <Steps {...props} />
      )}
    </section>
  );
}
