import { formatShort } from '../../core/format.ts';
import { infoOf, type Model, MODELS, type RadiusOf } from '../../core/models.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import type { Radius } from '../../core/settings/scenario-settings.ts';
import type { Marker } from '../charts/spec.ts';
import { type Tex, tex } from '../kit/tex.ts';
import { aboutMean, aboutReweighting, aboutSpread, type RadiusWords } from './radius-words.ts';

/** How each model looks and reads in the page. What it can do is in `core/models.ts`. */

interface Formulas {
  /** What makes a distribution a member of the set. */
  set: Tex;
  /** The same when the days have unequal weights w, if that reads differently. */
  weightedSet?: Tex;
  /** The dual of the adversary's problem: the variables that it minimises over, in words, and what it is subject to. */
  dual: { over?: string; objective: Tex; rows?: Tex };
  /** Numbers for the formulas' slots. The model's radii fill the slots of their own names without this. */
  slots?(scenario: FullScenario): Record<string, number>;
}

interface Look<Radii extends Radius = never> {
  /** What it assumes, to follow "assumes that". */
  meaning: string;
  /** Its entry in the glossary, which explains its name wherever that appears. */
  glossary: string;
  /** Okabe and Ito's colour-blind-safe hues, made darker or lighter until text in them has a contrast of 4.5. */
  colour: { light: string; dark: string };
  marker: Marker;
  dash?: string;
  allows: Record<Radii, RadiusWords>;
  formulas: Formulas;
}

const LOOKS: { [Key in Model]: Look<RadiusOf<Key>> } = {
  h1: {
    meaning: 'mean and spread stay near the past’s',
    glossary:
      'The paper’s first model. Demand may follow any pattern over the past days whose mean and spread stay near theirs, within γ₁ and γ₂.',
    colour: { light: '#0068a8', dark: '#62b8ee' },
    marker: 'circle',
    allows: { gamma1: aboutMean, gamma2: aboutSpread },
    formulas: {
      set: tex`\|\mathrm{E}\, z\|^2 \le \text{@gamma1@},\ \ \mathrm{E}\, z z^{\top} \preceq \text{@gamma2@}\, I`,
      dual: {
        over: 'r, q and Q',
        objective: tex`r + \text{@gamma2@}\, \mathrm{tr}\, Q + \text{@rootGamma1@}\, \|q\|`,
        rows: tex`r + q^{\top} z^j + z^{j\top} Q z^j \ge f_j,\ \ Q \succeq 0`,
      },
      slots: ({ gamma1 }) => ({ rootGamma1: Math.sqrt(gamma1) }),
    },
  },
  h2: {
    meaning: 'every day is near the mean',
    glossary:
      'The paper’s second model. It assumes that every single day is close to the mean. That leaves the adversary very little, so H2 promises much, but real days often break the assumption.',
    colour: { light: '#bd4b00', dark: '#f59a4e' },
    marker: 'square',
    dash: '3 1.6',
    allows: { gamma1: aboutMean, gamma2: aboutSpread },
    formulas: {
      set: tex`p_j > 0 \text{ only where } \|z^j\|^2 \le \text{@least@}`,
      dual: { over: 't', objective: tex`t`, rows: tex`t \ge f_j \text{ if } \|z^j\|^2 \le \text{@least@}` },
      slots: ({ gamma1, gamma2 }) => ({ least: Math.min(gamma1, gamma2) }),
    },
  },
  saa: {
    meaning: 'the past days repeat exactly',
    glossary: 'Sample average approximation: take the past days as the exact truth. There is no adversary.',
    colour: { light: '#4d5560', dark: '#b9c1cc' },
    marker: 'diamond',
    dash: '1 1',
    allows: {},
    formulas: {
      set: tex`p_j = 1 / \text{@rows@}`,
      weightedSet: tex`p_j = w_j`,
      dual: { objective: tex`\sum_j w_j f_j` },
    },
  },
  kl: {
    meaning: 'the past days are only reweighted a little',
    glossary:
      'The Kullback–Leibler model. The adversary may make some past days likelier and others less so, up to a set amount of reweighting.',
    colour: { light: '#a2457f', dark: '#e394c4' },
    marker: 'triangle',
    dash: '5 1.2 1 1.2',
    allows: {
      klRadius: ({ klRadius }) =>
        aboutReweighting(klRadius, (p, w) => p * Math.log(p / w) + (1 - p) * Math.log((1 - p) / (1 - w))),
    },
    formulas: {
      set: tex`\sum_j p_j \log(\text{@rows@}\, p_j) \le \text{@klRadius@}`,
      weightedSet: tex`\sum_j p_j \log(p_j / w_j) \le \text{@klRadius@}`,
      dual: {
        over: 'λ',
        objective: tex`\text{@klRadius@}\, \lambda + \lambda \log \sum_j w_j \exp(f_j / \lambda)`,
        rows: tex`\lambda > 0`,
      },
    },
  },
  wasserstein: {
    meaning: 'the past days only shift a little',
    glossary:
      'The model in which the adversary may shift probability from a past day to another, up to a set average distance.',
    colour: { light: '#00795a', dark: '#3fcf9f' },
    marker: 'star',
    dash: '7 2',
    allows: {
      wassersteinRadius: ({ wassersteinRadius, wassersteinOrder, products }, { sd }) =>
        `Demand for ${products[0].name} may move ${formatShort(sd * wassersteinRadius, 2)} units${wassersteinOrder === 2 ? ', root mean square' : ' on average'}.`,
    },
    formulas: {
      set: tex`W_{\text{@order@}}(P, \text{sample}) \le \text{@wassersteinRadius@}`,
      dual: {
        over: 'λ and s',
        objective: tex`\text{@transport@}\, \lambda + \sum_k w_k s_k`,
        rows: tex`s_k \ge f_j - \lambda \|z^k - z^j\|^{\text{@order@}},\ \ \lambda \ge 0`,
      },
      slots: ({ wassersteinRadius, wassersteinOrder: order = 1 }) => ({
        order,
        transport: wassersteinRadius ** order,
      }),
    },
  },
  chi2: {
    meaning: 'no past day is reweighted by much',
    glossary:
      'The chi-square model. The adversary may reweight the past days, and pays by the square of each change. For a small radius it acts like KL.',
    colour: { light: '#806400', dark: '#e6c54a' },
    marker: 'cross',
    dash: '2 1 1 1',
    allows: {
      chi2Radius: ({ chi2Radius }) => aboutReweighting(chi2Radius, (p, w) => (p - w) ** 2 / (w * (1 - w))),
    },
    formulas: {
      set: tex`\sum_j (p_j - w_j)^2 / w_j \le \text{@chi2Radius@}`,
      dual: {
        over: 'η and s',
        objective: tex`\eta + ((1 + \text{@chi2Radius@}) \sum_j w_j s_j^2)^{1/2}`,
        rows: tex`s_j \ge f_j - \eta`,
      },
    },
  },
  tv: {
    meaning: 'only a few past days are swapped',
    glossary:
      'Total variation. The adversary may take a set share of probability from the best past days and put it on the worst one.',
    colour: { light: '#5b4bb7', dark: '#b3a8f5' },
    marker: 'square',
    dash: '1 2',
    allows: { tvRadius: ({ tvRadius }) => aboutReweighting(tvRadius, (p, w) => p - w) },
    formulas: {
      set: tex`\tfrac{1}{2} \sum_j |p_j - w_j| \le \text{@tvRadius@}`,
      dual: {
        over: 'λ, s and t',
        objective: tex`\text{@tvRadius@}\, \lambda + \sum_k w_k s_k`,
        rows: tex`s_k \ge f_k,\ \ s_k \ge t - \lambda,\ \ t \ge f_j,\ \ \lambda \ge 0`,
      },
    },
  },
};

export const lookOf = (model: Model): Look => LOOKS[model];

export const RADIUS_WORDS: Record<Radius, RadiusWords> = Object.assign(
  {},
  ...MODELS.map((model) => LOOKS[model].allows),
);

export interface ModelStyle {
  label: string;
  /** What it assumes. */
  meaning: string;
  colour: string;
  marker: Marker;
  dash?: string;
}

/** Each model keeps one colour, marker and dash everywhere. */
export function styleOf(model: Model): ModelStyle {
  const { meaning, marker, dash } = LOOKS[model];
  return { label: infoOf(model).name, colour: `var(--${model})`, meaning, marker, ...(dash && { dash }) };
}

const variables = (theme: 'light' | 'dark'): string =>
  MODELS.map((model) => `--${model}: ${LOOKS[model].colour[theme]};`).join(' ');

/** The style sheet that gives the colours of `styleOf` their values in each theme. */
export const MODEL_COLOURS = `:root, [data-theme='light'] { ${variables('light')} } [data-theme='dark'] { ${variables('dark')} }`;
