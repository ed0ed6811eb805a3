import { InputError } from '../../core/errors.ts';
import { formatCount, formatPercent, plural } from '../../core/format.ts';
import { sum } from '../../core/numerics/dense.ts';
import { SAMPLE_HEADINGS } from '../table.ts';
import type { Raw } from './cells/cells.ts';
import { pickSheet, type Source } from './cells/source.ts';
import { contentsOf } from './columns/contents.ts';
import { profilesOf } from './columns/profile.ts';
import { namesStock } from './columns/vocabulary.ts';
import type { Seller } from './limits.ts';
import {
  type Column,
  type Delimiter,
  type DemandTable,
  type Period,
  type Possibility,
  Question,
  type ReadOptions,
  type Role,
  type Shape,
} from './options.ts';
import { type Outline, outlineOf } from './outline/outline.ts';
import { checkMeasures } from './readings/measures.ts';
import { sideRole } from './readings/reading.ts';
import { headerOfPeriods } from './readings/sideways.ts';
import { weigh } from './readings/weigh.ts';
import { BadCells } from './rows/bad-cells.ts';
import type { Pass, Row } from './rows/pass.ts';
import { readLong } from './rows/read-long.ts';
import { readSideways } from './rows/read-sideways.ts';
import { readWide } from './rows/read-wide.ts';
import { scopeOf } from './rows/scope.ts';
import { byWeekday } from './rows/weekdays.ts';

/** As far as reading got: all that a preview shows. It is plain data, to be sent from a worker. */
export interface Preview {
  sheets: string[];
  delimiter: Delimiter | null;
  codePage: string | null;
  sheet?: string;
  headerLine?: number;
  shape?: Shape;
  per?: Period;
  columns?: Column[];
  /** What each column seems to hold, going by its values alone. */
  contents?: string[];
  /** The first lines under the header, as the file has them. */
  lines?: Raw[][];
  sellers?: Seller[];
  groups?: [column: string, values: string[]][];
  table?: DemandTable;
}

const READERS = { wide: readWide, frequency: readWide, long: readLong, sideways: readSideways };
const LINES_SHOWN = 5;
/** To lose more than this share of the lines needs a yes. */
const MUCH = 0.2;

/** A sample that we wrote says what its columns are, whatever its products are called. */
function ownRoles({ headings }: Outline): ReadOptions['roles'] {
  if (headings[0] !== SAMPLE_HEADINGS.row) return {};
  const role = (heading: string, i: number): Role =>
    i === 0
      ? 'identifier'
      : i === headings.length - 1 && heading === SAMPLE_HEADINGS.weight
        ? 'weight'
        : 'quantity';
  return Object.fromEntries(headings.flatMap((heading, i) => (heading ? [[heading, role(heading, i)]] : [])));
}

/** The notes of a finished pass. The first says what was taken for what, and how much of the file that used. */
function* notesOf(
  { source, reading, options, notes, lines, bad }: Pass,
  sheet: string,
  rows: Row[],
): Generator<string> {
  const used = Math.round(sum(rows.map((row) => row.lines)));
  yield `Read as ${reading.label}. That uses ${formatCount(used)} of ${plural(lines, 'line')} (${formatPercent(used / lines)}), in ${plural(rows.length, 'row')}.`;
  yield* notes;
  if (reading.shape === 'long' && reading.per === 'line' && !options.per)
    yield 'Each time of day is a row. If you order once a day, add the times up by day (--per day).';
  if (options.per && options.per !== reading.per)
    yield `The table has no calendar dates, so nothing was added up: each row is taken to be one ${options.per}.`;
  if (bad.count > 0)
    yield `${plural(bad.count, 'cell')} could not be used, and counted as ${bad.count > 1 ? 'gaps' : 'a gap'}.`;
  if (rows.length === 1)
    yield `There is only one row, which says nothing on how demand varies.${reading.shape === 'wide' ? ' Each row is read as a day, and each column as a product.' : ''}`;
  if (source.strays?.length && !source.codePage)
    yield `The file is UTF-8 but for line ${source.strays.join(', ')}, where it was read as windows-1252.`;
  if (source.codePage)
    yield `The file is not Unicode; it was read as ${source.codePage}. If names look wrong, choose another encoding (--encoding).`;
  if (source.sheets.length > 1)
    yield `Read the sheet "${sheet}", of ${source.sheets.map(({ name }) => `"${name}"`).join(', ')}.`;
  const stock = reading.columns.find(({ name, role }) => role !== 'product' && namesStock(name));
  if (stock)
    yield `The column “${stock.name}” suggests that stock can run out. Sales on sold-out days understate demand, so orders from them will be too low.`;
}

/** Asks before gaps cost much of the file. The user has already agreed to what the bad cells cost. */
function checkLosses({ reading, options, notes, lines, lost, bad }: Pass, rows: Row[]): void {
  const asZero: Possibility = ['No: an empty cell means that nothing was sold', { absentIsZero: true }];
  const answers = options.absentIsZero ? [] : [asZero];
  if (rows.length === 0) {
    const found = 'No row has demand for every product';
    if (options.absentIsZero || bad.count > 0)
      throw new InputError([`${found}; pick fewer products.`, ...notes].join(' '));
    throw new Question(
      `${found}. Is an empty cell or a missing line unknown? If so, pick fewer products.`,
      answers,
    );
  }
  const used = sum(rows.map((row) => row.lines));
  const toGaps = lost - bad.count * (reading.till ? 1 : used / rows.length);
  const wanted = lost + used;
  if (toGaps > Math.min(2.5, wanted / 2) && toGaps > MUCH * wanted && !options.yes)
    throw new Question(
      `This reading leaves out ${formatCount(Math.round(lost))} of ${plural(lines, 'line')}, for their gaps. Is that right?`,
      [...answers, ['Yes: leave them out', { yes: true }]],
    );
}

/** Reads a table, filling in `preview` as it goes, and yielding the share that is done. Throws an `InputError` or a `Question`. */
export function* readSource(
  source: Source,
  options: ReadOptions,
  preview: Partial<Preview> = {},
): Generator<number, DemandTable> {
  Object.assign(preview, {
    sheets: source.sheets.map(({ name }) => name),
    delimiter: source.delimiter,
    codePage: source.codePage,
  });
  const sheet = pickSheet(source, options.sheet);
  preview.sheet = sheet.name;
  const across = (options.shape ?? 'sideways') === 'sideways' ? headerOfPeriods(sheet.head) : undefined;
  const outline = outlineOf(sheet, options.headerLine ?? across);
  const profiles = profilesOf(outline, { ...ownRoles(outline), ...options.roles });
  preview.headerLine = outline.header?.number ?? 0;
  const top = sheet.head.findIndex(({ number }) => number === outline.sample[0].number);
  preview.lines = sheet.head.slice(top, top + LINES_SHOWN).map(({ cells }) => cells);
  preview.contents = profiles.map(contentsOf);
  preview.columns = profiles.map(
    (profile) =>
      sideRole(profile, { columns: profiles.filter(({ kind }) => kind === 'date').slice(0, 1) }) ?? {
        name: profile.name,
        role: 'other',
      },
  );

  const reading = weigh(profiles, options);
  Object.assign(preview, { shape: reading.shape, per: reading.per, columns: reading.columns });
  checkMeasures(reading, profiles, options);
  const pass: Pass = {
    source,
    outline,
    profiles,
    reading,
    options,
    notes: [],
    sellers: [],
    groups: [],
    bad: new BadCells(reading.columns),
    lines: 0,
    lost: 0,
  };
  try {
    const { products, rows: all, weights } = yield* READERS[reading.shape](pass);
    checkLosses(pass, all);
    const rows = byWeekday(pass, products, all);
    const scope = scopeOf(options, reading.per);
    return (preview.table = {
      products,
      rows: rows.map(({ values }) => values),
      ...(weights && { weights: weights.filter((_, j) => rows === all || rows.includes(all[j])) }),
      ...(scope && { scope }),
      notes: [...notesOf(pass, sheet.name, rows)],
    });
  } finally {
    preview.sellers = pass.sellers;
    preview.groups = pass.groups.map(({ profile, values }) => [profile.name, [...values]]);
  }
}
