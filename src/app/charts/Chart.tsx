import { type ReactNode, use, useEffect, useId, useState } from 'react';
import { useCaption } from '../kit/caption.ts';
import { Check } from '../kit/Check.tsx';
import { DataTable } from '../kit/DataTable.tsx';
import { useDisplay } from '../kit/display.ts';
import { Glossed } from '../kit/Glossed.tsx';
import { Icon } from '../kit/Icon.tsx';
import { Menu } from '../kit/Menu.tsx';
import { reportFailure } from '../kit/messages.ts';
import { useLingering } from '../kit/useLingering.ts';
import { Legend } from './Legend.tsx';
import { PlotArea } from './PlotArea.tsx';
import type { ChartSpec, Film, Format, Handle } from './spec.ts';
import { ChartActionContext, useTwinned } from './surroundings.ts';
import { tabulate } from './tabulate.ts';

const FORMATS = ['SVG', 'PNG', 'CSV'] as const;

interface Props {
  spec: ChartSpec;
  handle?: Handle;
  /** Dims a picture that still shows earlier settings. */
  stale?: boolean;
  /** The chart at each playback position from 0 to `last`, for an animation. */
  film?: Film;
  /** The chart's own controls. */
  children?: ReactNode;
}

export function Chart({ spec: own, handle, stale = false, film, children }: Props): ReactNode {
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
  const resize = enlarged ? 'Put the chart back' : 'Enlarge the chart';

  return (
    <figure className={`card chart${dimmed ? ' stale' : ''}${enlarged ? ' enlarged' : ''}`}>
      <figcaption>{spec.title}</figcaption>
      <div className="chart-controls">{children}</div>
      <div className="chart-actions">
        <Menu label="Download or show the data" face={<Icon name="download" />}>
          {FORMATS.map((format) => (
            <button key={format} onClick={() => download(format)}>
              Download {format}
            </button>
          ))}
          {film && <button onClick={() => download('GIF')}>Download the run as GIF</button>}
          <div onClick={(event) => event.stopPropagation()}>
            <Check checked={captioned} onChange={(on) => useDisplay.setState({ captioned: on })}>
              With the settings as a caption
            </Check>
          </div>
          {action && <button onClick={action.run}>{action.label}</button>}
          <button onClick={() => setAsTable(!asTable)}>
            {asTable ? 'Show the chart' : 'Show as a table'}
          </button>
        </Menu>
        <button
          className="quiet enlarge"
          aria-label={resize}
          title={resize}
          onClick={() => useDisplay.setState({ enlarged: enlarged ? null : id })}
        >
          <Icon name={enlarged ? 'close' : 'enlarge'} />
        </button>
      </div>
      {asTable ? (
        <DataTable table={tabulate(spec)} label={`${spec.title}, as a table`} />
      ) : (
        <PlotArea spec={spec} handle={handle} />
      )}
      <Legend series={spec.series} />
      <p className="notice">
        <Glossed>{spec.notice}</Glossed>
      </p>
    </figure>
  );
}
