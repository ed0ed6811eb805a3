import type { ReactNode } from 'react';
import { type Method, METHODS } from '../../core/methods.ts';
import { Choice } from '../kit/Choice.tsx';
import { Glossed } from '../kit/Glossed.tsx';

const MEANINGS: Record<Method, string> = {
  exact: 'the paper’s Table 1',
  linearized: 'the paper’s Table 2',
  accelerated: 'Table 1 with shortcuts (ours)',
};

interface Props {
  value: Method;
  onChange(method: Method): void;
  methods?: readonly Method[];
}

export function MethodChoice({ value, onChange, methods = METHODS }: Props): ReactNode {
  return (
    <div className="stack">
      <span>
        <b>Method</b>{' '}
        <span className="meaning">
          <Glossed>{MEANINGS[value]}</Glossed>
        </span>
      </span>
      <Choice
        label="Method"
        value={value}
        options={methods.map((method) => [method, method])}
        onChange={onChange}
      />
    </div>
  );
}
