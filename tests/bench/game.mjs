import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { median, printTable, round } from './report.mjs';
import { launch, siteOf } from './site.mjs';

const source = async (path) =>
  (await runnerImport(fileURLToPath(new URL(path, import.meta.url)), { configFile: false })).module;

/** From the paste to the first screen, to the last, and to the filled-in replay, each painted, in the page's own clock. */
async function debriefSeconds(log) {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const press = (name) =>
    [...document.querySelectorAll('button')].find(({ textContent }) => textContent === name).click();
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', log);
  const started = performance.now();
  document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  while (!document.querySelector('main [role=status]').textContent.startsWith('300 players')) await painted();
  press('Start the debrief');
  while (!document.querySelector('[data-series] path[d^=M]')) await painted();
  await painted();
  const first = performance.now();
  while (!document.querySelector('.ranking')) {
    press('Next');
    await painted();
  }
  const last = performance.now();
  // The screen before the ranking is the replay's, and has no plot until every draw is in.
  press('Back');
  while (!document.querySelector('[data-series] path[d^=M]')) await painted();
  await painted();
  return [first, last, performance.now()].map((time) => (time - started) / 1000);
}

/** The longest that a text at the limit keeps the reader busy, whether it is read or refused. */
async function worstPasteSeconds(game) {
  const { PASTE_LIMITS, readPasted } = await source('../../src/files/game/pasted.ts');
  const pieces = [
    'RNX1',
    'RNX1\n',
    '\n',
    ' ',
    '<br',
    `${'A'.repeat(59)}!`,
    `RNX1VV${'A'.repeat(59).concat('X').repeat(17)}`,
  ];
  const times = pieces.map((piece) => {
    const text = ''.padEnd(PASTE_LIMITS.characters, piece);
    const started = performance.now();
    try {
      readPasted(text, game);
    } catch (error) {
      if (!/limit/.test(error.message)) throw error;
    }
    return (performance.now() - started) / 1000;
  });
  return Math.max(...times);
}

export async function benchGame() {
  const { PLAIN_GAME } = await source('../../src/core/game/ready.ts');
  const { REPLAYS } = await source('../../src/core/game/replay.ts');
  const { chatLog, scriptedClass } = await source('../unit/support/scripted-class.ts');
  const log = chatLog(
    PLAIN_GAME,
    scriptedClass(PLAIN_GAME, { anchoring: 110, chasing: 110, optimal: 70, absurd: 10 }),
  );
  const browser = await launch();
  const site = await siteOf(browser);
  const times = [];
  for (let visit = 0; visit < 5; visit++) {
    const page = await site.open('#/play?play.screen=debrief&v=1');
    await page.getByLabel('Paste anything').waitFor();
    await page.locator('main[aria-busy=false]').waitFor();
    times.push(await page.evaluate(debriefSeconds, log));
    await page.close();
  }
  printTable(
    [
      ['the first picture', 2],
      ['the last of nine screens', 2],
      [`the replay on ${REPLAYS} draws, filled in`, 3],
    ].map(([end, target], i) => ({
      'Debriefing 300 players': `From the paste to ${end}`,
      Seconds: round(median(times.map((visit) => visit[i]))),
      Target: target,
    })),
  );
  await browser.close();
  site.close();
  console.log(`The slowest odd text at the limit: ${round(await worstPasteSeconds(PLAIN_GAME))} s.`);
}
