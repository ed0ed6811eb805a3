/** Finer than a pixel, and far coarser than the differences between machines. */
const DIGITS = 4;
/** Anything smaller is rounding error about 0. */
const NEGLIGIBLE = 1e-9;
/** A longer list is summed up, so that a snapshot stays short enough to read. */
const LONGEST_LIST = 12;

function rounded(number) {
  if (!Number.isFinite(number)) return String(number);
  return Math.abs(number) < NEGLIGIBLE ? 0 : Number(number.toPrecision(DIGITS));
}

/** The mean is weighted by position, so that it notices a change of order too. */
function summaryOf(column) {
  const numbers = column.filter(Number.isFinite);
  const weighted = numbers.reduce((total, number, i) => total + (i + 1) * number, 0);
  return {
    least: rounded(numbers.reduce((a, b) => Math.min(a, b), Infinity)),
    most: rounded(numbers.reduce((a, b) => Math.max(a, b), -Infinity)),
    mean: rounded(weighted / ((numbers.length * (numbers.length + 1)) / 2)),
    missing: column.length - numbers.length,
  };
}

function stable(value) {
  if (typeof value === 'number') return rounded(value);
  if (typeof value !== 'object' || value === null) return value;
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    const keys = Object.keys(value).sort();
    return Object.fromEntries(keys.map((key) => [key, stable(value[key])]));
  }
  const list = Array.from(value);
  const rows = list.map((item) => [item].flat(2));
  const numeric = rows.every((row) => row.every((cell) => cell === null || typeof cell === 'number'));
  if (list.length <= LONGEST_LIST || !numeric) return list.map(stable);
  return {
    length: list.length,
    first: stable(list[0]),
    last: stable(list.at(-1)),
    columns: rows[0].map((_, c) => summaryOf(rows.map((row) => row[c]))),
  };
}

/** A `ChartSpec` as text, with one line for each of its fields and series. */
export function snapshotOf({ series, ...fields }) {
  const lines = [
    ...Object.entries(stable(fields)).filter(([, value]) => value !== undefined),
    ...series.map(({ kind, label, ...rest }) => [`${kind} “${label}”`, stable(rest)]),
  ];
  return lines.map(([name, value]) => `${name}: ${JSON.stringify(value)}\n`).join('');
}
