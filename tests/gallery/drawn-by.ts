import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

/** The props that a component hands to `Chart`. It is called inside a render, as it may use hooks. */
export function drawnBy(Component, props) {
  let chart;
  function Probe() {
    chart = Component(props);
    return null;
  }
  renderToStaticMarkup(createElement(Probe));
  if (!chart.props.spec) throw new Error(`${Component.name} drew no chart.`);
  return chart.props;
}
