import { type ReactNode, useEffect } from 'react';
import type { SolvedStep } from '../../../files/lessons/solve-step.ts';
import { Markdown } from './Markdown.tsx';
import type { TypedAnswer } from './useTypedAnswer.ts';

/** The student's side of a question. */
export interface Reply {
  /** A number, or the place of a choice. */
  given: number | null;
  typed: TypedAnswer;
  locked: boolean;
  /** Whether the question has changed since it was answered. */
  changed: boolean;
  onAnswer(answer: number): void;
}

function NumberAnswer({
  given,
  typed,
  locked,
  onAnswer,
  expected,
}: Reply & { expected?: number }): ReactNode {
  const submit = (): void =>
    void (typed.text === undefined && given !== null ? onAnswer(given) : typed.settle(true));
  // A page that is reloaded or closed does not blur its field.
  useEffect(() => {
    const keep = (): void => void typed.settle();
    addEventListener('beforeunload', keep);
    return () => removeEventListener('beforeunload', keep);
  }, [typed]);
  return (
    <>
      <input
        className="number"
        aria-label="Your answer"
        autoComplete="off"
        disabled={locked}
        value={typed.text ?? given ?? ''}
        onChange={({ target }) => typed.type(target.value, expected)}
        onBlur={() => typed.settle()}
        onKeyDown={({ key }) => key === 'Enter' && submit()}
      />
      <button disabled={locked} onClick={submit}>
        Answer
      </button>
      {typed.complaint && (
        <span className="warning" role="alert">
          {typed.complaint}
        </span>
      )}
    </>
  );
}

export function Ask({
  solved,
  reply,
  revealed,
}: {
  solved: SolvedStep;
  reply: Reply;
  revealed: boolean;
}): ReactNode {
  const right = revealed ? solved.answer : null;
  return (
    <div className="row ask" role="group" aria-label="Your prediction">
      <b>
        <Markdown text={solved.ask} inline />
      </b>
      {solved.choices.length === 0 && <NumberAnswer {...reply} expected={solved.answer ?? undefined} />}
      {solved.choices.map((choice, i) => (
        <button
          key={i}
          aria-pressed={reply.given === i}
          aria-disabled={reply.locked && !revealed}
          className={right === i ? 'right' : undefined}
          onClick={() => reply.locked || reply.onAnswer(i)}
        >
          {right === i && '✓ '}
          <Markdown text={choice} inline />
        </button>
      ))}
    </div>
  );
}
