import type { Question } from './questions.ts';
import { isTypoApart } from './typos.ts';

/** A student's work on one lesson, as plain data. Browser storage, SCORM and the answers file all hold this. */
export type Attempt = readonly Answer[];

/** It names its question as that was at the time, and is kept whatever becomes of the lesson. */
export interface Answer extends Pick<Question, 'print' | 'wording'> {
  question: string;
  /** The number typed, or the code of the choice; null if the student went on without one. */
  value: number | string | null;
  /** Whether it can no longer be changed, as its verdict was shown or it was handed in. */
  final: boolean;
  /** A course system has no room for this. */
  ask?: string;
  /** Answers from earlier releases lack this. */
  basis?: string;
}

/** Where a student stands with a question that they have answered. */
export interface Standing {
  answer: Answer;
  /** The number, or the present place of the choice; null if there is none that fits the question now. */
  given: number | null;
  /** The question is no longer quite the one that was answered. The answer still counts. */
  changed: boolean;
  /** It has changed in more than its words, so even a final answer can be replaced. */
  reopened: boolean;
  /** Only the text above it was edited. */
  reworded: boolean;
  locked: boolean;
}

/** Whether a question has an answer that fits it as it is now. */
export const isAnswered = (standing?: Standing): standing is Standing & { given: number } =>
  typeof standing?.given === 'number';

/** Never a guess: an answer that could belong to two questions belongs to neither. */
function questionOf(answer: Answer, questions: Question[]): Question | undefined {
  const named = questions.filter(({ keys }) => keys.includes(answer.question));
  const [first, second] =
    named.length > 1 ? named.filter(({ wording }) => wording === answer.wording) : named;
  return second ? undefined : first;
}

/** Whether an edit that changed a question's key did no more than fix a typo in it, or fix its right answer. */
const isSameButFixed = (answer: Answer, question: Question): boolean =>
  answer.ask !== undefined &&
  (typeof answer.value === 'string') === (question.choices !== null) &&
  isTypoApart(answer.ask, question.ask) &&
  (answer.wording === question.wording || answer.basis === question.basis);

/** The question of each answer. One whose key is gone is matched by its text, but only if there is no other match on either side. */
function ownersOf(attempt: Attempt, questions: Question[]): (Question | undefined)[] {
  const byKey = attempt.map((answer) => questionOf(answer, questions));
  const lost = attempt.filter((answer, i) => !byKey[i] && answer.value !== null);
  return attempt.map((answer, i) => {
    if (!lost.includes(answer)) return byKey[i];
    const [question, other] = questions.filter((one) => isSameButFixed(answer, one));
    if (!question || other || byKey.includes(question)) return undefined;
    const hasRival = lost.some((one) => one.question !== answer.question && isSameButFixed(one, question));
    return hasRival ? undefined : question;
  });
}

/**
 * The present place of the choice that was given, or −1. If its text is gone, it was reworded into whichever choice, once it
 * is put back, gives the codes that the answer was stored with. That holds in any order, so long as the others are as they were.
 */
function placeOfChoice({ print, wording }: Answer, chosen: string, { choices, codesWith }: Question): number {
  if (!choices) return -1;
  if (choices.includes(chosen)) return choices.indexOf(chosen);
  return choices.findIndex((_, place) => {
    const before = codesWith(choices.with(place, chosen));
    return before.print === print || before.wording === wording;
  });
}

function givenIn(answer: Answer, question: Question): number | null {
  const { value } = answer;
  if (typeof value !== 'string') return question.choices ? null : value;
  const place = placeOfChoice(answer, value, question);
  return place < 0 ? null : place;
}

/** For each question. An answer to it as it is now goes before one to another form of it. */
export function standingsOf(attempt: Attempt, questions: Question[]): (Standing | undefined)[] {
  const owners = ownersOf(attempt, questions);
  return questions.map((question) => {
    const own = attempt.filter((_, i) => owners[i] === question);
    const answer =
      own.findLast(({ print }) => print === question.print) ??
      own.findLast(({ basis }) => basis === question.basis) ??
      own.at(-1);
    if (!answer) return undefined;
    const given = givenIn(answer, question);
    const changed = answer.print !== question.print;
    const fits = given !== null || answer.value === null;
    const reopened = changed && !(fits && answer.basis === question.basis);
    return {
      answer,
      given,
      changed,
      reopened,
      reworded: !changed && answer.wording !== question.wording,
      locked: answer.final && !reopened,
    };
  });
}

/** The answers to questions that the lesson no longer has. */
export function straysOf(attempt: Attempt, questions: Question[]): Answer[] {
  const owners = ownersOf(attempt, questions);
  return attempt.filter((answer, i) => answer.value !== null && !owners[i]);
}

/** Gives answers from earlier releases their basis, while their questions are still as they were. */
export function withBases(attempt: Attempt, questions: Question[]): Attempt {
  const owners = ownersOf(attempt, questions);
  const lacks = (answer: Answer, i: number): boolean => !answer.basis && owners[i]?.print === answer.print;
  if (!attempt.some(lacks)) return attempt;
  return attempt.map((answer, i) => (lacks(answer, i) ? { ...answer, basis: owners[i]?.basis } : answer));
}

/** `given` is a number, the place of a choice, or null for none. */
function answerTo(
  { keys, print, wording, basis, choices, ask }: Question,
  given: number | null,
  final: boolean,
): Answer {
  return {
    question: keys[0],
    print,
    wording,
    value: choices && given !== null ? choices[given] : given,
    final,
    ask,
    basis,
  };
}

/** Answers question `i`, unless it is locked. Answers to its other forms stay. */
export function answered(
  attempt: Attempt,
  questions: Question[],
  i: number,
  given: number | null,
  final: boolean,
): Attempt {
  const before = standingsOf(attempt, questions)[i];
  if (before?.locked) return attempt;
  const kept = attempt.filter((answer) => answer !== before?.answer || before.reopened);
  return [...kept, answerTo(questions[i], given ?? before?.given ?? null, final)];
}

/** Every answer becomes final as it stands, and so does the lack of one. */
export function handedIn(attempt: Attempt, questions: Question[]): Attempt {
  const blanks = standingsOf(attempt, questions).flatMap((standing, i) =>
    standing ? [] : answerTo(questions[i], null, true),
  );
  return [...attempt.map((answer) => ({ ...answer, final: true })), ...blanks];
}

export const takenBack = (attempt: Attempt): Attempt =>
  attempt.filter(({ value }) => value !== null).map((answer) => ({ ...answer, final: false }));

/** Adds the answers of a file where the student has none. What is already here is newer, or has been seen marked. */
export function restored(attempt: Attempt, fromFile: Attempt, questions: Question[]): Attempt {
  const standings = standingsOf(attempt, questions);
  const owners = ownersOf(fromFile, questions);
  const isWanted = (answer: Answer, i: number): boolean => {
    const owner = owners[i];
    return owner
      ? !standings[questions.indexOf(owner)]
      : !attempt.some(({ question }) => question === answer.question);
  };
  return [...fromFile.filter(isWanted), ...attempt];
}

export const isFinished = (attempt: Attempt, questions: Question[]): boolean =>
  standingsOf(attempt, questions).every((standing) => standing?.answer.final);

/** Whether most of an attempt that was kept under another title answers these very questions. */
export const seemsFor = (attempt: Attempt, questions: Question[]): boolean =>
  2 * standingsOf(attempt, questions).filter((one) => one && !one.changed && !one.reworded).length >
  attempt.length;

/** Version 1 knew an answer only by its step, from 0. Null if one of them does not suit the step that is there now. */
export function fromPlaces(
  places: [step: number, given: number | null][],
  questions: Question[],
): Attempt | null {
  const answers = places.flatMap(([step, given]) => {
    const question = questions.find(({ index }) => index === step);
    const suits = given === null || !question?.choices || given in question.choices;
    return question && suits ? answerTo(question, given, true) : [];
  });
  return answers.length === places.length ? answers : null;
}
