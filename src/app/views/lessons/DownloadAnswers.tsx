import { type ReactNode, useState } from 'react';
import { writeAnswers } from '../../../files/lessons/answers-file.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { saveFile } from '../../kit/save.ts';
import { attemptAt, courseSystem, useStudent } from './attempts.ts';

interface Props {
  lesson: Lesson;
  primary?: boolean;
  /** Why there is nothing to download yet. */
  whyNot?: string;
  /** Keeps what is typed but not yet kept; false if that is no number. */
  settle?(): boolean;
}

/** A download hands nothing in, and says so. */
export function DownloadAnswers({ lesson, primary, whyNot, settle }: Props): ReactNode {
  const { student } = useStudent();
  const [last, setLast] = useState<{ name: string; content: string }>();
  const contentNow = (): string => JSON.stringify([useStudent.getState().student, attemptAt(lesson)]);
  const reason = student ? whyNot : 'Give a student id first';

  function download(): void {
    if (settle && !settle()) return;
    const { student: id } = useStudent.getState();
    const name = `${`${lesson.title} ${id}`.replace(/[^\p{L}\d]+/gu, '-')}.json`;
    saveFile(name, new Blob([writeAnswers(lesson, id, attemptAt(lesson) ?? [])]));
    setLast({ name, content: contentNow() });
  }

  function advice(): string {
    if (!last) return '';
    if (last.content !== contentNow())
      return 'Your answers have changed since you downloaded them. Download them again.';
    return courseSystem
      ? `${last.name} is only a copy for you.`
      : `Now send the file ${last.name} to your teacher, who has nothing until you do.`;
  }

  return (
    <>
      <button
        className={primary ? 'primary' : undefined}
        disabled={reason !== undefined}
        title={reason}
        onClick={download}
      >
        Download my answers
      </button>
      <b role="status">{advice()}</b>
    </>
  );
}
