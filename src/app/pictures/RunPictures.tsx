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
import { picturesFor, type RunPicture, type RunView } from './run-pictures.ts';

interface Props extends RunProps {
  view: RunView;
  /** The pictures of the top row, instead of the view's first two. */
  first?: RunPicture[];
}

/** A run's first pictures, or in detail all. While presenting, only those that the lecturer chose stay, under the chosen sliders. */
export function RunPictures({ view, first, ...followed }: Props): ReactNode {
  const presenting = useDisplay((display) => display.presenting);
  const [{ pictures, sliders = [] }] = useOptions(view);
  const all = picturesFor(view, followed.trace.instance.mean.length, followed.trace.instance.dataRows);
  const chosen = presenting ? all.filter((name) => pictures?.includes(name)) : [];
  const top = chosen.length > 0 ? chosen : (first ?? all.slice(0, 2));
  const details = chosen.length === 0 && use(DetailContext) ? all.filter((name) => !top.includes(name)) : [];
  const knobs = presenting
    ? Object.entries(PARAMETERS).filter(
        ([name]) =>
          sliders.includes(name) &&
          suitsView(name, view) &&
          (name !== 'gridPoints' || followed.trace.instance.grid),
      )
    : [];
  const held = useOwnOrder(view, followed);
  const draw = (name: RunPicture): ReactNode => (
    <Picture
      key={name}
      name={name}
      {...followed}
      {...(descriptionOf(name).holdsOrder && held)}
      alone={first !== undefined}
      onSeek={seek}
    />
  );
  return (
    <>
      {knobs.length > 0 && (
        <div className="knobs">
          {knobs.map(([name, parameter]) => (
            <ParameterSlider key={name} parameter={parameter} />
          ))}
        </div>
      )}
      <div className={top.length === 3 ? 'charts three' : 'charts'}>
        {top.map((name, i) => (i < 3 ? draw(name) : <Unhurried key={name}>{draw(name)}</Unhurried>))}
      </div>
      {details.length > 0 && (
        <div className="charts">
          {details.map((name) => (
            <Unhurried key={name}>{draw(name)}</Unhurried>
          ))}
        </div>
      )}
    </>
  );
}
