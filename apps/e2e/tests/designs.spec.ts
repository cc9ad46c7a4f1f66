import { writeIfc } from '@castbook/readers/test/write-ifc';
import { planPour, unique } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { expect, fill, test, visit } from '../support/fixtures';
import { column } from '../support/ifc-column';
import { card, follow, press } from '../support/screens';

test('an engineer imports a model, and then a revision that touches a cast piece', async ({
  page,
  plant,
}) => {
  const choose = (marks: Parameters<typeof writeIfc>[0]) =>
    page.locator('input[type=file]').setInputFiles({
      name: 'garage.ifc',
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(writeIfc(marks)),
    });
  const projectId = await plant.engineer.add('project', { code: unique('IFC'), name: 'Garage' });
  await visit(page, plant.engineer, `/project/?id=${projectId}`);
  await follow(page, 'Model');

  await choose([column('C1', ['a', 'b']), column('C2', ['c']), column('X9', ['x'])]);
  await expect(page.getByRole('img', { name: 'Section of C1' })).toBeVisible();
  await fill(page, { 'Import X9': false, 'Release strength': '4500', 'Design strength': '6000' });
  await press(page, 'Show what the import will do');
  await expect(card(page, 'New')).toContainText('Pieces (3): C1-1, C1-2, C2-1');
  await press(page, 'Import the model');
  await expect(page.getByText('The model is imported.')).toBeVisible();

  const [piece] = (await plant.engineer.get(`/pieces?projectId=${projectId}`)).items;
  const { pourId } = await planPour(plant, { pieces: 0 });
  await plant.technician.add('line-place', { pieceId: piece.id, position: 1 }, { pourId });
  await workPour(plant, pourId);

  await choose([column('C1', ['a', 'b'], 6400.8), column('C3', ['d'], 3048)]);
  await fill(page, { 'Release strength': '4500', 'Design strength': '6000' });
  await press(page, 'Show what the import will do');
  await expect(card(page, 'Changed')).toContainText(/Mark C1.*20'-0".*21'-0".*C1-1, on pour/);
  await expect(card(page, 'New')).toContainText('Marks (1): C3');
  await expect(card(page, 'Not in this file')).toContainText('Marks (1): C2');
  await expect(page.getByRole('button', { name: 'Import the model' })).toBeDisabled();
  await fill(page, {
    'Retire what is not in this file': true,
    'Reason for the revision': 'Revision B',
  });
  await press(page, 'Import the model');
  await expect(page.getByText('The model is imported.')).toBeVisible();

  await follow(page, 'Pieces');
  await expect(page.getByRole('row', { name: /C2-1/ })).toContainText('Not needed');
  await follow(page, 'C1-1');
  await expect(card(page, 'Certificate')).toContainText(/Not certified.*as revised/);
});
