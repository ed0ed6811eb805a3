import { plural } from '../../../core/format.ts';
import { quote } from '../cells/cells.ts';
import { holdsContacts, looksPersonal } from '../columns/contents.ts';
import type { Profile } from '../columns/profile.ts';
import {
  hintsGroup,
  hintsMoney,
  hintsPerson,
  hintsPrice,
  hintsShop,
  mayNamePeople,
  meansCancelled,
} from '../columns/vocabulary.ts';
import { asArgument } from '../options.ts';
import { listed } from '../readings/reading.ts';

/** The columns that sort lines into shops, channels or the like, and what a note may say of them. */

export interface Group {
  profile: Profile;
  /** Its first values, whether or not their lines are kept. */
  values: Set<string>;
}

const MOST_CATEGORIES = 12;
const MOST_QUOTED = 8;
const MOST_NOTES = 2;

/** Whether a column may be about customers or staff. Its values are then never quoted or offered. */
export function isPrivate(profile: Profile): boolean {
  const { heading, count, cells } = profile;
  if (hintsPerson(heading) || holdsContacts(profile)) return true;
  if (hintsGroup(heading)) return false;
  // Categories come again and again.
  return mayNamePeople(heading) || looksPersonal(profile) || count > Math.max(2, cells.length / 2);
}

export const quoteSome = (values: Set<string>): string =>
  [...values].slice(0, MOST_QUOTED).map(quote).join(', ') + (values.size > MOST_QUOTED ? ' and more' : '');

/** The values that do not mark a sale as undone. Under a heading such as “Cancelled”, those are the ones that say no. */
const standingValues = ({ profile, values }: Group): string[] =>
  [...values].filter((value) =>
    meansCancelled(profile.heading) ? /^(|-|0|n|no|false|nein|non)$/i.test(value) : !meansCancelled(value),
  );

function aboutGroup(group: Group, treated: string): string {
  const { name } = group.profile;
  const { values } = group;
  const flagFor = (value: string): string => `--where ${asArgument(`${name}=${value}`)}`;
  if (values.size > MOST_CATEGORIES)
    return `The column “${name}” has over ${plural(MOST_CATEGORIES, 'value')}, ${treated}. To order for one of them, pick it (${flagFor('VALUE')}).`;
  const has = `The column “${name}” has ${quoteSome(values)}, ${treated}.`;
  const standing = standingValues(group);
  if (standing.length < values.size && standing.length > 0)
    return `${has} To leave out what was not sold after all, keep only the others (${standing.map(flagFor).join(' ')}).`;
  const example = standing.find((value) => value !== '' && !hintsPrice(value) && !hintsMoney(value));
  return example === undefined ? has : `${has} To order for one of them, pick it (${flagFor(example)}).`;
}

/** The groups that are likeliest to matter get a note each, and the rest share one. `treated` says what became of their lines. */
export function aboutGroups(groups: Group[], treated: string): string[] {
  const weight = (group: Group): number =>
    2 * Number(standingValues(group).length < group.values.size) + Number(hintsShop(group.profile.heading));
  const ranked = groups.filter(({ values }) => values.size > 1).sort((a, b) => weight(b) - weight(a));
  const rest = ranked.slice(MOST_NOTES).map(({ profile }) => profile);
  return [
    ...ranked.slice(0, MOST_NOTES).map((group) => aboutGroup(group, treated)),
    ...(rest.length > 0 ? [`The lines were not told apart by ${listed(rest)} either.`] : []),
  ];
}
