import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { Scorm12API } from 'scorm-again';
import { expect, test, vi } from 'vitest';
import { openRecord } from '../../../../../src/app/views/lessons/course-record.ts';
import { launch, timespan } from '../../../../../src/app/views/lessons/scorm.ts';
import { localSolver } from '../../../../../src/cli/lesson-files.ts';
import { answered, handedIn, standingsOf, straysOf } from '../../../../../src/files/lessons/attempt.ts';
import { packScorm } from '../../../../../src/files/lessons/pack.ts';
import { parseLesson } from '../../../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../../../src/files/lessons/questions.ts';
import { fixture } from '../../../support/fixtures.ts';

const TEXT = readFileSync(fixture('v1/lesson.md'), 'utf8');
const LONGER = TEXT.replace('## If you', '## New\n```step\nask: Two?\nanswer: 2\n```\n## If you');
const solver = await localSolver();

/** One launch of a package of one lesson by Ann, in scorm-again. Any value that it refuses fails the test. */
async function attend(text, { core, ...rest } = {}) {
  const api = new Scorm12API({ logLevel: 5 });
  api.loadFromJSON({ cmi: { ...rest, core: { student_id: 'ann', ...core } } });
  const refused = vi.fn();
  const visit = launch(api, refused);
  const lesson = parseLesson(text);
  const questions = questionsOf(lesson, 'ann');
  const record = await openRecord(visit, [lesson], solver);
  return {
    given: () => standingsOf(record.read(0), questions).map((one) => one?.given),
    strays: () => straysOf(record.read(0), questions).map(({ value }) => value),
    answer: (i, given) => record.write(0, answered(record.read(0), questions, i, given, !lesson.hidden)),
    handIn: () => record.write(0, handedIn(record.read(0), questions)),
    leave() {
      visit.finish();
      expect([api.isTerminated(), refused.mock.calls]).toEqual([true, []]);
      const { suspend_data, core: after } = JSON.parse(JSON.stringify(api.cmi));
      const { lesson_status, score, exit } = after;
      return {
        exit,
        cmi: { ...rest, suspend_data, core: { lesson_status, score: { raw: score.raw } } },
        mark: `${score.raw} ${lesson_status}`,
      };
    },
  };
}

async function fullMarks(text = TEXT) {
  const visit = await attend(text);
  await visit.answer(0, 110.5);
  await visit.answer(1, 2);
  return visit.leave();
}

test('a finished visit is not suspended, and its time has the standard’s form', async () => {
  expect(await fullMarks()).toMatchObject({ mark: '100 completed', exit: '' });
  expect((await attend(TEXT)).leave()).toMatchObject({ mark: ' incomplete', exit: 'suspend' });
  expect([0, 61_239, 26 * 3.6e6].map(timespan)).toEqual(['0000:00:00.00', '0000:01:01.23', '0026:00:00.00']);
});

test.each([
  ['a new step', LONGER, [undefined, 110.5, 2]],
  ['a new title', TEXT.replace('title: The', 'title: A'), [110.5, 2]],
  ['new numbers', TEXT.replace('sd: 20', 'sd: 40'), [110.5, 2]],
  ['another question', TEXT.replace('How many', 'How few'), [undefined, 2]],
])('a package replaced with %s keeps the mark, and each answer by its question', async (_, text, given) => {
  const { cmi } = await fullMarks();
  const visit = await attend(text, cmi);
  expect(visit.given()).toEqual(given);
  await visit.answer(0, 5);
  const after = visit.leave();
  expect(after.mark).toBe('100 completed');
  expect((await attend(TEXT, text.includes('title: A') ? cmi : after.cmi)).given()).toEqual([110.5, 2]);
});

test.each([
  [{ lesson_mode: 'review' }, '50 incomplete'],
  [{ lesson_mode: 'review', credit: 'no-credit' }, '50 incomplete'],
  [{ lesson_mode: 'browse' }, '50 incomplete'],
  [{ credit: 'no-credit' }, '50 incomplete'],
])('a launch with %j records nothing', async (core, mark) => {
  const cmi = {
    suspend_data: '0:110.5',
    core: { lesson_status: 'incomplete', score: { raw: '50' }, entry: 'resume', ...core },
  };
  const visit = await attend(TEXT, cmi);
  await visit.answer(1, 2);
  expect(visit.given()).toEqual([110.5, 2]);
  expect(visit.leave()).toMatchObject({ mark, exit: 'suspend', cmi: { suspend_data: '0:110.5' } });
});

test('a first look is “browsed”, and does not stand in the way of a mark', async () => {
  const { mark, cmi } = (
    await attend(TEXT, { core: { lesson_mode: 'browse', credit: 'no-credit' } })
  ).leave();
  expect([mark, (await attend(TEXT, cmi)).leave().mark]).toEqual([' browsed', ' incomplete']);
});

test('version 1’s answers return to their steps only if those have not moved', async () => {
  const cmi = { suspend_data: '0:110.5 1:2', core: { lesson_status: 'completed', score: { raw: '100' } } };
  const same = await attend(TEXT, cmi);
  expect(same.given()).toEqual([110.5, 2]);
  const migrated = same.leave();
  expect(migrated.mark).toBe('100 completed');
  expect((await attend(LONGER, migrated.cmi)).given()).toEqual([undefined, 110.5, 2]);

  const moved = await attend(LONGER, cmi);
  expect([moved.given(), moved.strays()]).toEqual([
    [undefined, undefined, undefined],
    [110.5, 2],
  ]);
  expect(moved.leave().cmi).toEqual(cmi);
});

test('a mastery score decides only once the work is over', async () => {
  const first = await attend(TEXT, { student_data: { mastery_score: '80' } });
  await first.answer(0, 110.5);
  const { mark, cmi } = first.leave();
  const second = await attend(TEXT, cmi);
  await second.handIn();
  expect([mark, second.leave().mark]).toEqual([' incomplete', '50 failed']);
  const withPass = TEXT.replace('vary:', 'pass: 80\nvary:');
  expect((await fullMarks(withPass)).mark).toBe('100 passed');

  const manifestOf = (...texts) =>
    strFromU8(unzipSync(packScorm('', texts.map(parseLesson)))['imsmanifest.xml']);
  expect(manifestOf(withPass, TEXT)).toContain('</title><adlcp:masteryscore>80</adlcp:masteryscore></item>');
  expect(manifestOf(LONGER)).toBe(manifestOf(TEXT));
  expect(() => manifestOf(withPass, withPass.replace('pass: 80', 'pass: 50'))).toThrow(/80 and 50/);
});

test('hidden answers can be changed, and count only once they are handed in', async () => {
  const hidden = TEXT.replace('vary:', 'answers: hidden\nvary:');
  const { mark, cmi } = await fullMarks(hidden);
  const visit = await attend(hidden, cmi);
  await visit.answer(0, 5);
  await visit.handIn();
  await visit.answer(0, 110.5);
  expect([mark, visit.leave().mark]).toEqual(['0 incomplete', '50 completed']);
});

test('150 answers of many digits fit into what a course system stores', async () => {
  const steps = Array.from({ length: 5 }, (_, i) => `## S\n\`\`\`step\nanswer: ${i}\n\`\`\``).join('\n');
  const lessons = Array.from({ length: 30 }, (_, i) =>
    parseLesson(`${TEXT.split('##')[0].replace('title: ', `title: ${i} `)}${steps}`),
  );
  const api = new Scorm12API({ logLevel: 5 });
  const refused = vi.fn();
  const record = await openRecord(launch(api, refused), lessons, solver);
  await Promise.all(
    lessons.map((lesson, place) => {
      const questions = questionsOf(lesson);
      return record.write(
        place,
        questions.reduce((attempt, _, i) => answered(attempt, questions, i, -1e-11 / 7, true), []),
      );
    }),
  );
  expect([refused.mock.calls, api.cmi.suspend_data.split('=').length - 1]).toEqual([[], 150]);
});
