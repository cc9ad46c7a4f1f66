import { readBundle } from '@castbook/audit';
import { GIRDER, planPour, planSharedPour } from '@castbook/records/test/planning';
import { readPdf } from '../../../test/pdf';
import { importSheet } from '../../../test/spreadsheets';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

async function drawing(revision: string, start = '%PDF-1.4') {
  const file = await plant.engineer.attach(Buffer.from(`${start} Synthetic drawing ${revision}`));
  return { file, number: 'S-12', revision };
}

function revise({ projectId, markId }, shopDrawing) {
  const corrects = { recordId: markId, reason: 'Approved as noted' };
  return plant.engineer.add(
    'mark',
    { ...GIRDER, projectId, name: 'G1', shopDrawing },
    { corrects },
  );
}

const cast = ({ pourId }) => plant.technician.add('placing', { alreadyDone: true }, { pourId });

const packetOf = async ({ pieceIds }) =>
  (await readPdf(plant.engineer, `/pieces/${pieceIds[0]}/reports/packet`)).text;

test('the packet names the revision that was cast, and only its project gets the files', async () => {
  const [a, b, theirs] = [await drawing('A'), await drawing('B'), await drawing('X')];
  const pour = await planSharedPour(
    plant,
    { mark: { name: 'G1', shopDrawing: a } },
    { mark: { shopDrawing: theirs } },
  );
  await cast(pour);
  await revise(pour, b);
  const packet = await packetOf(pour);
  expect(packet).toContain(`Cast to: S-12, revision A (file ${a.file.slice(0, 12)})`);
  expect(packet).toContain('Attached after casting: S-12, revision B');
  expect(packet).toMatch(/Revised since it was cast\..*Shop drawing: was S-12, revision A/);

  const inspector = await hire(plant.administrator, 'inspector', { projectIds: [pour.projectId] });
  const { definitions } = await plant.engineer.file(pour.pourId);
  const other = definitions.list.find(({ kind, id }) => kind === 'mark' && id !== pour.markId)!;
  const status = async (markId, { file }) =>
    (await inspector.send('GET', `/definitions/${markId}/attachments/${file}`)).status;
  expect([await status(pour.markId, a), await status(pour.markId, b)]).toEqual([200, 200]);
  expect([await status(pour.markId, theirs), await status(other.id, theirs)]).toEqual([404, 404]);

  const bundle = await plant.engineer.send('GET', `/projects/${pour.projectId}/bundle`);
  const paths = [...readBundle(bundle.bytes).files.keys()].join();
  expect([a, b, theirs].map(({ file }) => paths.includes(file))).toEqual([true, true, false]);
});

test('a first drawing after casting is not said to be what was cast', async () => {
  const pour = await planPour(plant, { pieces: 1, mark: { name: 'G1' } });
  await cast(pour);
  await expect(revise(pour, await drawing('A', 'AC1032'))).rejects.toThrow('PDF, JPEG or PNG');
  await revise(pour, await drawing('A'));
  const packet = await packetOf(pour);
  expect(packet).toMatch(/None was on record at casting\.\s+Attached after casting: S-12/);
  expect(packet).not.toContain('Cast to:');
});

test('a spreadsheet neither changes a drawing nor copies it', async () => {
  const { engineer } = plant;
  const shopDrawing = await drawing('A');
  const { projectId } = await planPour(plant, { pieces: 1, mark: { name: 'G1', shopDrawing } });
  const exported = await engineer.send(
    'GET',
    `/exports/definitions/mark?projectId=${projectId}&format=csv`,
  );
  const again = await importSheet(engineer, 'marks', exported.bytes, { projectId });
  expect(again).toMatchObject({ added: 0, repeated: 1 });
  await importSheet(engineer, 'marks', ['Mark,Copy from', 'G2,G1'], { projectId });

  const { items } = await engineer.get(`/marks?projectId=${projectId}`);
  const drawings = Object.fromEntries(items.map(({ name, data }) => [name, data.shopDrawing]));
  expect(drawings).toStrictEqual({ G1: shopDrawing, G2: undefined });
});
