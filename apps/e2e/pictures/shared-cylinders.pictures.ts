import { makeCylinders } from '@castbook/records/test/cylinders';
import { hoursAgo, planPour } from '@castbook/records/test/planning';
import { test, visit } from '../support/fixtures';
import { card } from '../support/screens';
import { savePicture } from './save-picture';

// No pour of the sample is waiting for cylinders, so this makes two pours of its own.
test('shared-cylinders-offer', async ({ page, plant }) => {
  const maker = await planPour(plant, { pour: { name: '101' } });
  const user = await planPour(plant, { pour: { name: '102', mixId: maker.mixId } });
  const measuredAt = hoursAgo(1);
  for (const { pourId } of [maker, user]) {
    await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt });
  }
  await makeCylinders(plant.technician, maker.pourId, measuredAt);
  await visit(page, plant.technician, `/pour/cylinders/?id=${user.pourId}`);
  await savePicture(page, 'shared-cylinders-offer', {
    around: card(page, 'Use another pour’s cylinders'),
  });
});
