import type { Game } from '../../../../core/game/game.ts';
import { decodeGame, encodeGame, idOf } from '../../../../files/game/link.ts';
import { readStored, writeStored } from '../../../state/local-storage.ts';

/** What the teacher's browser keeps. Of a pasted text it keeps the codes alone, and none of the talk. */

const PREFIX = 'robust-newsvendor.class.';

export const storedAddress = (): string => readStored(`${PREFIX}address`) ?? '';
export const storeAddress = (address: string): void => void writeStored(`${PREFIX}address`, address);

export const storedForm = (): string => readStored(`${PREFIX}form`) ?? '';
export const storeForm = (address: string): void => void writeStored(`${PREFIX}form`, address);

/** So that codes can still be read after the set-up has been changed. */
export const storeInvited = (game: Game): void =>
  void writeStored(`${PREFIX}game.${idOf(game)}`, encodeGame(game));

export function invitedGame(id: string): Game | undefined {
  try {
    return decodeGame(readStored(`${PREFIX}game.${id}`) ?? '');
  } catch {
    return undefined;
  }
}

export const storedCodes = (game: Game): string => readStored(`${PREFIX}codes.${idOf(game)}`) ?? '';
export const storeCodes = (game: Game, codes: string[]): void =>
  void writeStored(`${PREFIX}codes.${idOf(game)}`, codes.join('\n'));
