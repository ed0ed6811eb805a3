import { type ReactNode, useState } from 'react';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { variantFor } from '../../../files/lessons/variants.ts';
import { setStudent, useStudent } from './attempts.ts';

/** The student's id, and a warning if correcting it has changed their numbers in this lesson. */
export function StudentField({ lesson }: { lesson: Lesson }): ReactNode {
  const { student, formerId } = useStudent();
  const [text, setText] = useState<string>();
  const hasOtherNumbers =
    formerId !== '' && String(variantFor(lesson, formerId)) !== String(variantFor(lesson, student));
  function apply(): void {
    setStudent(text ?? student);
    setText(undefined);
  }
  return (
    <>
      <label className="row student">
        <b>Student id</b>
        <input
          maxLength={100}
          value={text ?? student}
          onChange={({ target }) => setText(target.value)}
          onBlur={apply}
          onKeyDown={({ key }) => key === 'Enter' && apply()}
        />
      </label>
      {hasOtherNumbers && (
        <span className="warning" role="alert">
          Your numbers have changed with your id. Answers that you worked out as “{formerId}” may now be
          wrong, so do each question again.
        </span>
      )}
    </>
  );
}
