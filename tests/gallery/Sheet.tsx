import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Chart } from '../../src/app/charts/Chart.tsx';
import '../../src/app/styles/index.ts';

/** Charts in a grid, each under its name. It may be wider than the window, whose size only chooses the styles. */
function Sheet({ charts, columns, chartWidth }) {
  const grid = {
    display: 'grid',
    gridTemplateColumns: `repeat(${columns}, ${chartWidth}px)`,
    gap: 12,
    width: 'max-content',
    padding: 12,
  };
  return (
    <div id="sheet" style={grid}>
      {charts.map(([name, spec]) => (
        <section key={name} data-example={name}>
          <code>{name}</code>
          <Chart spec={spec} />
        </section>
      ))}
    </div>
  );
}

const root = createRoot(document.getElementById('root'));

export function show(props) {
  flushSync(() => root.render(<Sheet {...props} />));
}
