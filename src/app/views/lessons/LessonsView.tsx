import STARTER from '../../../../public/lessons/starter.md?raw';
import { type ReactNode, useEffect, useMemo } from 'react';
import { InputError } from '../../../core/errors.ts';
import { isHomework, type Lesson } from '../../../files/lessons/lesson.ts';
import { Workbench } from '../../controls/Workbench.tsx';
import { FileButton } from '../../kit/FileButton.tsx';
import { Fold } from '../../kit/Fold.tsx';
import { openDraft, openEditor, showLessons, useDraft } from '../../state/draft.ts';
import { decodeLesson, openLessonFile } from '../../state/lesson-link.ts';
import { markFiles, useMarking } from '../../state/marking.ts';
import type { Options } from '../../state/options.ts';
import { useOptions } from '../../state/store.ts';
import { Contents } from './Contents.tsx';
import { COURSE, courseLessons, IN_PACK, lessonIn, NUMBERS, indexOfLesson } from './course.ts';
import { Editor } from './Editor.tsx';
import { HandIn } from './HandIn.tsx';
import { MarkingDialog } from './MarkingDialog.tsx';
import { Player } from './Player.tsx';
import { restoreAnswers } from './restore.ts';
import { courseSystem } from './attempts.ts';

function textOfLink(file: NonNullable<Options['lessons']['file']>): string | InputError {
  try {
    return decodeLesson(file);
  } catch (error) {
    return error as InputError;
  }
}

/** Dropped answers files are marked on the teacher's screen, which is the editor. On a student's they put work back. */
function useDroppedAnswers(shown: Lesson | null, editing: boolean): void {
  const { dropped } = useMarking();
  useEffect(() => {
    if (!dropped) return;
    useMarking.setState({ dropped: null });
    if (editing && !IN_PACK) markFiles(dropped);
    else void restoreAnswers(dropped, shown ? [shown, ...courseLessons()] : courseLessons());
  }, [dropped, shown, editing]);
}

/** The lessons that are handed in together with this one: all of a pack's, or else itself. None if that is no homework. */
function handedInWith(lesson: Lesson): Lesson[] {
  const together = IN_PACK && courseLessons().includes(lesson) ? courseLessons() : [lesson];
  const hasQuestions = together.some(({ steps }) => steps.some(({ task }) => task));
  return hasQuestions && (courseSystem || together.some(isHomework)) ? together : [];
}

export default function LessonsView(): ReactNode {
  const [{ lesson: asked, file, editing = false, handIn }, set] = useOptions('lessons');
  const draft = useDraft((state) => state.text) ?? STARTER;
  const { files } = useMarking();
  const place = indexOfLesson(asked);
  const text = useMemo(
    () => (editing ? draft : file === undefined ? COURSE[place] : textOfLink(file)),
    [editing, draft, file, place],
  );
  const wanted = !editing || files !== null;
  const lesson = useMemo(
    () => (typeof text !== 'string' ? text : wanted ? lessonIn(text) : null),
    [text, wanted],
  );
  const sound = lesson instanceof InputError ? null : lesson;
  useDroppedAnswers(sound, editing);
  const marking = files && sound && <MarkingDialog lesson={sound} files={files} />;
  if (editing)
    return (
      <>
        <Editor text={draft} />
        {marking}
      </>
    );

  const neighbour = (target: number, step: number) =>
    file === undefined && COURSE[target] ? () => showLessons({ lesson: NUMBERS[target], step }) : undefined;
  const lessons = courseLessons();
  const homework = sound ? handedInWith(sound) : [];
  const openStep = (one: Lesson, step: number): void =>
    one === sound
      ? set({ step, guess: null, handIn: undefined })
      : showLessons({ lesson: NUMBERS[lessons.indexOf(one)], step });
  const contents = (
    <>
      <Contents lessons={lessons} place={place} isOpen={file === undefined} />
      {!courseSystem && (
        <Fold name="For teachers">
          <div className="row">
            <button onClick={openEditor}>Write a lesson</button>
            {typeof text === 'string' && !sound?.hidden && (
              <button onClick={() => openDraft(text)}>Edit a copy</button>
            )}
            <FileButton
              label="Open a lesson"
              accept=".md,.markdown,.txt"
              onFiles={([picked]) => void openLessonFile(picked)}
            />
            {!IN_PACK && (
              <button disabled={!sound} onClick={() => markFiles([])}>
                Mark answers…
              </button>
            )}
          </div>
        </Fold>
      )}
    </>
  );
  return (
    <Workbench
      question="What will happen? Predict it, then see what the solver finds."
      controls={contents}
      controlsName="Lessons"
    >
      {lesson instanceof InputError && (
        <p className="card warning broken" role="alert">
          This lesson cannot be shown.{'\n'}
          {lesson.message}
        </p>
      )}
      {handIn && homework.length > 0 ? (
        <HandIn lessons={homework} onOpen={openStep} onBack={() => set({ handIn: undefined })} />
      ) : (
        sound && (
          <Player
            lesson={sound}
            onPrevious={neighbour(place - 1, lessons[place - 1]?.steps.length)}
            onNext={neighbour(place + 1, 1)}
            onHandIn={homework.length > 0 ? () => set({ handIn: true }) : undefined}
          />
        )
      )}
      {marking}
    </Workbench>
  );
}
