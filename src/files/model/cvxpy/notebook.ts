import type { Program } from '../../../core/experiments/program.ts';
import { infoOf, type Model } from '../../../core/models.ts';
import { formOf, PACKAGES, sectionsOf, titleOf } from './script.ts';

/** One step from the min-max problem to the program: a sentence, and its lines of LaTeX. */
export interface WrittenStep {
  title: string;
  lines: string[];
}

/** The page's account of a model. */
interface Derivation {
  model: Model;
  steps: WrittenStep[];
  /** What the letters in the formulas mean. */
  symbols: string;
}

const PAST_DAYS = `
    panel.plot(DEMAND[WEIGHT > 0, i], WEIGHT[WEIGHT > 0], ".", color="0.55", label="past days", zorder=1)`;

/** A name is drawn without `parse_math`, since two dollar signs in it would start a formula. */
const plotPart = (hasWeights: boolean): string => `import matplotlib.pyplot as plt

warnings.filterwarnings("ignore", "Glyph")  # the font may lack some of a name's letters
across = min(len(NAMES), 3)
down = -(-len(NAMES) // across)
figure = plt.figure(figsize=(1 + 4 * across, 0.5 + 3 * down), layout="constrained")
demand, probability = answer.demand[likely], answer.probability[likely]
for i, name in enumerate(NAMES):
    panel = figure.add_subplot(down, across, i + 1)${hasWeights ? PAST_DAYS : ''}
    panel.vlines(demand[:, i], 0, probability, color="#0068a8", linewidth=0.6, zorder=0)
    panel.plot(demand[:, i], probability, "o", color="#0068a8", markersize=4, label="worst case")
    panel.axvline(answer.order[i], color="#bd4b00", linestyle="--", label="order")
    panel.set_title("".join(sign if sign.isprintable() else " " for sign in name), parse_math=False)
    panel.set(xlabel="Demand", ylabel="Probability", ylim=(0, None))
figure.legend(*panel.get_legend_handles_labels(), loc="outside upper center", ncols=3, frameon=False)
plt.show()`;

const prose = (...paragraphs: string[]) => ({ cell_type: 'markdown', source: paragraphs.join('\n\n') });
const code = (source: string) => ({ cell_type: 'code', execution_count: null, outputs: [], source });

const inMarkdown = ({ title, lines }: WrittenStep, place: number): string =>
  `**Step ${place + 1}.** ${title}\n\n$$\n\\begin{gathered}\n${lines.join(' \\\\\n')}\n\\end{gathered}\n$$`;

/** The script as a Jupyter notebook, with the model's formulas and a plot. Users' text stands only in its code. */
export function writeNotebook(program: Program, { model, steps, symbols }: Derivation): string {
  const cells = [
    prose(
      `# ${titleOf(program)}`,
      `From Robust Newsvendor. To run it: \`pip install ${PACKAGES} matplotlib\``,
      ...steps.map(inMarkdown),
      symbols,
      ...(model === program.set
        ? []
        : [`Here ${infoOf(model).name} comes down to ${infoOf(program.set).name}, so the code solves that.`]),
      'Where the code takes another form of a formula, to be more accurate, a comment says so.',
    ),
    ...sectionsOf(program).flatMap((section) => [prose(`## ${section.title}`), code(section.code)]),
    prose(
      '## The worst case',
      'Each stem is a demand that the adversary uses against this order, and its height is its probability.',
    ),
    code(plotPart(formOf(program).hasWeights)),
  ];
  const notebook = {
    cells: cells.map((cell, place) => ({
      ...cell,
      id: `cell-${place + 1}`,
      metadata: {},
      source: cell.source.split(/(?<=\n)/),
    })),
    metadata: {
      kernelspec: { name: 'python3', display_name: 'Python 3', language: 'python' },
      language_info: { name: 'python' },
    },
    nbformat: 4,
    nbformat_minor: 5,
  };
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
