import type { Axis, Point, Series } from '../charts/spec.ts';

/** Marks the gaps that empty sets leave in a line, on the x axis; `row` keeps two models apart. */
export function emptyFlags(label: string, colour: string, xs: number[], y: Axis, row = 0): Series[] {
  const [least, most] = y.domain;
  const share = 0.045 * row;
  const height = y.log ? least * (most / least) ** share : least + share * (most - least);
  return xs.length === 0
    ? []
    : [
        {
          kind: 'dots',
          label: `${label}: empty set, no value`,
          colour,
          marker: 'cross',
          flag: true,
          points: xs.map((x) => [x, height]),
        },
      ];
}

export function unconvergedFlags(points: Point[]): Series[] {
  return points.length === 0
    ? []
    : [
        {
          kind: 'dots',
          label: 'Not converged',
          colour: 'var(--danger)',
          marker: 'triangle',
          hollow: true,
          size: 11,
          points,
        },
      ];
}
