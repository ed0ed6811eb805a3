import type { ReactNode } from 'react';
import { rowCount } from '../../core/newsvendor/scenario.ts';
import { descriptionOf } from '../../files/pictures.ts';
import { PARAMETERS, suitsView } from '../controls/parameters.ts';
import { Check } from '../kit/Check.tsx';
import { Dialog } from '../kit/Dialog.tsx';
import { picturesFor } from '../pictures/run-pictures.ts';
import { showDialog } from '../state/dialogs.ts';
import { useOptions, useStore, useWorkspace } from '../state/store.ts';

/** Which pictures and sliders stay while presenting. The link keeps the choice. */
export function ProjectorDialog(): ReactNode {
  const view = useStore((state) => (state.view === 'dependent' ? state.view : 'solve'));
  const scenario = useWorkspace((state) => state.scenario);
  const [options, set] = useOptions(view);
  const lists = {
    pictures: picturesFor(view, scenario.products.length, rowCount(scenario)).map(
      (name) => [name, descriptionOf(name).label] as const,
    ),
    sliders: Object.entries(PARAMETERS)
      .filter(
        ([name, { get }]) =>
          get(scenario) !== undefined &&
          suitsView(name, view) &&
          (name !== 'samples' || scenario.demand.kind !== 'table'),
      )
      .map(([name, { label }]) => [name, label] as const),
  };
  return (
    <Dialog title="What stays while presenting" onClose={() => showDialog(null)}>
      {(['pictures', 'sliders'] as const).map((key) => (
        <fieldset key={key} className="row choices">
          <legend>
            {key === 'pictures' ? 'Pictures (with none ticked, those on show stay)' : 'Sliders'}
          </legend>
          {lists[key].map(([name, label]) => (
            <Check
              key={name}
              checked={options[key]?.includes(name) ?? false}
              onChange={(on) => {
                const names = [
                  ...(options[key] ?? []).filter((other) => other !== name),
                  ...(on ? [name] : []),
                ];
                set({ [key]: names.length > 0 ? names : undefined });
              }}
            >
              {label}
            </Check>
          ))}
        </fieldset>
      ))}
    </Dialog>
  );
}
