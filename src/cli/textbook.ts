import { formatShort } from '../core/format.ts';
import { type Rule, type Textbook, textbookOf } from '../core/newsvendor/textbook.ts';
import { readScenario } from '../files/scenario-file.ts';
import { printable, readArguments, readBytes } from './input.ts';

function describe({ name, fractile, known, atMean, scarf, perfectInformation }: Textbook): string[] {
  const line = (label: string, { order, profit }: Rule, kind = 'mean'): string =>
    `  ${label.padEnd(22)}${order === null || profit === null ? 'no finite order: salvage covers the cost' : `order ${formatShort(order, 6)}, ${kind} profit ${formatShort(profit, 6)}`}`;
  return [
    `${name}: critical fractile ${formatShort(fractile)}`,
    line('If the law were known', known),
    line('Ordering the mean', atMean),
    line("Scarf's rule", scarf, 'worst-case'),
    `  ${'Perfect information'.padEnd(22)}mean profit ${formatShort(perfectInformation, 6)}`,
  ];
}

export async function textbookCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, { json: { type: 'boolean' } }, [1, 1]);
  const answers = textbookOf(readScenario(readBytes(positionals[0])));
  const scope = 'Note: One product at a time and risk-neutral, without order limits, budget or whole units.';
  console.log(
    values.json ? JSON.stringify(answers) : [...answers.flatMap(describe), scope].map(printable).join('\n'),
  );
}
