import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { planPour, unique } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { Forgery } from '../../api/test/forgery';
import { expect, test } from '../support/fixtures';
import { COMMAND } from '../support/server';

const castbook = (...args: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH },
  });

test('an exported bundle verifies by the command and by its own page, and a doctored one does not', async ({
  page,
  plant,
}) => {
  const code = unique('BRIDGE');
  const { pourId } = await planPour(plant, { project: { code }, mark: { name: 'G1' }, pieces: 1 });
  await workPour(plant, pourId);

  const [sound, doctored, verifier] = ['sound.zip', 'doctored.zip', 'verify.html'].map((name) =>
    test.info().outputPath(name),
  );
  const exporting = ['export', '--data', plant.server.dataDir, '--out', sound, '--project'];
  expect(castbook(...exporting, 'NO-SUCH').status).toBe(2);
  expect(castbook(...exporting, code).status).toBe(0);

  const forgery = new Forgery(fs.readFileSync(sound));
  forgery.find('cylinder-break').body.data.load.typed = '99000 lb';
  fs.writeFileSync(doctored, forgery.zip());
  fs.writeFileSync(verifier, forgery.files['verify.html']);

  expect(castbook('verify', sound, '--checkpoint', sound)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/has only grown[^]*Pieces\. Complete: 1\./),
  });
  expect(castbook('verify', doctored)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(forgery.find('cylinder-break').id),
  });
  expect(castbook('verify', verifier).status).toBe(2);

  await page.context().setOffline(true);
  await page.goto(pathToFileURL(verifier).href);
  await page.getByLabel('The bundle:').setInputFiles(sound);
  await expect(page.getByRole('heading', { name: 'Verified.' })).toContainText('✔');
  await page.getByText('G1.1', { exact: true }).click();
  await expect(
    page.getByRole('row', { name: /^Design strength 6,000 psi required/ }),
  ).toBeVisible();
  await page.getByText('Strand 1', { exact: false }).first().click();
  await expect(page.getByRole('cell', { name: /Elongation/ }).first()).toBeVisible();

  await page.getByLabel('The bundle:').setInputFiles(doctored);
  await expect(page.getByRole('heading', { name: 'Not verified.' })).toBeVisible();
  await expect(page.getByRole('listitem').first()).toContainText('contents were changed');
  await expect(page.getByText('Complete')).toHaveCount(0);
});
