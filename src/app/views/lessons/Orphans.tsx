import type { ReactNode } from 'react';
import { plural } from '../../../core/format.ts';
import type { Orphan } from '../../../files/lessons/doubts.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { idFor, questionsOf } from '../../../files/lessons/questions.ts';
import { Select } from '../../kit/Choice.tsx';

interface Props {
  lesson: Lesson;
  orphans: Orphan[];
  /** For the key of a question that is gone, the step that it has become. */
  owners: ReadonlyMap<string, number>;
  onOwners(owners: ReadonlyMap<string, number>): void;
}

/** Each question that students answered and that is gone, beside the one most like it. Only the teacher can say that they are the same. */
export function Orphans({ lesson, orphans, owners, onOwners }: Props): ReactNode {
  const questions = questionsOf(lesson);
  const nameOf = (step: number): string => `Q${questions.findIndex(({ index }) => index === step) + 1}`;
  const keys = [...new Set(orphans.map(({ answer }) => answer.question))];
  return keys.map((key) => {
    const own = orphans.filter(({ answer }) => answer.question === key);
    const [{ answer }] = own;
    const likely = own.find((orphan) => orphan.likely)?.likely;
    const owner = owners.get(key);
    const choose = (step?: number): void => {
      const others = [...owners].filter(([other]) => other !== key);
      onOwners(new Map(step === undefined ? others : [...others, [key, step]]));
    };
    const options = questions.map(({ index, ask }) => [index, `${nameOf(index)}: ${ask}`] as const);
    return (
      <div key={key} className="orphan" role="group" aria-label="A question that has changed or gone">
        <p>
          {plural(own.length, 'student')} answered “{answer.ask}”, which is no longer in the lesson.
          {likely && ` ${nameOf(likely.index)} now reads “${likely.ask}”`}
        </p>
        <div className="row">
          {likely && (
            <button aria-pressed={owner === likely.index} onClick={() => choose(likely.index)}>
              It is the same question
            </button>
          )}
          <Select
            label="The question that it has become"
            value={owner}
            options={[[undefined, 'It has become none of these'], ...options]}
            onChange={choose}
          />
        </div>
        {owner !== undefined && (
          <p className="meaning">
            These answers now count for {nameOf(owner)}. To keep it so, add <code>{idFor(key)}</code> to that
            question’s <code>id</code> in the lesson.
          </p>
        )}
      </div>
    );
  });
}
