import { InputError, messageOf } from '../core/errors.ts';
import type { FullScenario } from '../core/newsvendor/scenario.ts';
import { parseScenario } from '../core/newsvendor/schema.ts';
import { SCENARIO_SETTINGS } from '../core/settings/scenario-settings.ts';
import type { Setting } from '../core/settings/setting.ts';
import { decodeAs, decodeUnicode } from './text.ts';

/** The JSON of a scenario file, not yet checked. */
export function readJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeUnicode(bytes) ?? decodeAs(bytes, 'windows-1252'));
  } catch (error) {
    throw new InputError(
      `This is not a scenario file: it is not valid JSON (${messageOf(error).replace(/\p{Cc}/gu, ' ')}).`,
    );
  }
}

export const readScenario = (bytes: Uint8Array): FullScenario => parseScenario(readJson(bytes));

/** Older copies of the page refuse fields that they do not know, so a later setting is written only if it was changed. */
function isLeftOut([key, value]: [string, unknown]): boolean {
  const setting = (SCENARIO_SETTINGS as Partial<Record<string, Setting>>)[key];
  return setting !== undefined && setting.since > 1 && value === setting.default;
}

/** Indented for people to edit, but with each list of numbers on one line. */
export function writeScenario(scenario: FullScenario): string {
  const written = Object.fromEntries(Object.entries(scenario).filter((field) => !isLeftOut(field)));
  return `${JSON.stringify(written, null, 2).replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s/g, ''))}\n`;
}
