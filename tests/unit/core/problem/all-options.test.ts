// Faults hide where several options meet, so these cases draw every option at once.
// SEEDS=0-20000 npx vitest run all-options --testTimeout 0 tries that many, and counts how they ended.
import { expect, test } from 'vitest';
import { InputError, solve } from '../../../../src/index.ts';
import { certaintyOf, expectFeasible, scaleOf, withExtraPoints } from '../../support/checker.ts';
import { drawCase } from '../../support/random-options.ts';

const [first, last] = (process.env.SEEDS ?? '0-180').split('-').map(Number);

/** As in the shared cases, a bound may be off by this share of S. Far beyond S, floating point adds its own share. */
const slackOf = (scenario, loss) => 2e-6 * scaleOf(scenario) + 1e-9 * Math.abs(loss);
/** A gap is wide if it shows in the third digit of the money at stake, or of the answer if that is larger. */
const WIDE = 1e-3;

const numbersIn = (value) =>
  typeof value === 'object' && value !== null ? Object.values(value).flatMap(numbersIn) : [value];

function expectAllowed({ products, budget = Infinity, wholeUnits }, order) {
  products.forEach(({ minOrder = 0, maxOrder = Infinity }, i) => {
    expect(order[i]).toBeGreaterThanOrEqual(minOrder);
    expect(order[i]).toBeLessThanOrEqual(maxOrder);
  });
  if (wholeUnits) expect(order).toEqual(order.map(Math.round));
  expect(products.reduce((sum, { cost }, i) => sum + cost * order[i], 0)).toBeLessThanOrEqual(
    budget * (1 + 1e-9),
  );
}

/** Checks one result by itself, and says how it ended. */
function check(scenario, model, result) {
  expect(numbersIn(result).filter((value) => typeof value === 'number' && !Number.isFinite(value))).toEqual(
    [],
  );
  expect(result.notes.join(' ')).not.toMatch(/NaN|undefined|–/);
  if (!('order' in result)) {
    expect(result.status).toBe('empty-ambiguity-set');
    return result.status;
  }
  const { status, lower, upper, order, worstCase, notes } = result;
  const widened = withExtraPoints(scenario, result);
  expectAllowed(scenario, order);
  if (model === 'h1' || model === 'h2') expectFeasible(widened, model, result);
  const isEstimate = notes.some((note) => note.includes('is an estimate'));
  if (!isEstimate)
    expect(certaintyOf(widened, order, worstCase)).toBeLessThanOrEqual(upper + slackOf(scenario, upper));

  const gap = upper - lower;
  if (status === 'optimal') {
    expect(gap).toBeLessThanOrEqual(1.0001 * scenario.tolerance * scaleOf(scenario));
    return status;
  }
  if (status === 'iteration-limit') return status;
  if (notes[0].includes('cut short')) return 'out of time in whole units';
  expect(gap, notes[0]).toBeLessThanOrEqual(WIDE * Math.max(scaleOf(scenario), Math.abs(upper)));
  return isEstimate
    ? 'stalled with a narrow gap, without interior'
    : 'stalled with a narrow gap, by rounding';
}

async function outcomeOf(seed) {
  const { scenario, model, method } = drawCase(seed);
  const result = await solve(scenario, { model, method });
  const outcome = check(scenario, model, result);
  if (!('order' in result)) return outcome;

  // A second, tighter solve must bracket the same optimum. Every tenth is settled, unless any demand makes that slow.
  const isSlow = scenario.support === 'any' && scenario.products.length > 2;
  const tighter = { ...scenario, tolerance: isSlow ? 1e-4 : 1e-6 };
  const other = await solve(tighter, { model, settle: seed % 10 === 0 && !isSlow });
  check(tighter, model, other);
  expect(result.lower).toBeLessThanOrEqual(other.upper + slackOf(scenario, other.upper));
  expect(other.lower).toBeLessThanOrEqual(result.upper + slackOf(scenario, result.upper));
  return outcome;
}

test.each([772, 2933, 10487, 44158, 52313, 61611])(
  'seed %i, on which the stakes underflow, converges',
  async (seed) => {
    expect(await outcomeOf(seed)).toBe('optimal');
  },
);

test('no mixture of options throws, gives NaN or a false bound, or gives up with a wide gap', async () => {
  const outcomes = {};
  const failures = [];
  for (let seed = first; seed < last; seed++) {
    const outcome = await outcomeOf(seed).catch((error) => {
      if (error instanceof InputError && /follow from one another/.test(error.message))
        return 'refused as collinear';
      failures.push(`Seed ${seed}: ${error.message}`);
      return 'failed';
    });
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
  }
  if (process.env.SEEDS) console.log(outcomes, failures.join('\n'));
  expect(failures).toEqual([]);
  expect(outcomes.optimal).toBeGreaterThan(0.8 * (last - first));
});
