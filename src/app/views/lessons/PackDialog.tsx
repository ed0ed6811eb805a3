import { type ReactNode, useMemo, useState } from 'react';
import { messageOf } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import { missingIds } from '../../../files/lessons/ids.ts';
import { packHtml, packScorm } from '../../../files/lessons/pack.ts';
import { parseLesson } from '../../../files/lessons/parse.ts';
import { lessonText } from '../../../files/lessons/lesson-text.ts';
import { checkLesson } from '../../../files/lessons/solve-step.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { FileButton } from '../../kit/FileButton.tsx';
import { saveFile } from '../../kit/save.ts';
import { onePage } from '../../state/hosting.ts';
import { lessonSolver } from './solver.ts';

export function PackDialog({ text, onClose }: { text: string; onClose(): void }): ReactNode {
  const [others, setOthers] = useState<string[]>([]);
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});
  const texts = [text, ...others];
  const withoutId = useMemo(
    () => [text, ...others].flatMap((one) => missingIds(parseLesson(one))).length,
    [text, others],
  );
  const attempt = (action: Promise<unknown>): void => {
    setState({ busy: true });
    action.then(
      () => setState({}),
      (error: unknown) => setState({ error: messageOf(error) }),
    );
  };

  async function add(files: File[]): Promise<void> {
    const added = await Promise.all(
      files.map(async (file) => lessonText(new Uint8Array(await file.arrayBuffer()))),
    );
    added.forEach(parseLesson);
    setOthers([...others, ...added]);
  }
  async function pack(scorm: boolean): Promise<void> {
    const lessons = texts.map(parseLesson);
    for (const lesson of lessons)
      await checkLesson(lesson, lessonSolver).catch((error: unknown) =>
        Promise.reject(new Error(`${lesson.title}: ${messageOf(error)}`)),
      );
    const html = packHtml(await onePage(), texts);
    saveFile(scorm ? 'course-scorm.zip' : 'course.html', new Blob([scorm ? packScorm(html, lessons) : html]));
  }

  return (
    <Dialog title="Make a course pack" onClose={onClose}>
      <p>
        A pack is one file that opens on your lessons, offline. The SCORM 1.2 zip also reports the score to a
        course system, and resumes where the student stopped.
      </p>
      <ol>
        {texts.map((one, i) => (
          <li key={i}>{one.match(/^title: *(.+)/m)?.[1]}</li>
        ))}
      </ol>
      <p className="meaning">
        A student can always type the numbers into Solve, so this suits homework, not exams.
      </p>
      {withoutId > 0 && (
        <p className="warning">
          {plural(withoutId, 'question has', 'questions have')} no id, so a later edit could part answers from
          them. The editor can give every question one.
        </p>
      )}
      {state.busy && <p role="status">Checking every variant…</p>}
      {state.error && (
        <p className="warning" role="alert">
          {state.error}
        </p>
      )}
      <div className="row actions">
        <FileButton label="Add lesson files" accept=".md" multiple onFiles={(files) => attempt(add(files))} />
        <button disabled={state.busy} onClick={() => attempt(pack(true))}>
          Download the SCORM zip
        </button>
        <button className="primary" disabled={state.busy} onClick={() => attempt(pack(false))}>
          Download the HTML file
        </button>
      </div>
    </Dialog>
  );
}
