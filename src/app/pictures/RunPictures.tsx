import { type ReactNode, use } from 'react';
import { descriptionOf } from '../../files/pictures.ts';
import { PARAMETERS, suitsView } from '../controls/parameters.ts';
import { ParameterSlider } from '../controls/ParameterSlider.tsx';
import { DetailContext, useDisplay } from '../kit/display.ts';
import { Unhurried } from '../kit/Unhurried.tsx';
import { seek, useOptions } from '../state/store.ts';
import { useOwnOrder } from './adversary/useOwnOrder.ts';
import { Picture } from './Picture.tsx';
import type { RunProps } from './props.ts';
import { picturesFor, type RunView } from './run-pictures.ts';

interface Props extends RunProps {
  view: RunView;
}

/** A run's first two pictures, or in detail all. While presenting, only those that the lecturer chose stay, under the chosen sliders. */
export function RunPictures({ view, ...followed }: Props): ReactNode {
  const presenting = useDisplay((display) => display.presenting);
  const [{ pictures, sliders = [] }] = useOptions(view);
  const all = picturesFor(view, followed.trace.instance.mean.length, followed.trace.instance.dataRows);
  const chosen = presenting ? all.filter((name) => pictures?.includes(name)) : [];
  const names = chosen.length > 0 ? chosen : use(DetailContext) ? all : all.slice(0, 2);
  const knobs = presenting
    ? Object.entries(PARAMETERS).filter(
        ([name]) =>
          sliders.includes(name) &&
          suitsView(name, view) &&
          (name !== 'gridPoints' || followed.trace.instance.grid),
      )
    : [];
  const held = useOwnOrder(view, followed);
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
              {...(descriptionOf(name).holdsOrder && held)}
              onSeek={seek}
            />
          );
          return i < 2 ? picture : <Unhurried key={name}>{picture}</Unhurried>;
        })}
      </div>
    </>
  );
}
