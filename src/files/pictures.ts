/**
 * Every picture is described here, below both the page and the command line, which checks lessons without drawing them.
 * `app/pictures` says only what draws each name, and the type checker holds it to these descriptions.
 */

/**
 * What must be computed for a picture: one trace, one with a stock effect, a hold-out fit, many such fits (by sample
 * size, by radius, or by model), a sweep, a γ map or the paper's figures.
 */
export type Subject =
  'run' | 'grid' | 'holdout' | 'promises' | 'curve' | 'frontier' | 'sweep' | 'map' | 'paper';

/** The class game's charts are drawn from the class's moves or from one player's, so no lesson can show them. */
const GAME_SUBJECTS = ['debrief', 'turn'] as const;
type GameSubject = (typeof GAME_SUBJECTS)[number];

interface Description<Of> {
  subject: Of;
  /** For the lesson editor's list, and for the place of a picture that is not ready. */
  shows: string;
  /** Its name in the menu of what stays while presenting. Solve and Dependent can list only a picture that has one. */
  label?: string;
  /** The one number of products that it can be drawn for. */
  products?: number;
  /** The one number of past days at which a view offers it. */
  days?: number;
  /** Whether the user can drag an order of their own in it. */
  holdsOrder?: boolean;
  /** It draws no solution, so a lesson may show it beside a question whose answer is hidden. */
  givesNothingAway?: boolean;
}

/** Lesson files and links use these names, so they never change. */
const DESCRIPTIONS = {
  answers: { subject: 'run', shows: 'A table of each model’s answer' },
  values: {
    subject: 'run',
    shows: 'Promised profit beside what is earned on unseen days',
    label: 'Promised and earned',
  },
  orders: { subject: 'run', shows: 'The orders, as bars', label: 'The orders' },
  bounds: { subject: 'run', shows: 'The bounds closing in', label: 'The bounds' },
  allBounds: { subject: 'run', shows: 'The same, with even the wildest bounds on the scale' },
  gap: { subject: 'run', shows: 'The gap, on a log scale' },
  algorithm: { subject: 'run', shows: 'The algorithm with its present numbers', label: 'The algorithm' },
  iterations: { subject: 'run', shows: 'A table of the iterations', label: 'The iterations' },
  adversary: {
    subject: 'run',
    shows: 'The first model’s worst case',
    label: 'The adversary',
    holdsOrder: true,
  },
  spread: { subject: 'run', shows: 'The same, with γ₂’s limit drawn', holdsOrder: true },
  proof: {
    subject: 'run',
    shows: 'Why H1’s quadratic is a proof (one product)',
    label: 'The proof',
    products: 1,
  },
  triangle: {
    subject: 'run',
    shows: 'Each model’s set as a shape among all distributions (three past days)',
    label: 'The sets’ shapes',
    days: 3,
  },
  planner: { subject: 'run', shows: 'The planner’s cuts against the true curve', label: 'The planner' },
  path: {
    subject: 'run',
    shows: 'The planner’s moves (two products)',
    label: 'The planner’s path',
    products: 2,
  },
  textbookCard: { subject: 'run', shows: 'The first product’s textbook order' },
  textbook: { subject: 'run', shows: 'A table of the textbook’s answers', label: 'The textbook' },
  model: {
    subject: 'run',
    shows: 'The first model, from min-max to one program',
    label: 'The model as one program',
  },
  service: {
    subject: 'run',
    shows: 'Fill rate, chance in stock, lost sales and leftovers of the first model’s order',
    label: 'Service',
    holdsOrder: true,
  },
  fillRate: {
    subject: 'run',
    shows: 'Mean profit against the fill rate, with a target',
    label: 'What service costs',
    holdsOrder: true,
  },
  profit: {
    subject: 'run',
    shows: 'Mean profit by order, with the textbook’s rules (one product)',
    label: 'Profit by order',
    products: 1,
  },
  law: {
    subject: 'run',
    shows: 'The law of demand, with the orders (one product)',
    label: 'The law of demand',
    products: 1,
  },
  fractile: { subject: 'run', shows: 'The same with only the textbook’s order (one product)', products: 1 },
  history: { subject: 'run', shows: 'Past demand (one product)', products: 1, givesNothingAway: true },
  hindsight: {
    subject: 'run',
    shows: 'What each order would have earned on the past days (one product)',
    products: 1,
  },

  patchwork: {
    subject: 'grid',
    shows: 'Where an answer counts along one product, with a stock effect; without a grid, the boxes',
    holdsOrder: true,
  },
  boundMap: {
    subject: 'grid',
    shows: 'The same on a map of the planner’s bound, for two products',
    label: 'The planner’s bound',
    holdsOrder: true,
  },
  dependence: { subject: 'grid', shows: 'The price of ignoring the stock effect' },

  scores: { subject: 'holdout', shows: 'A table of results on unseen days' },
  promised: { subject: 'holdout', shows: 'Promised against realised' },
  tails: { subject: 'holdout', shows: 'The average day and the worst days' },
  profits: { subject: 'holdout', shows: 'Distributions of profit' },
  everyOrder: { subject: 'holdout', shows: 'Every order in hindsight (one product)', products: 1 },

  kept: { subject: 'promises', shows: 'How often the promise is kept, by sample size' },
  radius: { subject: 'curve', shows: 'The first model’s promise and unseen profit against its radius' },
  frontier: {
    subject: 'frontier',
    shows: 'Mean profit against the worst days’, as each model’s radius grows',
  },

  sweepValues: { subject: 'sweep', shows: 'Promise against the field named by `sweep`' },
  sweepOrders: { subject: 'sweep', shows: 'Order against that field' },
  gammaMap: { subject: 'map', shows: 'The first model’s value over γ₁ and γ₂' },

  claims: { subject: 'paper', shows: 'The paper’s claims, judged' },
  figure1: { subject: 'paper', shows: 'The paper’s Figure 1' },
  figure2: { subject: 'paper', shows: 'The paper’s Figure 2' },
  figure3: { subject: 'paper', shows: 'The paper’s Figure 3' },
  figure4: { subject: 'paper', shows: 'The paper’s Figure 4' },
  figure5: { subject: 'paper', shows: 'The paper’s Figure 5' },
  table3: { subject: 'paper', shows: 'The paper’s Table 3' },
  table4: { subject: 'paper', shows: 'The paper’s Table 4' },

  classOrders: { subject: 'debrief', shows: 'The class’s orders against the mean demand and the best order' },
  chase: { subject: 'debrief', shows: 'Whether orders follow the last day’s demand' },
  luck: { subject: 'debrief', shows: 'What each player earned against what the orders are worth' },
  classPromises: { subject: 'debrief', shows: 'Whether the class promised too much' },
  replayKept: { subject: 'debrief', shows: 'How often each model keeps its promise' },
  replayCover: { subject: 'debrief', shows: 'The γ₁ that covers the true mean' },
  replayPrice: { subject: 'debrief', shows: 'What robustness costs and buys' },
  classAttacks: { subject: 'debrief', shows: 'The class’s attacks beside the certified worst case' },

  days: { subject: 'turn', shows: 'Demand so far, with the player’s orders' },
  dailyProfits: { subject: 'turn', shows: 'What the standing order would have earned each day' },
  opponent: { subject: 'turn', shows: 'The worst case for the standing order' },
  board: { subject: 'turn', shows: 'The chances that the player gives to each demand' },
} as const satisfies Record<string, Description<Subject | GameSubject>>;

type Descriptions = typeof DESCRIPTIONS;

/** The names of the pictures whose descriptions have these fields. */
export type PictureWith<Fields> = {
  [Name in keyof Descriptions]: Descriptions[Name] extends Fields ? Name : never;
}[keyof Descriptions];

export type PictureOf<Of extends Subject | GameSubject> = PictureWith<{ subject: Of }>;

/** A picture that views and lessons can ask for. */
export type PictureName = PictureOf<Subject>;

export type SubjectOf<Name extends PictureName> = Descriptions[Name]['subject'];

export const descriptionOf = (name: PictureName): Description<Subject> => DESCRIPTIONS[name];

export const subjectOf = (name: PictureName): Subject => DESCRIPTIONS[name].subject;

export const isPictureOf = <Of extends Subject | GameSubject>(
  name: keyof Descriptions,
  ...subjects: readonly Of[]
): name is PictureOf<Of> => subjects.some((subject) => subject === DESCRIPTIONS[name].subject);

export const PICTURE_NAMES = (Object.keys(DESCRIPTIONS) as (keyof Descriptions)[]).filter(
  (name): name is PictureName => !isPictureOf(name, ...GAME_SUBJECTS),
);

export const givesNothingAway = (name: PictureName): boolean => descriptionOf(name).givesNothingAway ?? false;

export const suitsProducts = (name: PictureName, count: number): boolean =>
  (descriptionOf(name).products ?? count) === count;
