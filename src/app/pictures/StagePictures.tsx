import type { ReactNode } from 'react';
import { PARAMETERS, suitsView } from '../controls/parameters.ts';
import { ParameterSlider } from '../controls/ParameterSlider.tsx';
import { useDisplay } from '../kit/display.ts';
import { Unhurried } from '../kit/Unhurried.tsx';
import { seek, useOptions } from '../state/store.ts';
import { Picture } from './Picture.tsx';
import type { HeldProps } from './props.ts';
import { picturesFor, type StageView } from './stage-pictures.ts';

interface Props extends HeldProps {
  view: StageView;
}

/** A run's pictures. While presenting, only those that the lecturer chose stay, under the chosen sliders. */
export function StagePictures({ view, drag, order, scene, notice, ...followed }: Props): ReactNode {
  const presenting = useDisplay((display) => display.presenting);
  const [{ pictures, sliders = [] }] = useOptions(view);
  const all = picturesFor(view, followed.trace.stage.mean.length).map(([name]) => name);
  const chosen = presenting ? all.filter((name) => pictures?.includes(name)) : [];
  const names = chosen.length > 0 ? chosen : all;
  const knobs = presenting
    ? Object.entries(PARAMETERS).filter(([name]) => sliders.includes(name) && suitsView(name, view))
    : [];
  const held = { drag, order, scene, notice };
  return (
    <>
      {knobs.length > 0 && (
        <div className="knobs">
          {knobs.map(([name, parameter]) => (
            <ParameterSlider key={name} parameter={parameter} />
          ))}
        </div>
      )}
      <div className={chosen.length === 3 ? 'charts three' : 'charts'}>
        {names.map((name, i) => {
          const picture = (
            <Picture
              key={name}
              name={name}
              {...followed}
              {...((name === 'adversary' || name === 'boundMap') && held)}
              onSeek={seek}
            />
          );
          return i < 2 ? picture : <Unhurried key={name}>{picture}</Unhurried>;
        })}
      </div>
    </>
  );
}
