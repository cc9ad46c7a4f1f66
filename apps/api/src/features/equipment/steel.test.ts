import { randomUUID } from 'node:crypto';
import { holdsOn } from '@castbook/records';
import { planPour, planSharedPour } from '@castbook/records/test/planning';
import { addSheets } from '@castbook/records/test/stressing';
import { workPour } from '@castbook/records/test/whole-day';
import { Summaries } from '../audit/summaries';
import { readPdf } from '../../../test/pdf';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();
let shared, whole, plateId;

const traced = async (query: string) =>
  (await plant.technician.get(`/trace?${query}`)).items.map(({ id }) => id).sort();

beforeAll(async () => {
  const { technician, engineer } = plant;
  const lot = { name: 'PL-1', form: 'plate', heat: 'H55', meltedIn: 'Turkey' };
  plateId = await technician.add('steel-lot', lot);
  const certify = (process) =>
    engineer.add('welder-certification', { welder: 'Welder 1', process, expiresOn: '2020-01-01' });
  shared = await planSharedPour(plant, { project: { buyAmerica: true } });
  const use = {
    pieceId: shared.pieceIds[0],
    lotIds: [plateId],
    welderIds: [await certify('SMAW')],
  };
  await technician.add('steel-use', use, { pourId: shared.pourId });

  whole = await planPour(plant);
  const { pourId } = whole;
  await technician.add('steel-use', { welderIds: [await certify('GMAW')] }, { pourId });
  const pack = { name: 'P1', heat: 'h55', size: '1/2', supplier: 'Test mill' };
  const bond = { supplier: 'Test mill', testedOn: '2020-01-01', method: 'Pullout', result: 'fail' };
  await engineer.add('bond-test', bond);
  await addSheets(plant, pourId, { packId: await technician.add('strand-pack', pack) });
});

it('traces a lot, a heat and a welder to only the pieces that they touched', async () => {
  const all = [...shared.pieceIds, ...whole.pieceIds].sort();
  expect(await traced(`definitionId=${plateId}`)).toEqual(shared.pieceIds);
  expect(await traced('heat=H55')).toEqual(all);
  expect(await traced('welder=welder%201')).toEqual(all);
  expect(await traced('welder=Welder')).toEqual([]);
  expect(await traced(`definitionId=${plateId}&to=2020-01-01`)).toEqual([]);
  expect(JSON.stringify(await plant.technician.get('/search?text=H55'))).toContain('"heat"');
});

it('holds only those pieces', async () => {
  const request = { id: randomUUID(), definitionId: plateId, reason: 'Recalled.' };
  expect(await plant.technician.ok('POST', '/trace/holds', request)).toEqual({ pieceCount: 1 });
  const file = await plant.engineer.file(shared.pourId);
  const pieceIds = [...shared.pieceIds, ...shared.other.pieceIds];
  expect(pieceIds.map((id) => holdsOn(file, id).length)).toEqual([1, 0]);
});

it('shows another project’s inspector nothing of the piece', async () => {
  const projectIds = [shared.other.projectId];
  const inspector = await hire(plant.administrator, 'inspector', { projectIds });
  const { records } = await inspector.file(shared.pourId);
  expect(records.map(({ kind }) => kind)).not.toContain('steel-use');
});

it('prints the statement only where it is asked for, and names the bond test', async () => {
  const packetOf = async ({ pieceIds }) =>
    (await readPdf(plant.engineer, `/pieces/${pieceIds[0]}/reports/packet`)).text;
  const [asked, unasked] = [await packetOf(shared), await packetOf(whole)];
  expect(asked).toContain('recorded as from outside the United States');
  expect(unasked).not.toContain('Buy America');
  expect(unasked).toContain('bond test of Jan 1, 2020 failed');
});

it('lists a shipped piece as lapsed once its lot is found to be foreign', async () => {
  const { technician, engineer } = plant;
  const mark = {
    strands: undefined,
    strandSize: undefined,
    finalForce: undefined,
    product: 'column',
  };
  const { pourId, pieceIds } = await planPour(plant, {
    project: { buyAmerica: true },
    pieces: 1,
    mark,
  });
  const lot = { name: 'R-1', form: 'rebar', heat: 'H7', meltedIn: 'USA', manufacturedIn: 'USA' };
  const lotId = await technician.add('steel-lot', lot);
  await technician.add('steel-use', { lotIds: [lotId] }, { pourId });
  await workPour(plant, pourId, { without: ['stressing', 'detensioning'] });
  await technician.add('shipment', { pieceId: pieceIds[0] }, { pourId });

  const corrects = { recordId: lotId, reason: 'The mill corrected its certificate.' };
  await technician.add('steel-lot', { ...lot, meltedIn: 'Turkey' }, { corrects });
  await plant.server.app.get(Summaries).watch();
  expect(JSON.stringify(await engineer.get('/lapsed-pieces'))).toContain('Origin of the steel');
});
