import type { Program } from '../../../core/experiments/program.ts';
import { infoOf } from '../../../core/models.ts';
import { PRICE_KEYS } from '../../../core/settings/product-settings.ts';
import { list, text, wrapped } from '../literals.ts';
import type { Dual } from './duals.ts';

const array = (values: string): string => `np.array(${values}, float)`;

function aboutDays({ set, settings, hasCorePoints }: Program): string {
  const corePoints = hasCorePoints ? ', and then each core point' : '';
  if (infoOf(set).ellipsoid !== 'days') return `# One row for each past day${corePoints}.`;
  const reach = `sqrt(${Math.min(settings.gamma1, settings.gamma2)}) standard deviations of the mean`;
  return `# One row for each past day within ${reach}${corePoints}.`;
}

function demandPart(program: Program): string[] {
  const { settings, demand, masses } = program;
  const n = settings.products.length;
  const days = Array.from(masses, (_, j) => list(demand.subarray(j * n, (j + 1) * n)));
  return [aboutDays(program), `DEMAND = ${array(wrapped(days))}`];
}

function weightPart({ masses }: Program): string[] {
  if (masses.every((mass) => mass === 1)) return ['WEIGHT = np.full(len(DEMAND), 1 / len(DEMAND))'];
  return [`WEIGHT = ${array(wrapped(Array.from(masses, String)))}`, 'WEIGHT /= WEIGHT.sum()'];
}

/** Where Cholesky's factor exists, the script works the moments out itself, so that they follow a change of its data. */
function whiteningPart(program: Program): string[] {
  const { settings, mean, whiten } = program;
  const about = '# Z is each day in standard deviations from the mean, along uncorrelated axes.';
  if (settings.moments || whiten.length < mean.length)
    return [
      about,
      `# WHITEN has a row for each direction in which ${settings.moments ? 'the given covariance lets demand vary' : 'the past days vary'}.`,
      `MEAN = ${array(list(mean))}`,
      `WHITEN = ${whiten.length > 0 ? array(wrapped(whiten.map(list))) : 'np.zeros((0, len(NAMES)))'}`,
      'Z = (DEMAND - MEAN) @ WHITEN.T',
    ];
  return [
    about,
    'MEAN = WEIGHT @ DEMAND',
    'COVARIANCE = (DEMAND - MEAN).T * WEIGHT @ (DEMAND - MEAN)',
    'Z = np.linalg.solve(np.linalg.cholesky(COVARIANCE), (DEMAND - MEAN).T).T',
  ];
}

/** The past days, with their weights and in standard deviations if the dual reads those. */
export function daysPart(program: Program, { usesWeights, usesWhitening }: Dual): string {
  return [
    ...demandPart(program),
    ...(usesWeights ? weightPart(program) : []),
    ...(usesWhitening ? whiteningPart(program) : []),
  ].join('\n');
}

export function productsPart({ settings: { products }, region }: Program): string {
  return [
    `NAMES = [${products.map(({ name }) => text(name)).join(', ')}]`,
    ...PRICE_KEYS.map(
      (key) => `${key.toUpperCase()} = ${array(list(products.map((product) => product[key] ?? 0)))}`,
    ),
    `LEAST = ${array(list(region.lower))}  # the limits on the order`,
    `MOST = ${array(list(region.upper))}`,
    ...(region.budget ? [`BUDGET = ${region.budget.limit}`] : []),
  ].join('\n');
}

export const unitsPart = (
  typicalDemand: string,
): string => `# Solvers are most accurate on numbers near 1, so orders are counted in SIZE, and losses in MONEY.
SIZE = ${typicalDemand}
MONEY = (PRICE - SALVAGE + PENALTY) @ SIZE or 1.0
SIZE = np.where(SIZE > 0, SIZE, 1)`;
