import { expect } from '../support/fixtures';
import { card } from '../support/screens';
import { picture } from './harness';

picture('curing', async ({ page, sample, open, save }) => {
  const { pourId } = await sample.piece('G1-3');
  await open(`/pour/curing/?id=${pourId}`, { size: 'desktop' });
  await expect(card(page, 'Cure').getByText('Live end').first()).toBeVisible();
  await save({ around: page.locator('body'), maxHeight: 920 });
});
