import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/format.ts';
import { parametersOf } from '../../core/newsvendor/laws/product-laws.ts';
import { LAW_NAMES } from '../../core/newsvendor/laws/registry.ts';
import { paperProducts } from '../../core/newsvendor/paper.ts';
import { DEFAULT_DEMAND } from '../../core/newsvendor/scenario.ts';
import { parseScenario } from '../../core/newsvendor/schema.ts';
import { LIMITS } from '../../core/limits.ts';
import { METHODS } from '../../core/methods.ts';
import { FOLLOWING_MODELS, MODELS } from '../../core/models.ts';
import { DEMAND_SETTINGS } from '../../core/settings/demand-settings.ts';
import { fingerprint } from '../../core/fingerprint.ts';
import { DEFAULT_OPTIONS, OPTION_SCHEMAS, type View } from './options.ts';
import { workspaceNameOf, GRID_METHODS, OPENING, type State, type Workspace, workspaceOf } from './store.ts';

/** The link format, which docs/sharing.md describes. A link holds only what differs from the opening page. */
export const LINK_VERSION = 1;
/** No link that the page writes comes near this. */
export const LONGEST_LINK = 32_000;
/** Mail programs and course sites cut links that are much longer. */
const LONGEST_VALUE = 6000;

/** Where values too large for a link are kept instead. */
export interface TableStore {
  put(value: object): string;
  get(key: string): Promise<unknown>;
}

/** All that a link says. */
export interface Place {
  view: View;
  workspace: Workspace;
  options: State['options'][View];
}

/** A value in this browser's table store, which the link cannot carry to another. */
const IN_TABLE_STORE = '@';
/** The keys of the table store that a text of links refers to. */
export const tableKeysIn = (links: string): string[] =>
  Array.from(links.matchAll(/=@(\w+)/g), ([, key]) => key);
export const isPortable = (address: string): boolean => !address.includes(`=${IN_TABLE_STORE}`);

const DEMAND_KEYS = ['kind', ...Object.keys(DEMAND_SETTINGS), 'weights', 'scope', 'edits'];

/** A workspace and a view's options as one flat list of named values. */
function flatten({
  view,
  workspace: { scenario, method, models, position },
  options,
}: Place): Record<string, unknown> {
  const { products, demand, ...settings } = scenario;
  const paper = JSON.stringify(products) === JSON.stringify(paperProducts(products.length));
  return {
    ...(paper ? { n: products.length } : { products }),
    ...demand,
    ...settings,
    kind: demand.kind === 'table' ? undefined : demand.kind,
    method,
    models,
    at: position,
    ...Object.fromEntries(Object.entries(options).map(([name, value]) => [`${view}.${name}`, value])),
  };
}

const openingOf = (view: View): Record<string, unknown> =>
  flatten({ view, workspace: OPENING[workspaceNameOf(view)], options: DEFAULT_OPTIONS[view] });

/** JSON, except that a plain word needs no quotes. Commas and colons stay readable. */
function encodeValue(value: unknown): string {
  const plain =
    typeof value === 'string' && /^[a-z]\w*$/.test(value) && !['true', 'false', 'null'].includes(value);
  return encodeURIComponent(plain ? value : JSON.stringify(value))
    .replace(/%2C|%3A/g, decodeURIComponent)
    .replace(/[()'!*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}

export function encodeLink(place: Place, tableStore: TableStore, embed = false): string {
  const opening = openingOf(place.view);
  const pairs = Object.entries(flatten(place)).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const text = Array.isArray(value) && value.length > LONGEST_VALUE / 2 ? null : encodeValue(value);
    if (typeof value === 'object' && (text === null || text.length > LONGEST_VALUE))
      return [`${name}=${IN_TABLE_STORE}${tableStore.put(value as object)}`];
    return name in opening && text === encodeValue(opening[name]) ? [] : [`${name}=${text}`];
  });
  // The version comes last, so that a link that was cut short is known by its absence.
  return `#/${place.view}?${[...pairs, ...(embed ? ['embed=1'] : []), `v=${LINK_VERSION}`].join('&')}`;
}

function damaged(reason: string): never {
  throw new InputError(`This link is damaged: ${reason}.`);
}

async function decodeValue(name: string, text: string, tableStore: TableStore): Promise<unknown> {
  if (text.startsWith(IN_TABLE_STORE)) {
    const value = await tableStore.get(text.slice(1));
    if (value !== undefined) return value;
    throw new InputError(
      'This link’s data was too large to travel with it, and is not in this browser, or cannot be read just now. Ask for the scenario file instead.',
    );
  }
  try {
    return JSON.parse(text);
  } catch {
    return /^[a-z]\w*$/.test(text) ? text : damaged(`its value for ${name.slice(0, 40)} cannot be read`);
  }
}

/** A link inherits the opening page's `mean` and `cv`, so they are passed over where its law has no use for them. */
function demandFrom(rows: unknown, values: Record<string, unknown>): object {
  const laws = LAW_NAMES.filter((name) => [values.kind].flat().includes(name));
  const unused = (key: string): boolean =>
    Object.hasOwn(DEFAULT_DEMAND, key) &&
    (rows !== undefined || ((key === 'mean' || key === 'cv') && !parametersOf(laws).includes(key)));
  const given = DEMAND_KEYS.filter((key) => values[key] !== undefined && !unused(key));
  return {
    ...(rows !== undefined && { kind: 'table', rows }),
    ...Object.fromEntries(given.map((key) => [key, values[key]])),
  };
}

function workspaceFrom(
  view: View,
  { n, rows, method, models, at, ...rest }: Record<string, unknown>,
): Workspace {
  const demand = demandFrom(rows, rest);
  const settings = Object.entries(rest).filter(
    ([name, value]) => value !== undefined && !DEMAND_KEYS.includes(name),
  );
  if (typeof n !== 'number' || !Number.isInteger(n) || n < 1 || n > LIMITS.products)
    damaged(`n must be from 1 to ${LIMITS.products}`);
  let scenario;
  try {
    scenario = parseScenario({ products: paperProducts(n), demand, ...Object.fromEntries(settings) });
  } catch (error) {
    if (error instanceof InputError) damaged(error.message.split('\n')[0]);
    throw error;
  }

  const dependent = view === 'dependent';
  if (!dependent && scenario.stockEffect !== 0) damaged('a stock effect belongs to the Dependent view');
  const knownMethod =
    (dependent ? GRID_METHODS : METHODS).find((one) => one === method) ??
    damaged('this view has no such method');
  const asked = [models].flat();
  const knownModels = (dependent ? FOLLOWING_MODELS : MODELS).filter((model) => asked.includes(model));
  if (asked.length === 0 || knownModels.length !== asked.length || (dependent && asked.length > 1))
    damaged('this view cannot show those models');
  if (at !== null && !(typeof at === 'number' && Number.isInteger(at) && at >= 0))
    damaged('the playback position must be a whole number');
  return { ...workspaceOf(scenario, knownMethod, knownModels), position: at };
}

/** Reads the part of an address after its “?”. Throws an `InputError` that says what is wrong with it. */
export async function decodeLink(view: View, query: string, tableStore: TableStore): Promise<Place> {
  if (query.length > LONGEST_LINK)
    throw new InputError(
      `This link is too long; the limit is ${formatCount(LONGEST_LINK)} characters. Ask for a scenario file instead.`,
    );
  const given = new URLSearchParams(query);
  const version = Number(given.get('v'));
  if (version > LINK_VERSION)
    throw new InputError(
      'This link was made by a newer release of Robust Newsvendor. Open it there, or update this copy.',
    );
  if (version !== LINK_VERSION) damaged('its end is missing or altered');

  const values = new Map(Object.entries(openingOf(view)));
  for (const [name, text] of given)
    if (name !== 'v' && name !== 'embed') values.set(name, await decodeValue(name, text, tableStore));
  const prefix = `${view}.`;
  const own = [...values].filter(([name]) => name.startsWith(prefix));
  const options = OPTION_SCHEMAS[view].safeParse(
    Object.fromEntries(own.map(([name, value]) => [name.slice(prefix.length), value])),
  );
  if (!options.success)
    damaged(`its setting ${prefix}${String(options.error.issues[0].path[0] ?? '…')} is not valid`);
  return {
    view,
    options: options.data,
    workspace: workspaceFrom(
      view,
      Object.fromEntries([...values].filter(([name]) => !name.startsWith(prefix))),
    ),
  };
}

/** Lessons and games bring their own, so a link to one neither shows nor replaces the user's. */
export const carriesScenario = (view: View): boolean => view !== 'lessons' && view !== 'play';

export const placeOf = (state: State, view = state.view): Place => ({
  view,
  workspace: (carriesScenario(view) ? state : OPENING)[workspaceNameOf(view)],
  options: state.options[view],
});

/** The state with a place put into it. */
export function withPlace(state: State, { view, workspace: given, options }: Place): State {
  const { scenario, entry } = state[workspaceNameOf(view)];
  const workspace =
    entry && fingerprint(scenario) === fingerprint(given.scenario) ? { ...given, entry } : given;
  return {
    ...state,
    view,
    ...(carriesScenario(view) && { [workspaceNameOf(view)]: workspace }),
    options: { ...state.options, [view]: options },
  };
}
