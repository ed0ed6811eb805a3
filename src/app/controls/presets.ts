import type { TraceInput } from '../../core/experiments/trace.ts';
import { paperScenario } from '../../core/newsvendor/paper.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';

const plain = (n: number, more: Partial<FullScenario> = {}): FullScenario => ({
  ...paperScenario(n),
  corePoints: 0,
  ...more,
});

/** The lessons' titles and opening set-ups. They stand apart from the lessons, as Solve offers them too. */
export const PRESETS: (TraceInput & { title: string })[] = [
  {
    title: 'The newsvendor, and trusting the sample',
    scenario: plain(1, { riskTolerance: null }),
    models: ['saa'],
    method: 'exact',
  },
  { title: 'What γ₁ and γ₂ allow', scenario: plain(2), models: ['h1'], method: 'accelerated' },
  { title: 'Planner against adversary', scenario: plain(1), models: ['h1'], method: 'linearized' },
  { title: 'Table 1 against Table 2', scenario: plain(6), models: ['h1'], method: 'linearized' },
  { title: 'H2: less cautious, soon empty', scenario: plain(2), models: ['h1', 'h2'], method: 'accelerated' },
  {
    title: 'When the order moves the demand',
    scenario: plain(1, { stockEffect: 0.3, gridPoints: 41 }),
    models: ['h1'],
    method: 'exact',
    onGrid: true,
  },
];
