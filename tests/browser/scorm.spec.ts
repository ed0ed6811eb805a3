import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { unzipSync } from 'fflate';
import { save } from './support/files.ts';
import {
  answerNumber,
  cli,
  handIn,
  lessonOf,
  rightOrder,
  V1_TEXT,
  WITH_A_NEW_STEP,
} from './support/lessons.ts';
import { button, field, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('the SCORM zip reports, resumes, keeps its mark when it is replaced, and can be reviewed', async ({
  page,
}) => {
  const root = new URL('..', process.env.PAGE_URL).href;
  const served = (name, content) => root + relative('.', save(name, content));
  function scoOf(name, text) {
    const zip = save('course.zip', '');
    cli('pack', save('packed.md', text), '--scorm', '--out', zip);
    return served(name, unzipSync(readFileSync(zip))['index.html']);
  }
  const host = served(
    'host.html',
    `<!doctype html><link rel="icon" href="data:,"><script src="${root}node_modules/scorm-again/dist/scorm12.js"></script>`,
  );
  const frame = page.frameLocator('iframe');
  async function attend(sco, cmi) {
    await page.goto(host);
    await page.evaluate(
      ([data, src]) => {
        localStorage.clear();
        window.API = new window.Scorm12API({ logLevel: 5 });
        window.API.loadFromJSON({ cmi: data });
        document.body.append(
          Object.assign(document.createElement('iframe'), { src, width: 1200, height: 680 }),
        );
      },
      [cmi, sco],
    );
    await settled(frame);
  }
  const cmi = () => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
  async function leave(wantedExit) {
    await page.evaluate(() => document.querySelector('iframe').remove());
    expect(await page.evaluate(() => window.API.isTerminated())).toBe(true);
    const { suspend_data, core } = await cmi();
    const { student_id, lesson_location, lesson_status, score, exit, session_time } = core;
    expect([exit, /[1-9]/.test(session_time)]).toEqual([wantedExit, true]);
    return { suspend_data, core: { student_id, lesson_location, lesson_status, score } };
  }

  const first = scoOf('first.html', V1_TEXT);
  await attend(first, { core: { student_id: 's1234567' } });
  await answerNumber(frame, rightOrder('s1234567'));
  await expect.poll(cmi).toMatchObject({ core: { score: { raw: '50' }, lesson_status: 'incomplete' } });
  await button(frame, 'Next').click();
  await expect(lessonOf(frame)).toContainText('A unit too few');

  await attend(first, await leave('suspend'));
  await button(frame, 'It rises').click();
  await expect.poll(cmi).toMatchObject({ core: { score: { raw: '100' }, lesson_status: 'completed' } });
  const done = await leave('');

  const second = scoOf('second.html', WITH_A_NEW_STEP);
  await attend(second, done);
  await expect(handIn(frame)).toContainText('2 of 3 questions answered');
  await expect(lessonOf(frame)).toContainText(/If you knew the law.*Right\./);
  expect(await leave('')).toEqual(done);

  await attend(second, { ...done, core: { ...done.core, lesson_location: '1.1', lesson_mode: 'review' } });
  await expect(handIn(frame)).toContainText('This is a review');
  await expect(field(frame, 'Your answer')).toBeDisabled();
});
