import { randomUUID } from 'node:crypto';
import { clashesOf, lineOf, nonconformancesOf, placedAt } from '@castbook/records';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { firstBrokenLink } from '../../../../packages/ledger/test/broken-link';
import { useTestPlant } from '../../test/test-plant';
import { recordFrom } from './rows';

const plant = useTestPlant();
const bed = (more = {}) => ({ name: unique('Bed'), type: 'abutment', length: '400 ft', ...more });
const hold = (pieceId) => ({ pieceId, reason: 'Suspect heat' });

describe('a repeated write', () => {
  it('gives the first answer again, with all that followed from it', async () => {
    const { pourId } = await planPour(plant);
    const envelope = { id: randomUUID(), pourId };
    const send = () => plant.technician.record('release', { alreadyDone: true }, envelope);
    const [first, ...repeats] = await Promise.all([send(), send(), send()]);

    expect(first.consequences.map(({ kind }) => kind)).toContain('nonconformance');
    expect(repeats).toEqual([first, first]);
    expect(await plant.database.ledgerEntry.count({ where: { pourId, kind: 'release' } })).toBe(1);
  });

  it('is a conflict with other content, another author or another pour', async () => {
    const [one, other] = [await planPour(plant), await planPour(plant)];
    const envelope = { id: randomUUID(), pourId: one.pourId };
    await plant.technician.add('hold', hold(one.pieceIds[0]), envelope);

    const replies = [
      await plant.technician.attempt('hold', hold(one.pieceIds[1]), envelope),
      await plant.engineer.attempt('hold', hold(one.pieceIds[0]), envelope),
      await plant.technician.attempt('hold', hold(other.pieceIds[0]), {
        ...envelope,
        pourId: other.pourId,
      }),
    ];
    expect(replies.map((reply) => reply.status)).toEqual([409, 409, 409]);
  });

  it('adds a definition once', async () => {
    const [data, id] = [bed(), randomUUID()];
    const first = await plant.engineer.record('bed', data, { id });
    expect(await plant.engineer.record('bed', data, { id })).toEqual(first);
  });
});

describe('bad input', () => {
  it.each([
    [{ length: '-400 ft' }, 'length', /more than zero/],
    [{ length: '400' }, 'length', /no unit/],
    [{ length: '12 psi' }, 'length', /not a unit/],
    [{ name: 'Bed\u0000' }, 'name', /cannot be printed/],
    [{ lenght: '400 ft' }, 'lenght', /no field/],
  ])('names the field and the cause: %j', async (change, field, message) => {
    const { status, body } = await plant.engineer.attempt('bed', bed(change));
    expect(status).toBe(400);
    expect(body.error).toMatchObject({ field, message: expect.stringMatching(message) });
  });

  it('queries the implausible once, and keeps it with what was typed', async () => {
    const data = bed({ length: '40 in' });
    expect((await plant.engineer.attempt('bed', data)).body.error.code).toBe('doubted');
    const { record } = await plant.engineer.record('bed', data, { confirmed: true });
    expect(record.body.data.length).toEqual({ typed: '40 in', value: 40, unit: 'in' });
    expect(record.body.confirmedDoubts).toHaveLength(1);
  });

  it('refuses a taken name, a future time and an unknown reference', async () => {
    const data = bed();
    await plant.engineer.add('bed', data);
    const again = await plant.engineer.attempt('bed', { ...data, name: data.name.toUpperCase() });
    const early = await plant.engineer.attempt('bed', bed(), { measuredAt: hoursAgo(-2) });
    const orphan = await plant.engineer.attempt('piece', { name: 'A', markId: randomUUID() });
    expect([again, early, orphan].map(({ body }) => body.error.field)).toEqual([
      'name',
      'measuredAt',
      'markId',
    ]);
  });
});

describe('corrections', () => {
  it('keep the first record, and name it', async () => {
    const { pourId } = await planPour(plant);
    const data = { alreadyDone: true };
    const recordId = await plant.technician.add('placing', data, {
      pourId,
      measuredAt: hoursAgo(9),
    });
    const measuredAt = hoursAgo(8);
    const corrects = { recordId, reason: 'Read the clock wrong' };
    await plant.technician.add('placing', data, { pourId, measuredAt, corrects });

    const file = await plant.technician.file(pourId);
    expect(file.records.filter(({ kind }) => kind === 'placing')).toHaveLength(2);
    expect(placedAt(file)).toBe(measuredAt);
  });

  it('refuse to revise a definition that someone else has just revised', async () => {
    const data = bed();
    const corrects = { recordId: await plant.engineer.add('bed', data), reason: 'Measured again' };
    await plant.engineer.add('bed', { ...data, length: '401 ft' }, { corrects });
    expect((await plant.engineer.attempt('bed', data, { corrects })).status).toBe(409);

    const { definition, revisions } = await plant.engineer.get(`/beds/${corrects.recordId}`);
    expect(definition.data.length.typed).toBe('401 ft');
    expect(revisions).toHaveLength(2);
  });

  it('free a piece that is taken off its pour', async () => {
    const [one, other] = [await planPour(plant), await planPour(plant)];
    const place = { pieceId: one.pieceIds[0], position: 3 };
    const move = () => plant.technician.attempt('line-place', place, { pourId: other.pourId });
    expect((await move()).status).toBe(409);

    const recordId = lineOf(await plant.technician.file(one.pourId))[0].placeId;
    const corrects = { recordId, reason: 'Moved', withdrawn: true };
    await plant.technician.add('line-place', place, { pourId: one.pourId, corrects });
    expect((await move()).status).toBe(201);
    expect((await plant.technician.get(`/pieces/${place.pieceId}`)).pourId).toBe(other.pourId);
  });
});

describe('writers at once', () => {
  it('keep both reports of one piece of work, as a clash', async () => {
    const { pourId } = await planPour(plant);
    const report = (client) => client.add('placing', { alreadyDone: true }, { pourId });
    await Promise.all([report(plant.technician), report(plant.engineer)]);
    expect(clashesOf(await plant.technician.file(pourId))).toEqual([
      [expect.anything(), expect.anything()],
    ]);
  });

  it('number nonconformances without gaps, and leave every chain whole', async () => {
    const pours = [await planPour(plant), await planPour(plant), await planPour(plant)];
    await Promise.all(
      pours.flatMap(({ pourId, pieceIds }) => [
        plant.technician.add('release', { alreadyDone: true }, { pourId }),
        ...pieceIds.map((pieceId) => plant.technician.add('hold', hold(pieceId), { pourId })),
      ]),
    );
    expect(nonconformancesOf(await plant.engineer.file(pours[0].pourId))).toHaveLength(1);

    const opened = await plant.database.nonconformance.findMany({ orderBy: { number: 'asc' } });
    expect(opened.map(({ number }) => number)).toEqual(opened.map((_each, index) => index + 1));

    const rows = await plant.database.ledgerEntry.findMany({ orderBy: { sequence: 'asc' } });
    for (const subject of new Set(rows.map((row) => row.subject))) {
      const chain = rows.filter((row) => row.subject === subject).map(recordFrom);
      expect(firstBrokenLink(chain)).toBeUndefined();
    }
  });
});
