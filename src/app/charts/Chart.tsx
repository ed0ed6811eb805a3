import { type ReactNode, useState } from 'react';
import { Menu } from '../controls/Menu.tsx';
import { DataTable } from '../shared/DataTable.tsx';
import { Icon } from '../shared/Icon.tsx';
import { useLingering } from '../shared/useLingering.ts';
import { reportFailure } from '../state/messages.ts';
import { Legend } from './Legend.tsx';
import { PlotArea } from './PlotArea.tsx';
import type { ChartSpec, Handle } from './spec.ts';
import { tabulate } from './tabulate.ts';

const FORMATS = ['SVG', 'PNG', 'CSV'] as const;

interface Props {
  spec: ChartSpec;
  handle?: Handle;
  /** Dims a picture that still shows earlier settings. */
  stale?: boolean;
  /** The chart's own controls. */
  children?: ReactNode;
}

export function Chart({ spec, handle, stale = false, children }: Props): ReactNode {
  const [asTable, setAsTable] = useState(false);
  const downloads = FORMATS.map(
    (format) =>
      [
        `Download ${format}`,
        () => void import('./export.tsx').then(({ download }) => download(spec, format)).catch(reportFailure),
      ] as const,
  );
  return (
    <figure className={`card chart${useLingering(stale) ? ' stale' : ''}`}>
      <figcaption>{spec.title}</figcaption>
      <div className="chart-controls">{children}</div>
      <div className="chart-actions">
        <Menu
          label="Download or show the data"
          face={<Icon name="download" />}
          items={[...downloads, [asTable ? 'Show the chart' : 'Show as a table', () => setAsTable(!asTable)]]}
        />
      </div>
      {asTable ? (
        <DataTable table={tabulate(spec)} label={`${spec.title}, as a table`} />
      ) : (
        <PlotArea spec={spec} handle={handle} />
      )}
      <Legend series={spec.series} />
      <p className="notice">{spec.notice}</p>
    </figure>
  );
}
