import { InputError } from '../../core/errors.ts';
import type { Trace } from '../../core/experiments/assemble.ts';
import { type Model, MODELS } from '../../core/models.ts';
import { DEFAULTS, rowCount } from '../../core/newsvendor/scenario.ts';
import { LESSON_LIMITS } from '../../files/lessons/lesson.ts';
import { descriptionOf, type PictureName, subjectOf } from '../../files/pictures.ts';
import { tell } from '../kit/messages.ts';
import { editDraft, openEditor, useDraft } from '../state/draft.ts';
import { useStore, workspace } from '../state/store.ts';

/** Adds a step to the draft that shows this picture, with the settings that it has now. */
export function addToLesson(
  name: PictureName,
  trace?: Trace,
  followed?: Model,
  position?: number | null,
): void {
  const { view, options } = useStore.getState();
  const { scenario, method, models: shown } = trace ?? workspace();
  const given = Object.entries(scenario).filter(
    ([key, value]) =>
      key !== 'version' && value !== undefined && value !== DEFAULTS[key as keyof typeof DEFAULTS],
  );
  // JSON is YAML too. Pictures of one model follow the first.
  const models =
    view === 'compare' ? MODELS : shown.toSorted((a, b) => Number(b === followed) - Number(a === followed));
  const block = [
    `show: [${name}]`,
    `scenario: ${JSON.stringify(Object.fromEntries(given))}`,
    `set: { models: [${models.join(', ')}], method: ${trace ? method : 'accelerated'} }`,
    ...(typeof position === 'number' ? [`at: ${position}`] : []),
    ...(trace?.utility || (view === 'explore' && options.explore.utility) ? ['units: utility'] : []),
    ...(trace?.utility === false ? ['units: profit'] : []),
    ...(trace?.instance.dependent ? ['grid: true'] : []),
    ...(subjectOf(name) === 'sweep' ? [`sweep: ${JSON.stringify(options.explore.sweep)}`] : []),
  ].join('\n');
  if (rowCount(scenario) > LESSON_LIMITS.days || block.length > LESSON_LIMITS.characters / 2)
    throw new InputError('This demand is too large for a lesson. Use fewer days, or a law of demand.');
  const draft =
    useDraft.getState().text ??
    `---\nversion: 1\ntitle: My lesson\nscenario: { products: 2, demand: { kind: lognormal } }\n---`;
  editDraft(
    `${draft.trimEnd()}\n\n## ${descriptionOf(name).shows.replace(/ \(.*|`/g, '')}\n\nSay here what to notice.\n\n\`\`\`step\n${block}\n\`\`\`\n`,
  );
  tell({
    text: 'The picture is now the last step of your lesson.',
    action: { label: 'Open the editor', run: openEditor },
  });
}
