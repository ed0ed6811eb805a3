import { expect, test } from 'vitest';
import { GALLERY } from '../../../gallery/gallery.ts';
import { snapshotOf } from '../../../gallery/snapshot.ts';

// After a change that is meant, look at the pictures, and renew the snapshots by `npx vitest run gallery -u`.
test.each(GALLERY)('the chart %s is as its snapshot', async (name, build) => {
  await expect(snapshotOf(await build())).toMatchFileSnapshot(`../../../gallery/snapshots/${name}.txt`);
});

test('no two examples have one name', () => {
  expect(new Set(GALLERY.map(([name]) => name)).size).toBe(GALLERY.length);
});
