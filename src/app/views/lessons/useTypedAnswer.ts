import { useState } from 'react';
import { parseAnswer } from '../../kit/parse-answer.ts';

export interface TypedAnswer {
  /** Undefined unless something has been typed and not yet kept. */
  text?: string;
  complaint?: string;
  /** `expected` is the right answer, whose size settles how some texts are read. */
  type(text: string, expected?: number): void;
  /** Keeps the number that is typed, if one is. False, with a complaint, if the text is none. */
  settle(final?: boolean): boolean;
}

/** The answer field's text, held where the buttons that lead away can see it. It belongs to `question` alone. */
export function useTypedAnswer(question: string, keep: (value: number, final: boolean) => void): TypedAnswer {
  const [state, setState] = useState<{
    question?: string;
    text?: string;
    expected?: number;
    complaint?: string;
  }>({});
  const { text, expected, complaint }: typeof state = state.question === question ? state : {};
  return {
    text,
    complaint,
    type: (next, right) => setState({ question, text: next, expected: right }),
    settle(final = false) {
      const value = text?.trim() || final ? parseAnswer(text ?? '', expected) : null;
      if (typeof value === 'number') keep(value, final);
      setState(typeof value === 'string' ? { question, text, expected, complaint: value } : {});
      return typeof value !== 'string';
    },
  };
}
