import type { CSSProperties, ReactNode } from 'react';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { formatCount, formatNumber, formatSeconds } from '../../../core/format.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { styleOf } from '../models.ts';
import { formatOrder } from '../orders.ts';
import { momentOf } from '../playback/moment.ts';
import { formatUtility } from '../units.ts';

function Fact({ name, title, children }: { name: string; title: string; children: ReactNode }): ReactNode {
  return (
    <div title={title}>
      <dt>{name}</dt> <dd>{children}</dd>
    </div>
  );
}

interface Props {
  trace: Trace;
  run: Run;
  /** Replaces the plain note on an empty set. */
  whenEmpty?: ReactNode;
}

/** One model's answer in words. It shows the whole run, wherever the playback is. */
export function AnswerCard({ trace, run, whenEmpty }: Props): ReactNode {
  const { label, meaning, colour } = styleOf(run.model);
  const { end, steps } = run;
  const { best } = momentOf(run, null);
  const { rho, measure } = attitudeOf(trace.scenario);

  function body(): ReactNode {
    if (end?.status === 'empty-ambiguity-set') return whenEmpty ?? <p>{end.notes[0]}</p>;
    if (end?.status === 'bounds-crossed') return <p className="warning">{end.notes[0]}</p>;
    if (!best || best.upper === null) return <p>{end ? end.notes[0] : 'No order has been answered yet.'}</p>;
    const gap = Math.max(0, best.upper - (end?.lower ?? steps[steps.length - 1].lower));
    return (
      <>
        <p className="verdict">
          Order{' '}
          <b
            className="order"
            title={trace.scenario.products
              .map(({ name }, i) => `${name}: ${formatNumber(best.x[i])}`)
              .join('\n')}
          >
            {formatOrder(best.x)}
          </b>{' '}
          <br />
          for a {run.model === 'saa' ? 'sample' : 'guaranteed'} profit of{' '}
          <b className="profit">{formatNumber(-best.upper)}</b> <span className="meaning">({measure})</span>
        </p>
        <dl>
          {rho !== null && (
            <Fact
              name="Worst-case E U"
              title="The paper’s objective: the mean of exp(loss ÷ ρ). Lower is better."
            >
              {formatUtility(best.upper, rho)}
            </Fact>
          )}
          <Fact name="Gap" title="No order can guarantee more than this much extra profit.">
            {gap < 1e-9 * trace.stage.scale ? '≈ 0' : formatNumber(gap, 2)}
          </Fact>
          <Fact name="Iterations" title="Rounds of planner and adversary.">
            {formatCount(steps.length)}
          </Fact>
          {end && (
            <Fact name="Time" title="Spent solving this model.">
              {formatSeconds(end.seconds)}
            </Fact>
          )}
        </dl>
        {end?.status !== 'optimal' && (
          <p className="warning">
            {end ? end.notes[0] : 'Not converged yet: this is the best order so far.'}
          </p>
        )}
      </>
    );
  }

  return (
    <section
      className="card answer"
      aria-label={`${label} answer`}
      style={{ '--model': colour } as CSSProperties}
    >
      <h2>
        {label} <span className="meaning">{meaning}</span>
      </h2>
      {body()}
    </section>
  );
}
