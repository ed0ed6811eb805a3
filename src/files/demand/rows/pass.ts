import { nearest } from '../../../core/checks.ts';
import { InputError } from '../../../core/errors.ts';
import { LIMITS } from '../../../core/limits.ts';
import { type Batch, isPlaceholder, type Line, quote, type Raw } from '../cells/cells.ts';
import type { Source } from '../cells/source.ts';
import type { Profile } from '../columns/profile.ts';
import { checkProductCount, type Seller } from '../limits.ts';
import { placeOfName, Question, type ReadOptions } from '../options.ts';
import type { Outline } from '../outline/outline.ts';
import { placesOf, type Reading } from '../readings/reading.ts';
import type { BadCells } from './bad-cells.ts';
import { aboutGroups, type Group, isPrivate, quoteSome } from './groups.ts';

/** One pass over a table whose reading is chosen. */
export interface Pass {
  source: Source;
  outline: Outline;
  profiles: Profile[];
  reading: Reading;
  options: ReadOptions;
  notes: string[];
  /** Every product that could be picked, as soon as that is known. */
  sellers: Seller[];
  /** The columns by which lines are picked, or could be. */
  groups: Group[];
  bad: BadCells;
  /** How many lines of data there are, and how many of those were wanted but could not be used. */
  lines: number;
  lost: number;
}

/** A row of demand, with its date as far as that is known, and how many lines went into it. */
export interface Row {
  values: number[];
  when: string;
  lines: number;
}

/** Yields the share of the file that is done. */
export type Rows = Generator<number, { products: string[]; rows: Row[]; weights?: number[] }>;

const MOST_GROUP_VALUES = 200;

/** The lines of data that `where` keeps. At their end, it reports the bad cells that were found in them. */
export function* keptLines(pass: Pass): Generator<Batch> {
  const { outline, profiles, reading, options, notes } = pass;
  const wanted = new Map<number, string[]>();
  for (const [name, value] of options.where ?? []) {
    const place = placeOfName(
      reading.columns.map((column) => column.name),
      name,
    );
    wanted.set(place, [...(wanted.get(place) ?? []), value.toLowerCase()]);
  }
  const open = placesOf(reading, 'group').filter((place) => !isPrivate(profiles[place]));
  pass.groups = [...new Set([...open, ...wanted.keys()])].map((place) => ({
    profile: profiles[place],
    values: new Set(),
  }));
  const tests = [...wanted];
  let kept = 0;
  for (const batch of outline.body(notes)) {
    for (const { profile, values } of pass.groups)
      for (const { cells } of batch.lines)
        if (values.size <= MOST_GROUP_VALUES) values.add(String(cells[profile.place] ?? ''));
    const lines =
      tests.length === 0
        ? batch.lines
        : batch.lines.filter(({ cells }) =>
            tests.every(([place, values]) => values.includes(String(cells[place] ?? '').toLowerCase())),
          );
    kept += lines.length;
    pass.lines += batch.lines.length;
    yield { lines, done: batch.done };
  }
  const isPicked = ({ profile }: Group): boolean => wanted.has(profile.place);
  if (kept === 0) {
    const has = pass.groups
      .filter(isPicked)
      .map(({ profile, values }) => `“${profile.name}” has ${quoteSome(values)}`);
    throw new InputError(`No line has the values asked for: ${has.join('; ')}.`);
  }
  if (!options.skipBadCells) pass.bad.report(kept);
  const treated =
    reading.shape === 'wide' && reading.per === 'line' ? 'whose lines are all rows' : 'which were added up';
  notes.push(
    ...aboutGroups(
      pass.groups.filter((group) => !isPicked(group)),
      treated,
    ),
  );
}

/** A placeholder such as UNKNOWN is no product, and makes its cell a bad one. If products were picked, it is just not among them. */
export function namesNoProduct({ options, bad }: Pass, line: Line, column: number): boolean {
  if (!isPlaceholder(line.cells[column]) || (options.columns && !options.skipBadCells)) return false;
  bad.add(line, column, 'is no product');
  return true;
}

type Listing = Seller & { place: number; line: number };

const keyOf = (name: string): string => name.toLowerCase().replace(/(?<=\p{L})\.$/u, '');

/** Gives each product of a long or sideways table its place among those that are read. */
export class Catalogue {
  private readonly byKey = new Map<string, Listing>();
  private readonly byCell = new Map<Raw, Listing>();
  private readonly picked?: string[];

  constructor(picked?: string[]) {
    this.picked = picked && [...new Set(picked.map(keyOf))];
  }

  /** “rolls” on one line and “Rolls.” on the next are one product. Its place is −1 if it is not read. */
  find(cell: Raw, line: number): Listing {
    let seller = this.byCell.get(cell);
    if (seller) return seller;
    const key = keyOf(String(cell));
    const next = this.byKey.size < LIMITS.products ? this.byKey.size : -1;
    seller = this.byKey.get(key) ?? {
      name: String(cell),
      total: 0,
      line,
      place: this.picked?.indexOf(key) ?? next,
    };
    this.byKey.set(key, seller);
    this.byCell.set(cell, seller);
    return seller;
  }

  /** The names of the products that were read. */
  close(pass: Pass): string[] {
    const all = (pass.sellers = [...this.byKey.values()]);
    const names = all.map(({ name }) => name);
    for (const { name, line } of all.filter(
      (one) => one.name.includes('\ufffd') || pass.source.strays?.includes(one.line),
    )) {
      const twin =
        /[^ -~]/.test(name) &&
        all.length > 1 &&
        nearest(
          name,
          names.filter((other) => other !== name),
        );
      if (twin && !pass.options.yes)
        throw new Question(
          `On line ${line}, ${quote(name)} has a damaged character, and may be ${quote(twin)}. Correct it, or say that it is not.`,
          [['They are two products', { yes: true }]],
        );
    }
    const chosen = pass.options.columns?.map((name) => all[placeOfName(names, name)]) ?? all;
    checkProductCount(chosen);
    if (chosen.length === 0)
      throw new InputError(this.picked ? 'Pick at least one product.' : 'No line names a product.');
    return [...new Set(chosen.map(({ name }) => name))];
  }
}
