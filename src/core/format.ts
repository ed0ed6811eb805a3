/** Numbers for people: `digits` significant digits, but never fewer than the whole part has. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  let text: string;
  if (size === 0) text = '0';
  else if (size < 1e-4 || size >= 1e12)
    text = value.toExponential((digits > 6 ? digits : Math.min(digits, 4)) - 1).replace('e+', 'e');
  else if (size >= 10 ** digits - 0.5) text = (size < 9999.5 ? String : formatCount)(Math.round(value));
  else text = value.toPrecision(digits);
  return text.replaceAll('-', '−');
}

/** Like `formatNumber`, without trailing zeros: for settings and ticks. */
export function formatShort(value: number, digits = 4): string {
  return formatNumber(value, digits)
    .replace(/(\.\d*?)0+(?=e|$)/, '$1')
    .replace(/\.(?=e|$)/, '');
}

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, noun: string, nouns = `${noun}s`): string =>
  `${formatCount(count)} ${count === 1 ? noun : nouns}`;

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

export const formatPercent = (share: number): string => `${formatShort(100 * share, share < 0.1 ? 2 : 3)}%`;

export const formatSeconds = (seconds: number): string =>
  seconds < 1 ? `${formatShort(1000 * seconds, 2)} ms` : `${formatNumber(seconds, 3)} s`;

/** The least number of that many significant digits that is at least `value`. */
export function roundUp(value: number, digits = 3): number {
  if (!(value > 0)) return 0;
  const step = 10 ** (Math.floor(Math.log10(value)) + 1 - digits);
  return Number((Math.ceil(value / step) * step).toPrecision(digits));
}

/** A gap is a limit, so it is never rounded down. */
export const formatGap = (gap: number): string => formatShort(roundUp(gap, 2), 2);

/** A figure from a sample: plain if its error does not reach the digits shown, and else with two standard errors. */
export function formatEstimate(value: number, error: number, digits = 4): string {
  if (error === Infinity) return formatNumber(value, 2);
  const known = Math.floor(Math.log10(Math.abs(value))) - Math.ceil(Math.log10(4 * error)) + 1;
  if (!(error > 0) || known >= digits - 1)
    return formatNumber(value, error > 0 ? Math.min(digits, known) : digits);
  const step = 10 ** Math.floor(Math.log10(2 * error));
  const [middle, reach] = [Math.round(value / step), Math.ceil((2 * error) / step)].map((count) =>
    formatShort(count * step, 6),
  );
  return `${middle} ± ${reach}`;
}
