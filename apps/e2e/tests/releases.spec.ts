import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { Client } from '../../api/test/client';
import { PASSWORD } from '../../api/test/staff';
import { allSent, expect, test, visit } from '../support/fixtures';
import { COMMAND, Server } from '../support/server';
import { choose } from '../support/tablet';

const fixture = (name: string) => path.join(__dirname, '../../../fixtures/release-1', name);

test("release 1's saved file loads, and its old failure can be sent to an engineer", async ({
  page,
}) => {
  const server = new Server();
  const restore = [COMMAND, 'restore', fixture('backup.tar.gz'), '--data', server.dataDir];
  execFileSync(process.execPath, restore, { env: { ...process.env, DATABASE_URL: undefined } });
  await server.start();
  try {
    const technician = new Client(server.url);
    await technician.ok('POST', '/session', { login: 'technician', password: PASSWORD });
    await visit(page, technician, '/outbox/');
    await choose(page, 'Load from a file', fixture('tablet-entries.json'));
    await expect(page.getByText('Loaded 2 entries.')).toBeVisible();
    await allSent(page);
    const [pour] = (await technician.get('/pours?search=P-3')).items;
    const { records } = await technician.file(pour.id);
    const readings = records.filter(({ kind }) => kind === 'strand-reading').slice(-2);
    expect(readings.map(({ body }) => body.judgement?.verdict)).toEqual(['pass', 'fail']);

    // An upgraded server works through its old pours in the background.
    const lapsed = page.getByRole('region', { name: 'Shipped, and not certified' });
    await expect(async () => {
      await page.goto(`${server.url}/nonconformances/`);
      await expect(lapsed).toBeVisible({ timeout: 3000 });
    }).toPass();
    await lapsed.getByRole('link', { name: 'G1.2' }).click();
    const certificate = page.getByRole('region', { name: 'Certificate' });
    await expect(certificate).toContainText('Sweep: 3"');
    await certificate.getByRole('button', { name: 'Send to an engineer' }).click();
    await page.getByRole('button', { name: 'Send', exact: true }).click();
    await expect(page.getByText('Sweep out of tolerance. On hold: G1.2')).toBeVisible();
    await allSent(page);
  } finally {
    await server.remove();
  }
});
