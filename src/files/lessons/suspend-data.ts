import type { Answer, Attempt } from './attempt.ts';
import { CODE } from './questions.ts';

/**
 * Attempts in SCORM 1.2's suspend_data: “2”, then for each lesson “|”, the code of its title, and its answers. An answer is a
 * space, its three codes, “=” if it is final or else “~”, and a number, or “*” and the code of a choice, or nothing.
 * Its basis may follow, as a space, “+” and the code. Earlier releases pass over that.
 */
export const MOST_CHARACTERS = 4096;

const ANSWER = new RegExp(
  ` (.{${CODE.key}})(.{${CODE.print}})(.{${CODE.wording}})([=~])(\\S*)(?: \\+(\\S+))?`,
  'g',
);

export function writeSuspended(attempts: Map<string, Attempt>, digits: number): string {
  const spelt = ({ question, print, wording, final, value, basis }: Answer): string =>
    ` ${question}${print}${wording}${final ? '=' : '~'}${typeof value === 'number' ? Number(value.toPrecision(digits)) : value === null ? '' : `*${value}`}${basis ? ` +${basis}` : ''}`;
  return ['2', ...[...attempts].map(([title, attempt]) => title + attempt.map(spelt).join(''))].join('|');
}

/** By the code of the lesson's title. */
export const readSuspended = (text: string): Map<string, Attempt> =>
  new Map(
    (text.startsWith('2|') ? text.split('|').slice(1) : []).map((part) => [
      part.slice(0, CODE.key),
      Array.from(part.matchAll(ANSWER), ([, question, print, wording, sign, value, basis]) => ({
        question,
        print,
        wording,
        ...(basis && { basis }),
        final: sign === '=',
        value: value === '' ? null : value.startsWith('*') ? value.slice(1) : Number(value),
      })),
    ]),
  );

/** Version 1: for each lesson in its turn, the steps and what was given there. */
export const readPlaces = (text: string): [step: number, given: number | null][][] =>
  (text.startsWith('2|') ? [] : text.split('/')).map((part) =>
    Array.from(part.matchAll(/(\d+):(\S*)/g), ([, step, given]) => [
      Number(step),
      given === '' ? null : Number(given),
    ]),
  );
