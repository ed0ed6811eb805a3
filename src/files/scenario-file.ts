import { InputError, messageOf } from '../core/errors.ts';
import type { FullScenario } from '../core/newsvendor/scenario.ts';
import { parseScenario } from '../core/newsvendor/schema.ts';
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

/** Indented for people to edit, but with each list of numbers on one line. */
export function writeScenario(scenario: FullScenario): string {
  return `${JSON.stringify(scenario, null, 2).replace(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replace(/\s/g, ''))}\n`;
}
