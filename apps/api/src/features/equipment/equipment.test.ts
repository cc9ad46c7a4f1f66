import { randomUUID } from 'node:crypto';
import { holdsOn, proposeSheets } from '@castbook/records';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

const addPack = (heat) =>
  plant.technician.add('strand-pack', { name: unique('Pack'), heat, size: '1/2' });

async function pourWith(sheet, options = {}) {
  const pour = await planPour(plant, options);
  await addSheets(plant, pour.pourId, sheet);
  return pour;
}

describe('flags', () => {
  it("follow the plant's day, and outlast a new calibration", async () => {
    const jack = { name: unique('Jack'), calibratedOn: '2025-01-10', dueOn: '2025-06-01' };
    const jackId = await plant.engineer.add('jack', jack);
    const sheetAt = async (measuredAt) => {
      const { pourId } = await planPour(plant);
      const data = { ...proposeSheets(await plant.technician.file(pourId), 'us')[0], jackId };
      return {
        pourId,
        data,
        ...(await plant.technician.record('stressing-sheet', data, { pourId, measuredAt })),
      };
    };
    expect((await sheetAt('2025-06-01T23:30:00-05:00')).record.body.flags).toBeUndefined();
    const { record, pourId, data } = await sheetAt('2025-06-02T00:30:00-05:00');
    expect(record.body.flags[0].join('')).toBe(
      `${jack.name} was due for calibration on Jun 1, 2025.`,
    );

    const revision = { corrects: { recordId: jackId, reason: 'Calibrated' } };
    await plant.engineer.add(
      'jack',
      { ...jack, calibratedOn: '2025-07-01', dueOn: '2026-07-01' },
      revision,
    );
    const corrects = { recordId: record.id, reason: 'Renamed' };
    const corrected = await plant.technician.record(
      'stressing-sheet',
      { ...data, name: 'Bottom' },
      { pourId, corrects },
    );
    expect(corrected.record.body.flags).toEqual(record.body.flags);
  });

  it('mark only the work that an expired certification is for, until it is renewed', async () => {
    const tester = await hire(plant.administrator, 'technician', {
      name: 'Night technician',
      login: 'night',
    });
    const { id: userId } = (await tester.get('/people/staff')).find(
      ({ name }) => name === 'Night technician',
    );
    const certify = (covers, expiresOn) =>
      plant.engineer.add('certification', {
        userId,
        person: 'Night technician',
        title: unique('Level'),
        covers,
        expiresOn,
      });
    const { pourId } = await planPour(plant);
    const [group] = await addSheets(plant, pourId);
    const flagsOf = async (who, strand) =>
      (await who.record('strand-reading', readingOf(group, strand), { pourId })).record.body.flags;

    await certify('strength', '2020-01-01');
    expect(await flagsOf(tester, 1)).toBeUndefined();
    await certify('stressing', '2020-01-01');
    expect((await flagsOf(tester, 2))[0].join('')).toContain('expired on Jan 1, 2020');
    expect(await flagsOf(plant.technician, 3)).toBeUndefined();
    await certify('stressing', hoursAgo(-2400).slice(0, 10));
    expect(await flagsOf(tester, 4)).toBeUndefined();
  });
});

it('refuses a curve that falls, naming its field', async () => {
  const curve = [
    { pressure: '1000 psi', force: '10 kip' },
    { pressure: '2000 psi', force: '9 kip' },
  ];
  const reply = await plant.engineer.attempt('jack', {
    name: 'Bad',
    calibratedOn: '2025-01-10',
    curve,
  });
  expect(reply.body.error).toMatchObject({ code: 'refused', field: 'curve' });
});

describe('a trace', () => {
  it('lists the pieces of every pack of a heat, and holds each once', async () => {
    const first = await pourWith({ packId: await addPack('A77') });
    const second = await pourWith({ packId: await addPack('a77') }, { pieces: 1 });
    const clean = await pourWith({ packId: await addPack('A771') });
    const trace = await plant.technician.get('/trace?heat=A77');
    expect(trace.items.map(({ id }) => id).sort()).toEqual(
      [...first.pieceIds, ...second.pieceIds].sort(),
    );

    const request = { id: randomUUID(), heat: 'A77', reason: 'The mill recalled this heat.' };
    for (const id of [request.id, request.id, randomUUID()]) {
      expect(await plant.technician.ok('POST', '/trace/holds', { ...request, id })).toEqual({
        pieceCount: 3,
      });
    }
    const held = async ({ pourId, pieceIds }) =>
      holdsOn(await plant.engineer.file(pourId), pieceIds[0]).length;
    expect([await held(first), await held(second), await held(clean)]).toEqual([1, 1, 0]);
  });

  it('can be kept to a span of days, and is closed to inspectors', async () => {
    const jackId = await plant.engineer.add('jack', {
      name: unique('Jack'),
      calibratedOn: '2025-01-10',
    });
    await pourWith({ jackId }, { pour: { plannedFor: '2025-02-01' } });
    const { pieceIds, projectId } = await pourWith(
      { jackId },
      { pieces: 1, pour: { plannedFor: '2025-03-01' } },
    );
    const trace = await plant.engineer.get(`/trace?definitionId=${jackId}&from=2025-03-01`);
    expect(trace).toMatchObject({ pieceCount: 1, items: [{ id: pieceIds[0] }] });

    const inspector = await hire(plant.administrator, 'inspector', { projectIds: [projectId] });
    expect((await inspector.send('GET', `/trace?definitionId=${jackId}`)).status).toBe(403);
    expect((await plant.engineer.send('GET', `/trace?definitionId=${randomUUID()}`)).status).toBe(
      404,
    );
  });
});
