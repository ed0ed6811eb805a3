import type { ReactNode } from 'react';
import { formatNumber, plural } from '../../../core/format.ts';
import { infoOf } from '../../../core/models.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { styleOf } from '../../controls/models.ts';
import { Glossed } from '../../kit/Glossed.tsx';
import { formatOrder } from '../orders.ts';
import { momentOf } from '../playback/moment.ts';
import type { RunProps } from '../props.ts';
import { algorithmUnitsOf } from '../units.ts';
import { Formula, setFormula, slotsOf } from './Formula.tsx';
import { FORMULAS } from './formulas.ts';

function Line({ active, name, children }: { active: boolean; name: string; children: ReactNode }): ReactNode {
  return (
    <li aria-current={active ? 'step' : undefined}>
      <b>
        <Glossed>{name}</Glossed>
      </b>{' '}
      {children}
    </li>
  );
}

/** The algorithm, with the line being played lit and its present numbers filled in. */
export function AlgorithmPanel({ trace, run, position }: RunProps): ReactNode {
  const { scenario, instance, method } = trace;
  const { moved, answered, waiting, finished, best } = momentOf(run, position);
  const units = algorithmUnitsOf(trace);
  const side = units.profit ? 'Profit' : '';
  const step = moved.at(-1);
  if (!step) return null;

  const dependent = instance.dependent;
  const { kind, rho, measure } = attitudeOf(scenario);
  const values = {
    ...slotsOf(trace, run.model),
    orders: instance.grid ? 'grid' : 'all orders',
    k: String(step.k),
    x: step.x.length > 1 ? `(${formatOrder(step.x, 3)})` : formatOrder(step.x),
    t: step.lower > -Infinity ? formatNumber(units.of(step.lower), 5) : 'no bound yet',
    v: waiting ? '?' : step.upper === null ? 'none: the set is empty' : formatNumber(units.of(step.upper), 5),
  };
  const outer = step.isShortcut ? 'minMax' : method === 'linearized' ? 'outerLinearized' : 'outerPooled';
  const set = setFormula(trace, run.model);
  const gap = Math.max(0, (best?.upper ?? Infinity) - step.lower);
  const ending = run.end?.status === 'optimal' ? 'stop' : 'stopped without converging';

  return (
    <section className="card algorithm" aria-label="The algorithm">
      <h2>
        The algorithm ({styleOf(run.model).label}, Table {method === 'linearized' ? 2 : 1})
      </h2>
      <ol>
        <Line
          active={waiting}
          name={step.isShortcut ? 'The planner takes a shortcut:' : 'The planner moves:'}
        >
          <Formula of={FORMULAS[`${dependent ? 'outerDependent' : outer}${side}`]} values={values} />
          <br />
          <Formula of={FORMULAS[`move${side}`]} values={values} />
        </Line>
        <Line active={!waiting && !finished} name="The adversary answers:">
          <Formula of={FORMULAS[`${dependent ? 'innerDependent' : 'inner'}${side}`]} />
          <br />
          <Formula of={FORMULAS[`answer${side}`]} values={values} />
        </Line>
        <Line active={finished} name="Pool the answer; stop if the bounds meet.">
          <br />
          After {plural(answered.length, 'answer')} the gap is worth {formatNumber(gap, 2)} in money, against
          a tolerance of {formatNumber(scenario.tolerance * instance.scale, 2)}: {finished ? ending : 'go on'}
          .
        </Line>
      </ol>
      <p className="key">
        {units.profit ? (
          <Glossed>{`x is the order, and π(x, P) its profit (the ${measure}) if demand follows P`}</Glossed>
        ) : (
          <>
            <Glossed>x is the order, ξ the demand, L the loss and</Glossed>{' '}
            <Formula of={FORMULAS[kind]} values={values} />
            {kind === 'cvar' && ', at the best τ for each order'}
            {method === 'linearized' && <Glossed>; g is the slope of a cut</Glossed>}
            {units.rho === null && rho !== null && (
              <Glossed>; t and v are shown as certainty equivalents</Glossed>
            )}
          </>
        )}
        {instance.region.whole && '; X holds whole orders only'}. The set 𝒫 is{' '}
        <Formula of={set} values={values} />
        {infoOf(run.model).ellipsoid && (
          <>
            , where z is demand in standard deviations from{' '}
            {dependent ? <Formula of={FORMULAS.centre} values={values} /> : 'the mean'}
          </>
        )}
        {set.includes('w_j') && ', where w is each day’s share of the past'}
        {step.distribution?.rows && ', over any demand in the box'}.
      </p>
    </section>
  );
}
