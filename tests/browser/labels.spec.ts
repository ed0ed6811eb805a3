import { computeExamples, openSheet, SIZES } from '../gallery/render.mjs';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'nothing' });

const SEEDS = [0, 1, 2];
const CHARTS_AT_ONCE = 30;

/** Runs in the page. For each chart on the sheet, it gives the box of the plot and every piece of text in it. */
function readSheet(sheet) {
  const boxOf = (element) => element.getBoundingClientRect().toJSON();
  return [...sheet.querySelectorAll('.plot .recharts-surface')].map((plot) => ({
    frame: boxOf(plot),
    labels: [...plot.querySelectorAll('text')].map((text) => ({
      words: text.textContent,
      tagOf: text.dataset.tag,
      ...boxOf(text),
    })),
  }));
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const inside = (a, b) => a.left >= b.left && a.right <= b.right && a.top >= b.top && a.bottom <= b.bottom;

/** Leaving labels out would be an easy way to keep them apart, so those that name something must all be there. */
function missingFrom(labels, { x, y, strip, series }) {
  const written = labels.map(({ words }) => words).join(' ');
  const names = [x.title, y.title, y.second?.title, strip?.title, ...(x.names ?? [])];
  const untagged = series.filter(({ tag, label }) => tag && !labels.some(({ tagOf }) => tagOf === label));
  return [...names.filter((name) => name && !written.includes(name)), ...untagged.map(({ label }) => label)];
}

function faultsOf({ frame, labels }, spec) {
  return [
    ...labels.filter((label) => !inside(label, frame)).map(({ words }) => `“${words}” leaves the plot`),
    ...labels.filter(({ words }) => words.endsWith('…')).map(({ words }) => `“${words}” is cut short`),
    ...labels.flatMap((label, i) =>
      labels
        .slice(0, i)
        .filter((other) => overlap(label, other))
        .map((other) => `“${label.words}” overlaps “${other.words}”`),
    ),
    ...missingFrom(labels, spec).map((name) => `“${name}” is missing`),
  ];
}

for (const seed of SEEDS) {
  test(`with seed ${seed}, no label in the gallery overlaps, is cut off or is missing @slow`, async ({
    page,
  }) => {
    // It solves every example of the gallery, and draws each three times.
    test.slow();
    const charts = await computeExamples(/./, seed);
    const faults = [];
    for (const [sizeName, size] of Object.entries(SIZES)) {
      const show = await openSheet(page, size);
      for (let first = 0; first < charts.length; first += CHARTS_AT_ONCE) {
        const shown = charts.slice(first, first + CHARTS_AT_ONCE);
        const drawn = await (await show(shown)).evaluate(readSheet);
        expect(drawn).toHaveLength(shown.length);
        shown.forEach(([name, spec], i) =>
          faults.push(...faultsOf(drawn[i], spec).map((fault) => `${name}, ${sizeName}: ${fault}`)),
        );
      }
    }
    expect(faults).toEqual([]);
  });
}

test('another seed gives the gallery other days @slow', async () => {
  const daysWith = async (seed) =>
    (await computeExamples(/^(history-one-end|game-profits)$/, seed)).map(([, { series }]) => series);
  const first = await daysWith(0);
  const second = await daysWith(1);
  expect(first).toHaveLength(2);
  first.forEach((series, i) => expect(second[i]).not.toEqual(series));
});
