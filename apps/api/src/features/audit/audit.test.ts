import { formatPhrase } from '@castbook/engine';
import {
  auditOf as auditOfPiece,
  conclusionOf,
  evaluateGate,
  fileAtEndOf,
  lineOf,
  PourFile,
} from '@castbook/records';
import { decideAll } from '@castbook/records/test/nonconformances';
import { addProject, hoursAgo, planPour } from '@castbook/records/test/planning';
import { detension } from '@castbook/records/test/stressing';
import { workPour } from '@castbook/records/test/whole-day';
import { useTestPlant } from '../../../test/test-plant';
import { summariesAgree } from './check-summaries';

const plant = useTestPlant();

const MIX_WITH_RANGES = {
  ranges: {
    slump: { min: '5 in', max: '9 in' },
    air: { min: '3%', max: '6%' },
    unitWeight: { min: '147 pcf', max: '153 pcf' },
  },
};

const auditOf = (projectId: string, query = '') =>
  plant.engineer.get(`/projects/${projectId}/audit${query}`);

test('what is not yet due is no gap, and a window that has closed is one', async () => {
  const { pourId, projectId } = await planPour(plant, { pieces: 1 });
  expect((await auditOf(projectId)).items).toMatchObject([{ status: 'planned', steps: {} }]);
  const timeOf = await workPour(plant, pourId, { until: 'design break' });

  const file = await plant.engineer.file(pourId);
  const early = auditOfPiece(file, lineOf(file)[0].id, timeOf('post-pour'));
  expect(early.findings.filter(({ topic }) => topic === 'gap')).toEqual([]);
  const open = early.requirements.filter(({ standing }) => standing !== 'met');
  expect(open).toMatchObject([
    { key: 'design-strength', standing: 'pending' },
    { key: 'planned-tests', standing: 'pending' },
  ]);
  expect(early.changesAt! > timeOf('design break')).toBe(true);

  const [piece] = (await auditOf(projectId)).items;
  expect(piece.steps).toMatchObject({ stressing: 'met', curing: 'met', cylinders: 'gap' });
}, 60_000);

test('findings come to the top, and the list is filtered and paged', async () => {
  const { pourId, projectId, pieceIds } = await planPour(plant, { pieces: 3 });
  const [plain, corrected, shipped] = pieceIds;
  await workPour(plant, pourId, { without: ['post-pour'] });
  const sweep = (await plant.engineer.file(pourId)).records.find(
    ({ kind, subject }) => kind === 'sweep-reading' && subject.endsWith(corrected),
  )!;
  const corrects = { recordId: sweep.id, reason: 'Misread.' };
  await plant.technician.add(
    'sweep-reading',
    { pieceId: corrected, sweep: '1/8 in' },
    { pourId, corrects },
  );
  await plant.technician.add('shipment', { pieceId: shipped, alreadyDone: true }, { pourId });

  const ids = async (query = '') => (await auditOf(projectId, query)).items.map(({ id }) => id);
  const audit = await auditOf(projectId);
  expect(await ids()).toEqual([shipped, corrected, plain]);
  expect(audit.items.map(({ steps }) => steps.inspection)).toEqual(['gap', 'pending', 'pending']);
  expect(audit.piecesWith).toMatchObject({ gap: 1, failure: 1, correction: 1, late: 3 });
  expect(await ids('?finding=correction')).toEqual([corrected]);
  expect(await ids('?status=in-storage&size=1&page=2')).toEqual([plain]);
  expect(await ids('?search=%25')).toEqual([]);

  const file = await plant.engineer.file(pourId);
  await plant.database.pieceAudit.update({ where: { pieceId: corrected }, data: { findings: {} } });
  expect(await summariesAgree(plant.database, file)).toBe(false);
  await plant.database.pieceAudit.deleteMany();
  expect(await auditOf(projectId)).toEqual(audit);
  expect(await summariesAgree(plant.database, file)).toBe(true);
}, 60_000);

test('a piece is complete only when nothing is wanting, and its findings say what happened', async () => {
  const { engineer, technician } = plant;
  const { pourId, pieceIds } = await planPour(plant, { pieces: 3, mix: MIX_WITH_RANGES });
  const [sound, swept, overridden] = pieceIds;
  const audited = async (pieceId) => {
    const file = await engineer.file(pourId);
    const audit = auditOfPiece(file, pieceId, hoursAgo(0));
    const said = audit.findings.map(({ topic, detail = [] }) => [
      topic,
      formatPhrase(detail, file.plant),
    ]);
    return { ...conclusionOf(file, pieceId, hoursAgo(0)), ...Object.fromEntries(said) };
  };
  expect(await audited(sound)).toMatchObject({ headline: 'Not certified', isUnderWay: true });

  await workPour(plant, pourId, { without: ['detensioning'] });
  const gate = { gate: 'ship', pieceId: overridden } as const;
  const { unmet } = evaluateGate(await engineer.file(pourId), { ...gate, at: hoursAgo(0) });
  const conditionKeys = unmet.map(({ key }) => key);
  await engineer.add('gate-override', { ...gate, conditionKeys, reason: 'On paper.' }, { pourId });
  expect(await audited(overridden)).toMatchObject({
    headline: 'Certified, with exceptions',
    override: 'Waived: Detensioning recorded. Engineer: On paper.',
  });

  await detension(plant, pourId);
  expect(await audited(sound)).toMatchObject({
    verdict: 'pass',
    late: expect.stringMatching(/^Received up to 29(\.\d)? days after the work/),
  });

  const reading = { pieceId: swept, stage: 'release' };
  const recordId = await technician.add('sweep-reading', { ...reading, sweep: '1 in' }, { pourId });
  const corrects = { recordId, reason: 'Misread.' };
  await technician.add('sweep-reading', { ...reading, sweep: '1/4 in' }, { pourId, corrects });
  expect(await audited(swept)).toMatchObject({
    verdict: 'fail',
    headline: 'Not certified',
    correction: 'Was 1", now 1/4". It had failed. Corrected by Technician: Misread.',
  });
  await decideAll(plant, pourId, 'sweep-reading');
  expect(await audited(swept)).toMatchObject({
    headline: 'Certified, with exceptions',
    exceptions: [{ title: expect.stringMatching(/^NC-/) }],
  });
}, 60_000);

test('a revised project is audited by what it now needs', async () => {
  const project = { code: 'REVISED', name: 'Revised' };
  const { pourId, projectId } = await planPour(plant, { pieces: 1, project });
  await plant.technician.add('placing', { alreadyDone: true }, { pourId });
  expect((await auditOf(projectId)).items[0].steps.shipping).toBeUndefined();
  const corrects = { recordId: projectId, reason: 'The contract asks for it.' };
  await plant.engineer.add('project', { ...project, needsStamp: true }, { corrects });
  expect((await auditOf(projectId)).items[0].steps.shipping).toBe('pending');
});

test('a piece that is not cast is listed, and a mark is no project', async () => {
  const { projectId, markId } = await addProject(plant, { pieces: 1 });
  expect((await auditOf(projectId)).items).toMatchObject([{ status: 'to-cast', findings: {} }]);
  expect((await plant.engineer.send('GET', `/projects/${markId}/audit`)).status).toBe(404);
});

test("a date ends at the plant's midnight, and goes by the time received", async () => {
  const { pourId } = await planPour(plant);
  const data = (await plant.engineer.file(pourId)).toJSON();
  const times = [
    '2026-03-02T12:00:00.000Z',
    '2026-03-03T05:59:00.000Z',
    '2026-03-03T06:00:00.000Z',
  ];
  data.records.forEach((record, index) => (record.receivedAt = times[index]));
  for (const definition of data.definitions) definition.since = times[0];
  const piecesOn = (day: string) => lineOf(fileAtEndOf(PourFile.from(data), day)).length;
  expect(['2026-03-01', '2026-03-02', '2026-03-03'].map(piecesOn)).toEqual([0, 1, 2]);
});
