import { expect, test } from 'vitest';
import { formAt, hostedAt } from '../../../../../src/app/views/play/address.ts';

test.each([
  ['example.org/a b/page.html#/solve?v=1', 'https://example.org/a%20b/page.html'],
  [' https://lms.example.org/file.php?id=7 ', 'https://lms.example.org/file.php?id=7'],
  ['http://192.168.1.20:4180', 'http://192.168.1.20:4180/'],
  ['192.168.1.20:4180', /Begin it with/],
  ['http://127.0.0.1:4180/', /this computer/],
  ['localhost:4180', /this computer/],
  ['http://[::1]/', /this computer/],
  ['http://0.0.0.0:4180/', /this computer/],
  ['file:///home/page.html', /a file/],
  ['C:\\Users\\page.html', /a file/],
  ['javascript:alert(1)', /no web address/],
  ['ftp://example.org/', /no web address/],
  [`example.org/${'a'.repeat(500)}`, /limit of 500/],
])('the hosted address %j', (typed, expected) => expect(String(hostedAt(typed))).toMatch(expected));

test.each([
  ['forms.example.org/r?id=7&a=b#page2', 'https://forms.example.org/r?id=7&a=b#page2'],
  ['http://10.0.0.5/form', 'http://10.0.0.5/form'],
  ['https://bücher.example/', 'https://xn--bcher-kva.example/'],
])('the form’s address %j is opened', (typed, href) => expect(formAt(typed).href).toBe(href));

test.each([
  '',
  'javascript:alert(1)',
  ' JavaScript://example.org/%0Aalert(1)',
  'java\nscript://example.org/',
  'data:text/html,<p>form',
  'mailto:teacher@example.org',
  'ftp://example.org/',
  'file:///form.html',
  '//example.org/',
  'https://school.example@example.org/',
  'https://:school.example@example.org/',
  'my form',
  `example.org/${'a'.repeat(400)}`,
])('the form’s address %j is refused', (typed) => expect(formAt(typed)).toBeTypeOf('string'));
