import type { Program } from '../../core/experiments/program.ts';
import { formatShort } from '../../core/format.ts';
import { infoOf } from '../../core/models.ts';
import { sum } from '../../core/numerics/dense.ts';
import { PRICE_KEYS } from '../../core/settings/product-settings.ts';
import { cvxoptPart } from './cvxopt.ts';
import { list, text, wrapped } from './literals.ts';
import { pulpPart } from './pulp.ts';
import { whyAtOrder, whyNoScript } from './reach.ts';
import { SCRIPTED_SETS, type ScriptedSet } from './scripted-sets.ts';

const whiteningPart = ({ mean, whiten }: Program): string[] => [
  '# z = WHITEN (demand - MEAN) has mean 0 and covariance I under the sample.',
  `MEAN = ${list(mean)}`,
  `WHITEN = ${wrapped(whiten.map(list))}`,
  'Z = [[sum(w * (d - m) for w, d, m in zip(axis, day, MEAN)) for axis in WHITEN] for day in DEMAND]',
];

function weightLine({ masses }: Program): string {
  if (masses.every((mass) => mass === 1)) return 'WEIGHT = [1 / len(DEMAND)] * len(DEMAND)';
  const total = sum(masses);
  return `WEIGHT = ${wrapped(Array.from(masses, (mass) => String(mass / total)))}`;
}

function attitudePart({ rho, tail }: Program): string[] {
  if (rho !== null) return [`RHO = ${rho}  # the risk tolerance`];
  return tail ? [`TAIL = ${Number(tail.toPrecision(15))}  # the share of days that count, for CVaR`] : [];
}

const regionPart = ({ region }: Program): string[] => [
  `LEAST, MOST = ${list(region.lower)}, ${list(region.upper)}`,
  ...(region.budget ? [`BUDGET = ${region.budget.limit}`] : []),
];

/** `order` is given if the script only checks that order. */
function dataPart(program: Program, scripted: ScriptedSet, order?: number[]): string[] {
  const { settings, set, demand, masses, hasCorePoints } = program;
  const { products } = settings;
  const n = products.length;
  const days = Array.from(masses, (_, j) => list(demand.subarray(j * n, (j + 1) * n)));
  const which = infoOf(set).ellipsoid === 'days' ? ' inside the ellipsoid' : '';
  return [
    `NAMES = [${products.map(({ name }) => text(name)).join(', ')}]`,
    ...PRICE_KEYS.map(
      (key) => `${key.toUpperCase()} = ${list(products.map((product) => product[key] ?? 0))}`,
    ),
    ...(order ? [`ORDER = ${list(order)}`] : regionPart(program)),
    ...(scripted.constants ? [scripted.constants(settings)] : []),
    ...attitudePart(program),
    `# One row for each day${which}${hasCorePoints ? ', and then each core point' : ''}.`,
    `DEMAND = ${wrapped(days)}`,
    ...(scripted.usesWeights ? [weightLine(program)] : []),
    ...(scripted.usesWhitening ? whiteningPart(program) : []),
    'PRODUCTS, DAYS = range(len(NAMES)), range(len(DEMAND))',
  ];
}

const LOSS = `

def lines(i, demand):
    """Product i's loss is the larger of two lines in its order: (slope, height at 0)."""
    return [
        (COST[i] - SALVAGE[i], (SALVAGE[i] - PRICE[i]) * demand),  # some is left over
        (COST[i] - PRICE[i] - PENALTY[i], PENALTY[i] * demand),  # it sells out
    ]

`;

const AT_ORDER = `# The order is fixed, so each day's loss is a number.
loss = [sum(max(a * ORDER[i] + b for a, b in lines(i, day[i])) for i in PRODUCTS) for day in DEMAND]`;

const UTILITY = `# The disutility exp(loss / RHO), moved and stretched to run up to 1, where solvers keep their digits.
top = max(loss)
span = -math.expm1((min(loss) - top) / RHO) or 1
cost = [1 + math.expm1((one - top) / RHO) / span for one in loss]`;

/** A Python script that solves a program by another solver. The last line that it prints is the promised profit. */
export function writeScript(program: Program, { order, upper }: { order: number[]; upper: number }): string {
  const { set, kind } = program;
  const scripted = SCRIPTED_SETS[set];
  if (!scripted) throw new Error(whyNoScript(program));
  const { linearDual } = scripted;
  const atOrder = whyAtOrder(program);
  const isFixed = atOrder !== undefined;
  const utility = program.rho !== null;
  const what = atOrder
    ? `${atOrder}.\nSo this solves only the adversary's problem, at the order that Robust Newsvendor found.`
    : `The adversary's problem is replaced by its dual, which leaves one ${kind} program.`;
  return [
    `"""The newsvendor under the model ${infoOf(set).name}, from Robust Newsvendor, which promises a profit of ${formatShort(-upper, 7).replaceAll('−', '-')}.\n\n${what}\nIt needs ${linearDual ? 'PuLP below version 4: pip install "pulp<4"' : 'CVXOPT: pip install cvxopt'}\n"""`,
    ...(utility || scripted.usesWhitening ? ['import math'] : []),
    linearDual ? 'import pulp' : 'from cvxopt import matrix, solvers, spmatrix',
    '',
    ...dataPart(program, scripted, isFixed ? order : undefined),
    LOSS,
    ...(atOrder ? [AT_ORDER, ...(utility ? [UTILITY] : []), ''] : []),
    linearDual ? pulpPart(program, linearDual, isFixed) : cvxoptPart(program, isFixed),
    '',
    ...(atOrder ? ['print("The order was given; this checks its promise.")'] : []),
    `for name, amount in zip(NAMES, ${atOrder ? 'ORDER' : 'order'}):`,
    '    print(f"order of {name!r}: {amount:.8g}")',
    `print(f"profit: {0 - ${utility ? '(top + RHO * math.log1p(span * (worst - 1)))' : 'worst'}:.10g}")`,
    '',
  ].join('\n');
}
