import { demandRows, weightsOf } from '../core/newsvendor/demand.ts';
import type { FullScenario } from '../core/newsvendor/scenario.ts';
import { toCsv } from './csv.ts';
import { SAMPLE_HEADINGS } from './table.ts';

/** The demand that the models see, with every digit, so that importing it gives the same answer. */
export function writeSample(scenario: FullScenario, caption = ''): string {
  const weights = weightsOf(scenario);
  return toCsv(
    {
      columns: [
        SAMPLE_HEADINGS.row,
        ...scenario.products.map(({ name }) => name),
        ...(weights ? [SAMPLE_HEADINGS.weight] : []),
      ],
      rows: demandRows(scenario).map((row, j) => [j + 1, ...row, ...(weights ? [weights[j]] : [])]),
    },
    caption,
  );
}
