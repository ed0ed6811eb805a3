import { formatEstimate, formatShort } from '../../../core/format.ts';
import type { Estimate } from '../../../core/game/replay.ts';
import type { Rival } from '../../../core/game/rivals.ts';
import { type ModelStyle, styleOf } from '../../controls/models.ts';

/** What the game's pictures share. */

export const COLOURS = {
  past: 'var(--point)',
  demand: styleOf('saa').colour,
  player: styleOf('tv').colour,
  best: 'var(--accent)',
  adversary: styleOf('h1').colour,
};

export const lookOf = (rival: Rival): Pick<ModelStyle, 'label' | 'colour' | 'marker'> =>
  rival === 'scarf' ? { label: 'Scarf', colour: styleOf('chi2').colour, marker: 'triangle' } : styleOf(rival);

export const money = (amount: number, digits = 3): string =>
  formatShort(Math.abs(amount) < 1e-9 ? 0 : amount, digits);

/** A mean over replays. Asking for every digit makes it always show its two standard errors. */
export const estimated = ({ value, error }: Estimate): string =>
  error > 1e-9 ? formatEstimate(value, error, Infinity) : money(value);

/** With as many digits as it takes to stay on its own side of `other`. */
export function moneyBeside(amount: number, other: number): string {
  const sideOf = (text: string): number =>
    Math.sign(Number(text.replaceAll(',', '').replaceAll('−', '-')) - other);
  const texts = [3, 4, 5, 6].map((digits) => money(amount, digits));
  return texts.find((text) => sideOf(text) === Math.sign(amount - other)) ?? texts[3];
}

export const percent = (share: number): string => `${formatShort(Math.round(100 * share))}%`;

/** Spreads marks that would lie on one another, from −1 to 1, and the same each time. */
export const jitter = (index: number): number => 2 * ((index * 0.6180339887 + 0.5) % 1) - 1;
