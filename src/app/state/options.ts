import * as z from 'zod/mini';
import { DEFAULT_FIGURES } from '../../core/experiments/figure-options.ts';
import { LIMITS } from '../../core/limits.ts';
import { METHODS } from '../../core/methods.ts';
import { hasAdversary, MODELS } from '../../core/models.ts';

const whole = (least: number, most: number) => z.int().check(z.gte(least), z.lte(most));
const wholes = (most: number) => z.array(whole(1, most)).check(z.minLength(1), z.maxLength(12));
const positive = z.number().check(z.gt(0), z.lte(LIMITS.magnitude));

export const MOST_REPLICATIONS = 100;
/** In per cent. */
export const SHIFT_RANGE = [-100, 1000];
export const RULE_RANGES = { baseCost: [0.001, 1e6], markup: [0, 100], salvageShare: [-10, 1] };
const within = ([least, most]: number[], usual: number) =>
  z._default(z.number().check(z.gte(least), z.lte(most)), usual);
const shift = within(SHIFT_RANGE, 0);

/** How values are shown, as for a `Trace`. */
const utility = z.optional(z.boolean());
const names = z.optional(z.array(z.string()).check(z.maxLength(30)));
const amount = z.number().check(z.gte(0), z.lte(LIMITS.magnitude));
/** `order` is the user's own. `pictures` and `sliders` are those that stay while presenting. */
const ofRun = {
  utility,
  order: z.optional(z.array(amount).check(z.maxLength(LIMITS.products))),
  pictures: names,
  sliders: names,
};

/** Null follows the data. */
const ends = z._default(z.nullable(z.tuple([z.number(), z.number()])), null);
export const MEASURE_NAMES = [
  'promise',
  'order',
  'unseen',
  'fillRate',
  'inStock',
  'lost',
  'leftover',
] as const;
const measure = z._default(z.enum(MEASURE_NAMES), 'promise');

/** The settings of each view besides the scenario. Links and stored work hold them, so defaults never change. */
export const OPTION_SCHEMAS = {
  solve: z.strictObject({
    ...ofRun,
    /** The step of "Walk through it" that is open, from 1. */
    walk: z.optional(whole(1, 99)),
    /** Whether the adversary, the planner and the bounds stand side by side. */
    planner: z.optional(z.boolean()),
  }),
  figures: z.strictObject({
    counts: z._default(wholes(LIMITS.products), DEFAULT_FIGURES.counts),
    sizes: z._default(wholes(LIMITS.rows), DEFAULT_FIGURES.sizes),
    method: z._default(z.enum(METHODS), DEFAULT_FIGURES.method),
    replications: z._default(whole(1, MOST_REPLICATIONS), DEFAULT_FIGURES.replications),
    published: z._default(z.boolean(), false),
    ownProducts: z._default(z.boolean(), false),
    baseCost: within(RULE_RANGES.baseCost, DEFAULT_FIGURES.baseCost),
    markup: within(RULE_RANGES.markup, DEFAULT_FIGURES.markup),
    salvageShare: within(RULE_RANGES.salvageShare, DEFAULT_FIGURES.salvageShare),
  }),
  explore: z.strictObject({
    sweep: z._default(z.string(), 'gamma1'),
    ends,
    method: z._default(z.enum(METHODS), 'accelerated'),
    utility,
    /** Profit is shown unless `utility` is set, so this now changes nothing. Released links have it. */
    profit: z._default(z.boolean(), false),
    /** What the sweep's first chart shows, and what colours the map. */
    measure,
    colour: measure,
    /** `difference` is H1 less H2. */
    map: z._default(z.enum([...MODELS, 'difference']), 'h1'),
    less: z.optional(z.enum(MODELS)),
    across: z._default(z.string(), 'gamma1'),
    up: z._default(z.string(), 'gamma2'),
    acrossEnds: ends,
    upEnds: ends,
    /** Where γ₁ and γ₂ end on the map, unless it has ends of its own. */
    limits: z._default(z.tuple([positive, positive]), [1, 3]),
  }),
  dependent: z.strictObject(ofRun),
  compare: z.strictObject({
    /** Whose curve is drawn, and along which radius if not its main one. */
    model: z._default(z.enum(MODELS.filter(hasAdversary)), 'h1'),
    radius: z.optional(z.string()),
    /** The size of a sample from a table. */
    days: z.optional(whole(1, LIMITS.rows)),
    meanShift: shift,
    spreadShift: shift,
    replications: z._default(whole(1, MOST_REPLICATIONS), 20),
  }),
  lessons: z.strictObject({
    lesson: z._default(whole(1, 99), 1),
    /** A lesson of someone's own, as `encodeLesson` writes it. */
    file: z.optional(z.union([z.string(), z.tuple([z.string()])])),
    editing: z.optional(z.boolean()),
    /** The step after the last, at which homework is handed in. */
    handIn: z.optional(z.boolean()),
    step: z._default(whole(1, 99), 1),
    /** The option picked; −1 reveals without one. */
    guess: z._default(z.nullable(whole(-1, 9)), null),
  }),
  play: z.strictObject({
    /** As `encodeGame` writes it. Without it, the plain game. */
    game: z.optional(z.string()),
    screen: z._default(z.enum(['setup', 'invite', 'debrief', 'player']), 'player'),
    /** Where the players send their codes. The page that offers it checks that it is a web address. */
    form: z.optional(z.string()),
  }),
};

/** Links number our lessons as they were written, and the course starts with this one. */
export const FIRST_LESSON = 11;

export type View = keyof typeof OPTION_SCHEMAS;
export const VIEWS = Object.keys(OPTION_SCHEMAS) as View[];

export type Options = { [Name in View]: z.output<(typeof OPTION_SCHEMAS)[Name]> };

export const DEFAULT_OPTIONS = Object.fromEntries(
  VIEWS.map((view) => [view, OPTION_SCHEMAS[view].parse({})]),
) as Options;
