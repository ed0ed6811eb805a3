import { type CSSProperties, type ReactNode, use } from 'react';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { isLaw } from '../../../core/experiments/split.ts';
import { formatCount, formatNumber, formatSeconds } from '../../../core/format.ts';
import { textsOf } from '../../../core/problem/note.ts';
import { styleOf } from '../../controls/models.ts';
import { inPageWords } from '../../controls/wording.ts';
import { DetailContext } from '../../kit/display.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { knownAmounts, triedAmounts } from '../orders.ts';
import { momentOf } from '../playback/moment.ts';
import { unitsOf } from '../units.ts';
import { Orders } from './Orders.tsx';
import { OnFreshDraws, OnHeldOutDays } from './Unseen.tsx';

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt>
        <Glossed>{name}</Glossed>
      </dt>{' '}
      <dd>{children}</dd>
    </div>
  );
}

interface Props {
  trace: Trace;
  run: Run;
  position: number | null;
  /** Replaces the plain note on an empty set. */
  whenEmpty?: ReactNode;
}

/** One model's answer in words, as it stands at the playback position. */
export function AnswerCard({ trace, run, position, whenEmpty }: Props): ReactNode {
  const { label, meaning, colour } = styleOf(run.model);
  const { end } = run;
  const { answer: best, moved, answered, finished } = momentOf(run, position);
  const { scenario, instance } = trace;
  const names = scenario.products.map(({ name }) => name);
  const units = unitsOf(trace);
  const detailed = use(DetailContext);
  const basis = textsOf(end?.notes.filter(({ kind }) => kind === 'basis') ?? []);

  function body(): ReactNode {
    if (end?.status === 'empty-ambiguity-set')
      return (
        whenEmpty ?? (
          <p>
            <Glossed>{end.notes[0].text}</Glossed>
          </p>
        )
      );
    if (finished && !end?.best) return <p className="warning">{end?.notes[0].text}</p>;
    const last = moved.at(-1);
    if (!best || best.upper === null || !last) {
      return (
        <>
          {last && (
            <p className="verdict">
              First try <Orders names={names} amounts={triedAmounts(last.x)} />
            </p>
          )}
          <p className="meaning">No order has been answered yet.</p>
        </>
      );
    }
    const gap = Math.max(0, best.upper - (finished && end ? (run.settled ?? end).lower : last.lower));
    return (
      <>
        <p className="verdict">
          {finished && end?.status === 'optimal' ? 'Order' : 'Best so far'}{' '}
          <Orders
            names={names}
            amounts={finished ? knownAmounts(best.x, best.doubt) : triedAmounts(best.x)}
          />
        </p>
        <p className="verdict">
          <Glossed>
            {units.profit ? 'Promises profit' : units.rho === null ? 'Promises a loss of' : 'Promises E U'}
          </Glossed>{' '}
          <b className="profit">{formatNumber(units.of(best.upper))}</b>{' '}
          {best.unseen !== undefined && (
            <OnFreshDraws trace={trace} promised={-best.upper} unseen={best.unseen} />
          )}
        </p>
        {finished && !isLaw(scenario) && !instance.dependent && (
          <OnHeldOutDays trace={trace} model={run.model} />
        )}
        {finished && basis.length > 0 && (
          <p className="basis">
            <Glossed>{inPageWords(basis.join(' '), scenario)}</Glossed>
          </p>
        )}
        {detailed && (
          <dl>
            <Fact name={instance.grid ? 'Gap on the grid' : 'Gap'}>
              {gap < 1e-9 * instance.scale ? '≈ 0' : formatNumber(gap, 2)}
            </Fact>
            <Fact name="Iterations">{formatCount(answered.length)}</Fact>
            {finished && end && <Fact name="Time">{formatSeconds(end.seconds)}</Fact>}
          </dl>
        )}
        {end?.status !== 'optimal' && answered.length === run.steps.length && (
          <p className="warning">{end ? end.notes[0].text : 'Not converged yet.'}</p>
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
        <Glossed>{label}</Glossed> <span className="meaning">assumes {meaning}</span>
      </h2>
      {body()}
    </section>
  );
}
