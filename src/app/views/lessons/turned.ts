import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../../core/newsvendor/schema.ts';
import type { LessonStep } from '../../../files/lessons/lesson.ts';
import type { Setup, Setups } from '../../../files/lessons/setups.ts';
import { parameterAt } from '../../controls/parameters.ts';

/** The values that a student has given a step's sliders, by field. They reach the pictures, and never the text or the marks. */
export type Turned = Readonly<Record<string, number>>;

export const turnScenario = (from: FullScenario, turned: Turned): FullScenario =>
  Object.entries(turned).reduce(
    (scenario, [field, value]) => parameterAt(field, scenario).set(scenario, value),
    from,
  );

/** Undefined if the sliders' values do not suit the setup. */
function turnSetup(setup: Setup, turned: Turned): Setup | undefined {
  if (Object.keys(turned).length === 0) return setup;
  const scenario = turnScenario(setup.scenario, turned);
  return faultsOf(scenario).length === 0 ? { ...setup, scenario } : undefined;
}

const keepFields = (turned: Turned, keeps: (field: string) => boolean): Turned =>
  Object.fromEntries(Object.entries(turned).filter(([field]) => keeps(field)));

/** Only those of the step's sliders that stand somewhere else than its text assumes. */
export function movedOf({ controls }: LessonStep, { before: { scenario } }: Setups, turned: Turned): Turned {
  return keepFields(
    turned,
    (field) =>
      controls.some(({ value }) => value === field) &&
      parameterAt(field, scenario).get(scenario) !== turned[field],
  );
}

/** What the pictures show. A field that `then` sets keeps that value in the revealed ones, for comparison. */
export function picturedSetups({ then }: LessonStep, { before, after }: Setups, moved: Turned): Setups {
  const free = keepFields(moved, (field) => !then.some(({ value: [changed] }) => changed === field));
  return { before: turnSetup(before, moved) ?? before, after: turnSetup(after, free) ?? after };
}

/** What the solver opens. Every slider that was moved keeps its value, also against `then`. */
export function setupToTry({ before, after }: Setups, moved: Turned, revealed: boolean): Setup {
  return (revealed ? turnSetup(after, moved) : undefined) ?? turnSetup(before, moved) ?? before;
}
