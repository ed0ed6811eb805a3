import { InputError } from '../core/errors.ts';
import { formatPercent, formatShort, plural } from '../core/format.ts';
import { LIMITS } from '../core/limits.ts';
import { marginalOf } from '../core/newsvendor/demand.ts';
import {
  type Rule,
  ruleFor,
  type ServedRule,
  type Textbook,
  textbookOf,
} from '../core/newsvendor/textbook.ts';
import { readScenario } from '../files/scenario-file.ts';
import { numbersIn, printable, readArguments, readBytes } from './input.ts';

function describe({
  name,
  fractile,
  known,
  atMean,
  scarf,
  perfectInformation,
  given,
  notes = [],
}: Textbook & { given?: ServedRule }): string[] {
  const line = (label: string, { order, profit }: Rule, kind = 'mean'): string =>
    `  ${label.padEnd(22)}${order === null || profit === null ? `no finite order${known.order === null ? ': salvage covers the cost' : ''}` : `order ${formatShort(order, 6)}, ${kind} profit ${formatShort(profit, 6)}`}`;
  const served = (label: string, { service, ...rule }: ServedRule): string[] => [
    line(label, rule),
    ...(service
      ? [
          `${' '.repeat(24)}fill rate ${formatPercent(service.fillRate)}, in stock ${formatPercent(service.inStock)}, ${formatShort(service.lost)} lost, ${formatShort(service.leftover)} left over`,
        ]
      : []),
  ];
  return [
    `${name}: critical fractile ${formatShort(fractile)}`,
    ...(given ? served('Your order', given) : []),
    ...served('If the law were known', known),
    ...served('Ordering the mean', atMean),
    line("Scarf's rule", scarf, 'worst-case'),
    `  ${'Perfect information'.padEnd(22)}mean profit ${formatShort(perfectInformation, 6)}`,
    ...notes.map((note) => `  Note: ${note}`),
  ];
}

function ordersIn(text: string, count: number): number[] {
  const orders = numbersIn('order', text, '120,45.5');
  if (orders.length !== count)
    throw new InputError(
      `--order has ${plural(orders.length, 'number')}; give one for each product (${count}), with a dot as the decimal mark and no thousands separator.`,
    );
  const wrong = orders.find((order) => !(order >= 0 && order <= LIMITS.magnitude));
  if (wrong !== undefined)
    throw new InputError(`--order must be from 0 to ${LIMITS.magnitude}, not ${wrong}.`);
  return orders;
}

export async function textbookCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(
    args,
    { order: { type: 'string' }, json: { type: 'boolean' } },
    [1, 1],
  );
  const scenario = readScenario(readBytes(positionals[0]));
  const orders = values.order === undefined ? undefined : ordersIn(values.order, scenario.products.length);
  const answers = textbookOf(scenario).map((answer, i) => ({
    ...answer,
    given: orders && ruleFor(scenario.products[i], marginalOf(scenario, i), orders[i]),
  }));
  const scope = 'Note: One product at a time and risk-neutral, without order limits, budget or whole units.';
  console.log(
    values.json ? JSON.stringify(answers) : [...answers.flatMap(describe), scope].map(printable).join('\n'),
  );
}
