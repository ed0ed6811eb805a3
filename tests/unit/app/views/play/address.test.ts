import { expect, test } from 'vitest';
import { hostedAt } from '../../../../../src/app/views/play/teacher/address.ts';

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
