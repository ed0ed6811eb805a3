import { messageOf } from '../../core/errors.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { readScenario, writeScenario } from '../../files/scenario-file.ts';
import { checkFileSize } from '../../files/text.ts';
import { tell } from '../kit/messages.ts';
import { saveFile } from '../kit/save.ts';
import { openOwnScenario, workspace } from './store.ts';

export function downloadScenario(scenario: FullScenario, name = 'scenario'): void {
  saveFile(`${name}.json`, new Blob([writeScenario(scenario)], { type: 'application/json' }));
}

export const saveScenarioFile = (): void => downloadScenario(workspace().scenario);

export async function openScenarioFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const scenario = readScenario(new Uint8Array(await file.arrayBuffer()));
    tell(null);
    openOwnScenario(scenario);
  } catch (error) {
    tell({
      text: `${file.name} was not opened, and your work is unchanged.\n${messageOf(error)}`,
      error: true,
    });
  }
}
