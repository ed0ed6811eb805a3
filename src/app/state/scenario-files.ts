import { messageOf } from '../../core/errors.ts';
import { readScenario, writeScenario } from '../../files/scenario-file.ts';
import { checkFileSize } from '../../files/text.ts';
import { tell } from '../kit/messages.ts';
import { saveFile } from '../kit/save.ts';
import { openScenario, workspace } from './store.ts';

export function saveScenarioFile(): void {
  saveFile('scenario.json', new Blob([writeScenario(workspace().scenario)], { type: 'application/json' }));
}

export async function openScenarioFile(file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    const scenario = readScenario(new Uint8Array(await file.arrayBuffer()));
    tell(null);
    openScenario(scenario);
  } catch (error) {
    tell({
      text: `${file.name} was not opened, and your work is unchanged.\n${messageOf(error)}`,
      error: true,
    });
  }
}
