import { enter, expect, fill, test, visit } from '../support/fixtures';
import { card, press } from '../support/screens';
import { comeBackAndSend, leaveRange } from '../support/tablet';

/** The dry sample, the sieves from 3/8 in to No. 100, and the pan. */
const MASSES = ['1000', '0', '30', '120', '180', '220', '260', '150', '40'];

test('a stockpile is tested with no network, and the tests are recorded later', async ({
  page,
  plant,
}) => {
  const stockpileId = crypto.randomUUID();
  await plant.engineer.ok('POST', '/stockpiles', {
    id: stockpileId,
    data: { name: 'River sand', grading: 'fine', absorption: '1.2%' },
  });
  await visit(page, plant.technician, '/lab/aggregates/');
  const sand = card(page, 'River sand');
  await expect(sand).toContainText('Not tested yet');
  await leaveRange(page);

  await press(sand, 'Sieve analysis');
  const dialog = page.getByRole('dialog');
  await fill(dialog, { 'Dry sample': '' });
  for (const mass of MASSES) {
    await page.keyboard.type(mass);
    await page.keyboard.press('Enter');
  }
  await expect(dialog).toBeHidden();
  await enter(sand, 'Moisture test', { 'Wet sample': '525', 'Dry sample': '500' });
  await expect(sand).toContainText('Pass');
  await expect(sand).toContainText('3.8% free · 5% total');

  await comeBackAndSend(page);
  const recorded = async (kind: string) => {
    const address = `/lab/records?kind=${kind}&subjectId=${stockpileId}`;
    return (await plant.engineer.get(address)).items.map(({ body }) => body.judgement);
  };
  expect(await recorded('sieve-analysis')).toMatchObject([
    { verdict: 'pass', values: { finenessModulus: { value: expect.closeTo(2.83) } } },
  ]);
  expect(await recorded('moisture-test')).toMatchObject([
    { values: { freeMoisture: { value: expect.closeTo(3.8) } } },
  ]);
  await expect(sand).toContainText('Fineness modulus 2.83');
});
