import type { Given } from '../../../files/lessons/answers.ts';
import { tell } from '../../kit/messages.ts';

/** The run-time of SCORM 1.2, which a course system puts in a window around ours. */
interface Api {
  LMSInitialize(empty: ''): string;
  LMSFinish(empty: ''): string;
  LMSCommit(empty: ''): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
}

function findApi(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as Window & { API?: Api };
      if (API) return API;
    } catch {
      // A window of another site; the one above it may still be ours.
    }
  }
  return undefined;
}

export interface CourseSystem {
  student: string;
  /** The answers of the last visit, by lesson, and where it stopped. */
  answers: Given[];
  place?: { lesson: number; step: number };
  keepPlace(lesson: number, step: number): void;
  keepAnswers(answers: Given[]): void;
  /** The score runs from 0 to 100. */
  report(score: number, finished: boolean): void;
}

/** Twelve digits keep 150 answers within the 4,096 characters of suspend_data. */
const encode = (answers: Given[]): string =>
  answers
    .map((given) =>
      Object.entries(given)
        .map(([step, answer]) => `${step}:${answer === null ? '' : Number(answer.toPrecision(12))}`)
        .join(' '),
    )
    .join('/');

const decode = (text: string): Given[] =>
  text
    .split('/')
    .map((part) =>
      Object.fromEntries(
        Array.from(part.matchAll(/(\d+):(\S*)/g), ([, step, answer]) => [
          step,
          answer === '' ? null : Number(answer),
        ]),
      ),
    );

/** Null outside a course system. */
export function connect(): CourseSystem | null {
  const api =
    findApi(window) ??
    findApi((window.top ?? window).opener as Window | null) ??
    findApi(window.opener as Window | null);
  if (!api || String(api.LMSInitialize('')) !== 'true') return null;
  function send(values: Record<string, string>): void {
    const results = [
      ...Object.entries(values).map(([name, value]) => api?.LMSSetValue(`cmi.${name}`, value)),
      api?.LMSCommit(''),
    ];
    if (results.some((result) => String(result) !== 'true'))
      tell({ text: 'The course system did not take your answers. Download them, to be safe.', error: true });
  }
  const untouched = ['not attempted', ''].includes(api.LMSGetValue('cmi.core.lesson_status'));
  send({ 'core.exit': 'suspend', ...(untouched && { 'core.lesson_status': 'incomplete' }) });
  addEventListener('pagehide', () => api.LMSFinish(''), { once: true });
  const [lesson, step] = String(api.LMSGetValue('cmi.core.lesson_location')).split('.').map(Number);
  const mastery = parseFloat(api.LMSGetValue('cmi.student_data.mastery_score'));
  return {
    student: String(api.LMSGetValue('cmi.core.student_id')),
    answers: decode(String(api.LMSGetValue('cmi.suspend_data'))),
    place: lesson >= 1 && step >= 1 ? { lesson, step } : undefined,
    keepPlace: (...place) => send({ 'core.lesson_location': place.join('.') }),
    keepAnswers: (answers) => send({ suspend_data: encode(answers) }),
    report(score, finished) {
      const outcome = Number.isNaN(mastery) ? 'completed' : score >= mastery ? 'passed' : 'failed';
      send({
        'core.score.min': '0',
        'core.score.max': '100',
        'core.score.raw': String(score),
        'core.lesson_status': finished ? outcome : 'incomplete',
      });
    },
  };
}
