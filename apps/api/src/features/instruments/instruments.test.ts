import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

const addMeter = (data = {}) =>
  plant.engineer.add('instrument', {
    name: unique('Meter'),
    type: 'air-meter',
    airTolerance: '0.2 %',
    ...data,
  });

const reading = (instrumentId: string, air: string) => ({
  instrumentId,
  airContents: [{ reference: '5 %', reading: air }],
});

async function flagsOfTest(pourId: string, data: object) {
  const { record } = await plant.technician.record(
    'fresh-test',
    { air: '5 %', ...data },
    { pourId },
  );
  return (record.body.flags ?? []).map((flag) => flag.join(''));
}

it('flags fresh tests from a failed check until one passes, and traces them', async () => {
  const airMeterId = await addMeter();
  const { pourId } = await planPour(plant);
  expect(await flagsOfTest(pourId, { airMeterId })).toEqual([]);

  const measuredAt = hoursAgo(2);
  const recordId = await plant.technician.add('instrument-check', reading(airMeterId, '5.5 %'), {
    measuredAt,
  });
  const corrects = { recordId, reason: 'Misread' };
  await plant.technician.add('instrument-check', reading(airMeterId, '5.1 %'), { corrects });
  expect(await plant.technician.get('/lab/instruments')).toMatchObject([
    { lastCheck: { verdict: 'pass' }, outOfToleranceSince: measuredAt },
  ]);
  expect(await flagsOfTest(pourId, { airMeterId, loadNumber: 2 })).toEqual([
    expect.stringContaining('failed its check on'),
  ]);

  await plant.technician.add('instrument-check', reading(airMeterId, '5.1 %'));
  expect(await flagsOfTest(pourId, { airMeterId, loadNumber: 3 })).toEqual([]);
  expect((await plant.technician.get(`/trace?definitionId=${airMeterId}`)).pieceCount).toBe(2);
});

it('flags a meter that is past its certificate or its check, and refuses one of another type', async () => {
  const airMeterId = await addMeter({
    name: 'Old',
    calibratedOn: '2025-01-01',
    dueOn: '2025-06-01',
  });
  const { pourId } = await planPour(plant);
  expect(await flagsOfTest(pourId, { airMeterId })).toEqual([
    'Old was due for calibration on Jun 1, 2025.',
    'Old was due for a check on Apr 1, 2025.',
  ]);
  await expect(flagsOfTest(pourId, { thermometerId: airMeterId, loadNumber: 2 })).rejects.toThrow(
    'no such thermometer',
  );
});
