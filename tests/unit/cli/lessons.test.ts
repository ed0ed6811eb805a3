import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeAnswers } from '../../../src/files/lessons/answers-file.ts';
import { fromPlaces } from '../../../src/files/lessons/attempt.ts';
import { renderMarkdown } from '../../../src/files/lessons/markdown.ts';
import { parseLesson } from '../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../src/files/lessons/questions.ts';
import { command, expectRefusal, folder, write } from '../support/command.ts';
import { fixture } from '../support/fixtures.ts';

const V1 = fileURLToPath(fixture('v1/lesson.md'));
const TEXT = readFileSync(V1, 'utf8');

test('marks are worked out again; damaged, foreign and duplicate files are named, and the rest marked', () => {
  const lesson = parseLesson(TEXT);
  const kept = fileURLToPath(fixture('v1/answers.json'));
  const files = [
    kept,
    write('cheat.json', {
      ...JSON.parse(
        writeAnswers(
          lesson,
          '=1+1',
          fromPlaces(
            [
              [0, 5],
              [1, 0],
            ],
            questionsOf(lesson, '=1+1'),
          ),
        ),
      ),
      total: 2,
    }),
    write('again.json', writeAnswers(lesson, 'ANN', [])),
    write('torn.json', readFileSync(kept).subarray(0, 80)),
    write('other.json', writeAnswers({ ...lesson, title: 'Another' }, 'cy', [])),
    'missing.json',
  ];
  const { status, stdout, stderr } = command('grade', V1, ...files);
  expect(status).toBe(0);
  expect(stdout.split('\n')).toEqual([
    'student,Q1,Q2,total,out of,notes',
    expect.stringMatching(/^ann,1,1,2,2,"Of 2 files from this student/),
    `"'=1+1",0,0,0,2,`,
    '',
  ]);
  expect(stderr).toMatch(
    /again.json.*duplicate.*\ntorn.json.*damaged.*\nother.json.*another lesson.*\nmissing.json/,
  );
});

test('the command exits 2 on a mistake, and warns of marks on iterations', () => {
  expectRefusal(
    command('lesson', write('bad.md', TEXT.replace('] > saa', '] < saa'))),
    /bad.md: Line 35: the check is false/,
  );
  expect(
    command('lesson', write('fast.md', TEXT.replace('textbook[0].known.order', 'h1.iterations'))).stderr,
  ).toMatch(/Warning.*differ between browsers/);
});

test('a stranger’s text stays text in the page, the pack and the manifest', () => {
  const html = renderMarkdown(
    '<img src=x onerror=a()> ![i](http://x.test/i.png) [a](javascript:a()) $\\href{javascript:a()}{b}$ from $5 to $12',
  );
  expect(html).not.toMatch(/<img|href="javascript/);
  expect(html).toContain('from $5 to $12');
  const hostile = write(
    'x.md',
    TEXT.replace('The price of a lost customer', () => `'</script><!-- $& </title>'`),
  );
  expect(command('pack', hostile, '--scorm', '--out', 'x.zip').status).toBe(0);
  const files = unzipSync(readFileSync(join(folder, 'x.zip')));
  expect(strFromU8(files['imsmanifest.xml'])).toMatch(/<title>&#60;\/script&#62;.*adlcp:scormtype="sco"/s);
  const packed = strFromU8(files['index.html']).match(/id="course-pack">(.*?)<\/script>/)[1];
  expect(JSON.parse(packed).lessons).toEqual([readFileSync(join(folder, hostile), 'utf8')]);
});

test('lesson and pack warn of homework without ids, and give ids that keep its answers', () => {
  const warning = /Line \d+: this question has no id.*“id: was-rAWlu”/;
  expect(command('lesson', V1).stderr).toMatch(warning);
  expect(command('pack', V1, '--out', write('pack.html', '')).stderr).toMatch(warning);
  expect(command('lesson', write('plain.md', TEXT.replace(/vary:\n.*\n/, ''))).stderr).toBe('');
});
