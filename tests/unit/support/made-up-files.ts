import { randomLcg, randomPoisson } from 'd3-random';

const NAMES = ['Bagel', 'Muffin', 'Scone', 'Zopf', 'Käsebrot', 'Pogácsa', 'Simit', 'Ensaimada'];
const UNKNOWN = ['Aa', 'Qrt', 'Vixo', 'Blem', 'Zu', 'Norp', 'Kesh', 'Wub', 'Jaft', 'Olm', 'Trez', 'Gwi'];
const dayOf = (j) => new Date(Date.UTC(2025, 0, 6 + j)).toISOString().slice(0, 10);
const DATES = [
  dayOf,
  (j) => dayOf(j).split('-').reverse().join('.'),
  (j) => dayOf(j).replace(/(....)-(..)-(..)/, '$2/$3/$1'),
];

/** A sales file and the demand that it stands for. Its headings may be known or not, and with `decoys` it has one to three. */
export function madeUpFile(seed, decoys) {
  const random = randomLcg(seed / 1e5 + 0.1234);
  const below = (count) => Math.floor(random() * count);
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const pick = (...items) => items[below(items.length)];
  const poisson = (mean) => randomPoisson.source(random)(mean)();
  const unknown = shuffled(UNKNOWN);
  const heading = (...known) => (random() < 0.4 ? unknown.pop() : pick(...known));
  const shape = pick('wide', 'wide', 'long', 'sparse', 'till', 'sideways');
  const names = shuffled(NAMES).slice(0, 2 + below(4));
  const means = names.map(() => (shape === 'sparse' ? 0.3 + random() : pick(4, 12, 30, 90)));
  const date = pick(...DATES);
  const all = Array.from({ length: 15 + below(60) }, (_, j) => ({
    j,
    row: means.map((mean) => poisson(mean * (0.6 + 0.8 * random()))),
  }));
  // A log has no trace of a day without sales.
  const days = all.filter(({ row }) => !['sparse', 'till'].includes(shape) || row.some(Boolean));
  const shelfLife = names.map(() => 2 + below(20));
  const prices = names.map(() => (105 + 10 * below(60)) / 100);
  const some = (offered) => (decoys ? shuffled(offered).slice(0, 1 + below(3)) : []);

  let lines, columns;
  if (shape === 'sideways') {
    lines = [...names.keys()];
    columns = [
      [heading('item', 'Product'), (i) => names[i]],
      ...some([[heading('dept'), (i) => (i % 2 ? 'Sweet' : 'Plain')]]),
      ...days.map(({ j, row }) => [date(j), (i) => row[i]]),
    ];
  } else if (shape === 'wide') {
    lines = days;
    const lag = pick(1, 7);
    const department = 100 + below(800);
    columns = [
      [heading('date', 'Datum'), ({ j }) => date(j)],
      ...shuffled([
        ...names.map((name, i) => [name, ({ row }) => row[i]]),
        ...some([
          [heading('Baked goods'), ({ row }) => row[0] + row[1]],
          [heading('lag'), ({ j }) => days[j - lag]?.row[0] ?? means[0]],
          [heading('temperature'), ({ j }) => (6 * Math.sin(j) - 1).toFixed(1)],
          [heading('department'), () => department],
          [heading('dow'), ({ j }) => j % 7],
          [heading('days_open'), ({ j }) => 300 + 2 * j],
          [heading('Takings'), ({ row }) => (row[0] * prices[0]).toFixed(2)],
          [heading('Delivered on'), ({ j }) => date(j + 2)],
          [heading('weather'), () => pick('wet', 'dry', 'cold')],
        ]),
      ]),
    ];
  } else {
    const split = (amount) =>
      shape === 'till' && amount > 1 ? [1, amount - 1] : amount > 0 || shape === 'long' ? [amount] : [];
    lines = days.flatMap(({ j, row }) => {
      const sales = row.flatMap((amount, i) => split(amount).map((quantity) => ({ j, i, quantity })));
      return (shape === 'till' ? shuffled(sales) : sales).map((sale, k) => ({ ...sale, k }));
    });
    columns = shuffled([
      [
        heading('date', 'Sale date', 'Created at'),
        ({ j, k }) => date(j) + (shape === 'till' ? ` ${10 + k}:${10 + below(50)}` : ''),
      ],
      [heading('item', 'Article'), ({ i }) => names[i]],
      [heading('qty', 'Units', 'sales'), ({ quantity }) => quantity],
      ...some([
        [heading('Expiry date'), ({ j, i }) => date(j + shelfLife[i])],
        [heading('Paid at'), ({ j }) => date(j + below(4))],
        [heading('Month'), ({ j }) => `${dayOf(j).slice(0, 8)}01`],
        [
          heading('product_type', 'Category'),
          ({ i }) => (i < 2 && names.length > 2 ? 'Plain' : names.length > 2 ? 'Sweet' : 'Food'),
        ],
        [heading('Unit price'), ({ i }) => prices[i]],
        [heading('Total'), ({ i, quantity }) => (prices[i] * quantity).toFixed(2)],
        [heading('hum'), ({ j }) => 40 + ((j * j * 7) % 53)],
        [heading('Cashier'), () => pick('Kim', 'Lee', 'Max')],
        [heading('Receipt'), ({ j, k }) => 5000 + 20 * j + (k >> 1)],
      ]),
    ]);
  }
  const mark = pick(',', ';', '\t');
  const text = [
    columns.map(([name]) => name),
    ...lines.map((line) => columns.map(([, cell]) => cell(line))),
  ].map((cells) => cells.join(mark));
  const sold = names.flatMap((name, i) =>
    days.some(({ row }) => row[i] > 0) ? [[name, days.map(({ row }) => row[i])]] : [],
  );
  return { shape, text: text.join('\n'), demand: Object.fromEntries(sold) };
}
