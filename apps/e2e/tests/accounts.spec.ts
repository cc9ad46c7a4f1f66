import { addProject, unique } from '@castbook/records/test/planning';
import { hire, PASSWORD } from '../../api/test/staff';
import { expect, fill, test, visit } from '../support/fixtures';

test.use({ timezoneId: 'America/Denver' });

test('an inspector is invited to a project, chooses a password, and loses access', async ({
  page,
  browser,
  plant,
}) => {
  const [code, name] = [unique('BRIDGE'), unique('inspector')];
  await addProject(plant, { project: { code } });
  await visit(page, plant.administrator, '/settings/people/');
  await page.getByRole('button', { name: 'Invite an inspector' }).click();
  const dialog = page.getByRole('dialog');
  await fill(dialog, {
    Name: name,
    'E-mail or user name': name,
    'Last day of access': '2099-06-30',
    Project: code,
  });
  await dialog.getByRole('button', { name: 'Invite', exact: true }).click();
  const link = await dialog.getByLabel('One-time link').inputValue();
  await dialog.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('row', { name })).toContainText(`${code}, until Jun 30, 2099`);

  const theirs = await browser.newPage();
  await theirs.goto(link);
  await fill(theirs, { 'New password': PASSWORD });
  await theirs.getByRole('button', { name: 'Save and sign in' }).click();
  await theirs.getByRole('link', { name: 'Projects', exact: true }).click();
  await expect(theirs.getByRole('link', { name: code })).toBeVisible();

  await page.getByRole('button', { name: `Edit ${name}` }).click();
  await dialog.getByRole('button', { name: 'End access' }).click();
  await page
    .getByRole('dialog', { name: 'End access for' })
    .getByRole('button', { name: 'End access' })
    .click();
  await expect(page.getByRole('row', { name })).toContainText('Ended');
  await theirs.reload();
  await expect(theirs.getByRole('button', { name: 'Sign in', exact: true })).toBeVisible();
  await theirs.close();
});

test('an administrator makes a token, sets up a second plant and switches back', async ({
  page,
  plant,
}) => {
  const name = unique('Manager');
  const client = await hire(plant.administrator, 'administrator', { name, login: name });
  await visit(page, client, '/account/');
  await page.getByRole('button', { name: 'New token' }).click();
  await fill(page.getByRole('dialog'), { Name: 'Break machine' });
  await page.getByRole('button', { name: 'Make the token' }).click();
  const token = await page.getByRole('textbox', { name: 'API token' }).inputValue();
  const reply = await client.send('GET', '/session', undefined, {
    authorization: `Bearer ${token}`,
  });
  expect(reply.body).toMatchObject({ name, role: 'technician' });

  await page.goto(`${client.url}/settings/plant/`);
  await page.getByRole('button', { name: 'Set up another plant' }).click();
  await fill(page.getByRole('dialog'), { 'Plant name': 'South yard' });
  await page.getByRole('button', { name: 'Set it up' }).click();
  await expect(page.getByRole('banner').first()).toContainText('South yard');
  await page.getByRole('button', { name }).click();
  await page.getByRole('button', { name: 'Switch to Test plant' }).click();
  await expect(page.getByRole('banner').first()).toContainText('Test plant');
});
