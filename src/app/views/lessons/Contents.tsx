import type { ReactNode } from 'react';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { rove } from '../../kit/rove.ts';
import { showLessons } from '../../state/draft.ts';
import { NUMBERS, PARTS } from './course.ts';

interface Props {
  lessons: Lesson[];
  /** The place in the course, from 0, of the lesson that the address names. */
  place: number;
  /** False while a lesson from a file shows instead of that one. */
  isOpen: boolean;
}

/** The list of lessons, in its parts. */
export function Contents({ lessons, place, isOpen }: Props): ReactNode {
  function entry(number: number): ReactNode {
    const i = NUMBERS.indexOf(number);
    return (
      lessons[i] && (
        <button
          key={number}
          aria-current={isOpen && place === i ? 'step' : undefined}
          tabIndex={place === i ? 0 : -1}
          onClick={() => showLessons({ lesson: number })}
        >
          <b>{i + 1}</b> {lessons[i].title}
        </button>
      )
    );
  }
  return (
    <nav className="contents" aria-label="Lessons" {...rove('button', 'button')}>
      {PARTS.map((part, i) => (
        <div key={i}>
          {part.title && <h2>{part.title}</h2>}
          {part.lessons.map(entry)}
        </div>
      ))}
    </nav>
  );
}
