import { type ReactNode, use, useEffect, useId, useState } from 'react';
import { useCaption } from '../kit/caption.ts';
import { Check } from '../kit/Check.tsx';
import { toggleEnlarged, useDisplay } from '../kit/display.ts';
import { Glossed } from '../kit/Glossed.tsx';
import { Icon } from '../kit/Icon.tsx';
import { Menu } from '../kit/Menu.tsx';
import { reportFailure } from '../kit/messages.ts';
import { onDemand } from '../kit/on-demand.tsx';
import { useLingering } from '../kit/useLingering.ts';
import { Legend } from './Legend.tsx';
import { PlotArea, type PlotProps } from './PlotArea.tsx';
import type { Film, Format } from './spec.ts';
import { ChartActionContext, useTwinned } from './surroundings.ts';

const FORMATS = ['SVG', 'PNG', 'CSV'] as const;

const ChartTables = onDemand(async () => (await import('./ChartTables.tsx')).ChartTables);

interface Props extends PlotProps {
  /** Dims a picture that still shows earlier settings. */
  stale?: boolean;
  /** The chart at each playback position from 0 to `last`, for an animation. */
  film?: Film;
  /** The chart's own controls. */
  children?: ReactNode;
  /** Those that can wait in its menu. */
  options?: ReactNode;
  /** Stands in for the notice on the page, to say what can be done. */
  hint?: string;
  /** Fields for what is selected. */
  fields?: ReactNode;
}

export function Chart({
  spec: own,
  stale = false,
  film,
  children,
  options,
  hint,
  fields,
  ...interaction
}: Props): ReactNode {
  const spec = useTwinned(own);
  const action = use(ChartActionContext);
  const caption = useCaption();
  const captioned = useDisplay((display) => display.captioned);
  const download = (format: Format): void =>
    void import('./export.tsx')
      .then((exporter) => exporter.download(spec, format, caption(), film))
      .catch(reportFailure);
  const id = useId();
  const [asTable, setAsTable] = useState(false);
  const enlarged = useDisplay((display) => display.enlarged === id);
  const dimmed = useLingering(stale);
  useEffect(
    () => () => useDisplay.setState((display) => (display.enlarged === id ? { enlarged: null } : display)),
    [id],
  );
  const resize = (): void => toggleEnlarged(id);

  return (
    <figure className={`card chart${dimmed ? ' stale' : ''}${enlarged ? ' enlarged' : ''}`} data-chart={id}>
      <figcaption>{spec.title}</figcaption>
      <div className="chart-controls">{children}</div>
      <div className="chart-actions">
        <Menu label={`${spec.title}: enlarge, download or show the data`} face={<Icon name="more" />}>
          {options}
          {!enlarged && <button onClick={resize}>Enlarge the chart</button>}
          <button onClick={() => setAsTable(!asTable)}>
            {asTable ? 'Show the chart' : 'Show as a table'}
          </button>
          {action && <button onClick={action.run}>{action.label}</button>}
          <hr />
          {FORMATS.map((format) => (
            <button key={format} onClick={() => download(format)}>
              Download {format}
            </button>
          ))}
          {film && <button onClick={() => download('GIF')}>Download the run as GIF</button>}
          <Check checked={captioned} onChange={(on) => useDisplay.setState({ captioned: on })}>
            With the settings as a caption
          </Check>
        </Menu>
        {enlarged && (
          <button
            className="quiet"
            aria-label="Put the chart back"
            title="Put the chart back"
            onClick={resize}
          >
            <Icon name="close" />
          </button>
        )}
      </div>
      {asTable ? <ChartTables spec={spec} /> : <PlotArea spec={spec} {...interaction} />}
      {fields}
      <Legend series={spec.series} />
      <p className="notice">{hint ? <b>{hint}</b> : <Glossed>{spec.notice}</Glossed>}</p>
    </figure>
  );
}
