import { gzipSync } from 'node:zlib';
import { allSent, expect, test, visit } from '../support/fixtures';
import { readStrand, sheetToRead } from '../support/tablet';

/** docs/performance.md says how to stay under it. */
const MAX_BYTES = 400_000;

test('showing, judging and saving a strand takes at most 400 kB of script', async ({
  page,
  plant,
}) => {
  const { address, readings } = await sheetToRead(plant);
  const scripts = new Map<string, Promise<Buffer>>();
  page.on('response', (response) => {
    const isScript = new URL(response.url()).pathname.endsWith('.js');
    if (isScript) scripts.set(response.url(), response.body());
  });

  await visit(page, plant.technician, address);
  await readStrand(page, 1);
  await allSent(page);
  expect(await readings()).toHaveLength(1);
  const sizes = (await Promise.all(scripts.values())).map((script) => gzipSync(script).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(MAX_BYTES);
});
