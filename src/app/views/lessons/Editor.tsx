import STARTER from '../../../../public/lessons/starter.md?raw';
import { type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { messageOf } from '../../../core/errors.ts';
import { plural } from '../../../core/format.ts';
import { missingIds, withIds } from '../../../files/lessons/ids.ts';
import { type Lesson, LessonError } from '../../../files/lessons/lesson.ts';
import { parseLesson } from '../../../files/lessons/parse.ts';
import { checkLesson } from '../../../files/lessons/solve-step.ts';
import { FileButton } from '../../kit/FileButton.tsx';
import { reportFailure } from '../../kit/messages.ts';
import { saveFile } from '../../kit/save.ts';
import { usePromise } from '../../kit/usePromise.ts';
import { editDraft, openDraft, showLessons } from '../../state/draft.ts';
import { encodeLesson, openLessonFile } from '../../state/lesson-link.ts';
import { markFiles } from '../../state/marking.ts';
import { IN_PACK } from './course.ts';
import { NameList } from './NameList.tsx';
import { PackDialog } from './PackDialog.tsx';
import { lessonSolver } from './solver.ts';
import { StepView } from './StepView.tsx';
import { useTypedAnswer } from './useTypedAnswer.ts';

/** The preview and the check of every variant wait for the typing to pause. */
const PREVIEW_MS = 250;
const CHECK_MS = 700;

function Preview({ lesson, caretLine }: { lesson: Lesson; caretLine: number }): ReactNode {
  const atCaret = Math.max(
    0,
    lesson.steps.findLastIndex(({ line }) => line <= caretLine),
  );
  const [chosen, setChosen] = useState<{
    index: number;
    caretLine: number;
    given?: number | null;
    revealed?: boolean;
  }>();
  const here = chosen?.caretLine === caretLine ? chosen : undefined;
  const index = Math.min(here?.index ?? atCaret, lesson.steps.length - 1);
  const { given = null, revealed = false } = here ?? {};
  const go = (target: number, more?: Partial<typeof chosen>): void =>
    setChosen({ index: target, caretLine, ...more });
  const typed = useTypedAnswer(String(index), (value, final) => go(index, { given: value, revealed: final }));
  const onAnswer = (value: number): void => go(index, { given: value, revealed: true });
  // The author sees everything, also where the students will not.
  return (
    <StepView
      key={index}
      {...{ lesson, index, revealed }}
      student=""
      hidden={false}
      withSolver
      reply={{ given, typed, onAnswer, locked: revealed, changed: false }}
    >
      <button disabled={index === 0} onClick={() => go(index - 1)}>
        Back
      </button>
      <button aria-pressed={revealed} onClick={() => go(index, revealed ? {} : { given, revealed: true })}>
        Reveal
      </button>
      <button disabled={index === lesson.steps.length - 1} onClick={() => go(index + 1)}>
        Next
      </button>
    </StepView>
  );
}

/** The text of a lesson beside a live preview of the step at the caret. */
export function Editor({ text }: { text: string }): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const [caretLine, setCaretLine] = useState(1);
  const [packing, setPacking] = useState(false);
  const parsed = usePromise(
    useCallback(async () => parseLesson(text), [text]),
    PREVIEW_MS,
  );
  const [lesson, setLesson] = useState<Lesson>();
  if (parsed.value && parsed.value !== lesson) setLesson(parsed.value);
  const sound = parsed.busy ? undefined : parsed.value;
  const checked = usePromise(
    useMemo(
      () => (sound ? (wanted: () => boolean) => checkLesson(sound, lessonSolver, wanted) : null),
      [sound],
    ),
    CHECK_MS,
  );
  const error = parsed.error ?? checked.error;
  const mistakes =
    error instanceof LessonError
      ? error.mistakes
      : error === undefined
        ? []
        : [{ line: 1, value: messageOf(error) }];
  const lines = text.split('\n');

  const withoutId = sound ? missingIds(sound).length : 0;

  function giveIds(): void {
    try {
      editDraft(withIds(text));
    } catch (refusal) {
      reportFailure(refusal);
    }
  }

  function goTo(line: number): void {
    const start = lines.slice(0, line - 1).join('\n').length + Number(line > 1);
    area.current?.focus();
    area.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.current?.parentElement?.children[0].children[line - 1]?.scrollIntoView({ block: 'center' });
  }

  return (
    <div className="editor">
      <h1 className="hidden">Lesson editor</h1>
      <section aria-label="Lesson text">
        <div className="row">
          <button onClick={() => showLessons({})}>Close</button>
          <button onClick={() => openDraft(STARTER)}>New</button>
          <FileButton
            label="Open"
            accept=".md,.markdown,.txt"
            onFiles={([file]) => void openLessonFile(file, openDraft)}
          />
          <button onClick={() => saveFile('lesson.md', new Blob([text]))}>Save the file</button>
          <button disabled={!sound} onClick={() => showLessons({ file: encodeLesson(text) })}>
            Play and share
          </button>
          <button disabled={!sound} onClick={() => setPacking(true)}>
            Pack…
          </button>
          {!IN_PACK && (
            <button disabled={!sound} onClick={() => markFiles([])}>
              Mark answers…
            </button>
          )}
        </div>
        {/* The lines behind the text give it its height, its numbers and its marks. */}
        <div className="source">
          <div>
            <div aria-hidden>
              {lines.map((line, i) => (
                <div
                  key={i}
                  data-line={i + 1}
                  className={mistakes.some((one) => one.line === i + 1) ? 'wrong' : undefined}
                >
                  {line || ' '}
                </div>
              ))}
            </div>
            <textarea
              ref={area}
              aria-label="Lesson source"
              spellCheck={false}
              value={text}
              onChange={({ target }) => editDraft(target.value)}
              onSelect={({ currentTarget }) =>
                setCaretLine(currentTarget.value.slice(0, currentTarget.selectionStart).split('\n').length)
              }
            />
          </div>
        </div>
        <ul className="mistakes" aria-label="Mistakes" aria-live="polite">
          {mistakes.map(({ line, value }, i) => (
            <li key={i} className="warning">
              <button className="link" onClick={() => goTo(line)}>
                Line {line}
              </button>
              : {value}
            </li>
          ))}
          {sound?.warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
          {withoutId > 0 && (
            <li>
              {plural(withoutId, 'question has', 'questions have')} no id. If students have answered this
              lesson, add ids before you edit it. <button onClick={giveIds}>Give every question an id</button>
            </li>
          )}
          {mistakes.length === 0 && (
            <li className="meaning">
              {parsed.busy || checked.busy
                ? 'Checking…'
                : `No mistakes in ${plural(checked.value ?? 1, 'variant')}. The draft is kept in My work as you type.`}
            </li>
          )}
        </ul>
        <NameList />
      </section>
      <div className={parsed.error ? 'content stale' : 'content'} tabIndex={-1}>
        {lesson && <Preview lesson={lesson} caretLine={caretLine} />}
      </div>
      {packing && <PackDialog text={text} onClose={() => setPacking(false)} />}
    </div>
  );
}
