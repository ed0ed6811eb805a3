export type Cell = string | number | null;

export interface Table {
  columns: string[];
  rows: Cell[][];
}
