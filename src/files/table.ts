export type Cell = string | number | null;

export interface Table {
  columns: string[];
  rows: Cell[][];
}

/** The first and last heading of a sample that we wrote. They tell the reader that all between them are products. */
export const SAMPLE_HEADINGS = { row: 'Sample row', weight: 'Row weight' };
