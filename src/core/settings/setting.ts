import type { Rule } from './rules.ts';

/** The part of the page's controls that holds a setting. `Main` is always on show, and the others fold away. */
export type Group = 'Main' | 'Products' | 'Demand' | 'Risk' | 'Models';

export type Range = [least: number, most: number];

/** What the range of a slider can follow. */
export interface Magnitudes {
  products: readonly { cost: number; minOrder?: number }[];
  /** One for each product. */
  meanDemand: number[];
  moneyAtStake: number;
}

export interface SliderLook<Given = Magnitudes> {
  /** A few words that follow the label. */
  meaning: string;
  /** The values worth exploring. A user can type others. */
  range: Range | ((given: Given) => Range);
  integer?: boolean;
  log?: boolean;
}

/** All that is known about one field of a scenario. The checks, files, links, lessons and controls are made from this. */
export interface Setting<Given = Magnitudes> {
  /** Its one name in the page: on its control, in messages and in captions. */
  label: string;
  rule: Rule;
  /** What its absence means. Stored files and links rely on this, so it never changes. Without one, the field stays absent. */
  default?: unknown;
  group: Group;
  /**
   * The release that it came with, counted from 1 among those that added settings. An older copy of the page refuses fields
   * that it does not know, so a file leaves out a later setting while that has its default.
   */
  since: number;
  slider?: SliderLook<Given>;
  /** The values that the page offers for it, with their words. The first is what its absence means. */
  choices?: readonly (readonly [value: string | number | boolean, words: string])[];
  /** Whether a component of the page places its control. Otherwise its slider or its choices end the fold of its group. */
  ownControl?: true;
}

type ValueOf<Described> = Described extends { rule: Rule<infer Value> } ? Value : never;

/** A setting's value once it has been checked. */
export type Checked<Described> = ValueOf<Described> | ('default' extends keyof Described ? never : undefined);

/** The keys of a table of settings whose descriptions have this part. */
export type KeysWith<Table, Part extends keyof Setting> = {
  [Key in keyof Table]: Part extends keyof Table[Key] ? Key : never;
}[keyof Table];

/** A table's settings as they are written, where any may be left out. */
export type Written<Table> = { -readonly [Key in keyof Table]?: ValueOf<Table[Key]> };

/** Those that have a default, and so are always there once they have been checked. */
export type Defaults<Table> = { [Key in KeysWith<Table, 'default'>]: ValueOf<Table[Key]> };

export const keysWith = <Table extends object, Part extends keyof Setting>(table: Table, part: Part) =>
  Object.entries(table).flatMap(([key, setting]) => (part in setting ? [key] : [])) as KeysWith<
    Table,
    Part
  >[];

export function defaultsOf<Table extends Record<string, Setting>>(table: Table): Defaults<Table> {
  const entries = keysWith(table, 'default').map((key) => [key, table[key].default]);
  return Object.fromEntries(entries);
}

/** For the ends of a slider. */
export const twoDigits = (value: number): number => Number(value.toPrecision(2));
