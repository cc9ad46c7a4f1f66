import { setTimeout as sleep } from 'node:timers/promises';
import { planPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import { importSheet } from '../../../test/spreadsheets';
import { useTestPlant } from '../../../test/test-plant';
import { LedgerChecker } from './ledger-checker';

const plant = useTestPlant();
let pour;

const faults = async () => {
  const settings = (await plant.engineer.get('/session')).plant;
  return (await plant.server.app.get(LedgerChecker).check(settings)).faults.join('\n');
};

/** As the database's owner can, with the triggers off. */
const tamper = (sql) =>
  plant.database.$transaction([
    plant.database.$executeRawUnsafe('SET LOCAL session_replication_role = replica'),
    plant.database.$executeRawUnsafe(sql),
  ]);

async function checkOnDemand() {
  await plant.administrator.ok('POST', '/ledger-checks');
  for (;;) {
    const [latest] = await plant.administrator.get('/ledger-checks');
    if (latest.finishedAt) return latest;
    await sleep(100);
  }
}

beforeAll(async () => {
  await importSheet(plant.engineer, 'strand-packs', ['Reel,Heat,Diameter', 'R1,1,0.6']);
  pour = await planPour(plant, { bed: { name: 'North' } });
  await workPour(plant, pour.pourId, { without: ['design break'] });
  await plant.technician.add(
    'shipment',
    { pieceId: pour.pieceIds[0], alreadyDone: true },
    { pourId: pour.pourId },
  );
});

it('finds nothing wrong with a worked pour', async () => {
  const check = await checkOnDemand();
  expect(check).toMatchObject({ faults: [], records: await plant.database.ledgerEntry.count() });
  expect(check.verdicts).toBeGreaterThan(12);
});

const ORIGINAL = `(SELECT data ->> 'originalHash' FROM "Definition" WHERE kind = 'spreadsheet-import')`;

it.each([
  [`UPDATE "Piece" SET status = 'shipped'`, /list of pieces/],
  [`UPDATE "Nonconformance" SET status = 'closed'`, /list of nonconformances/],
  [`DELETE FROM "DueWork"`, /work that is due/],
  [
    `UPDATE "Definition" SET data = data || '{"type": "self-stressing"}' WHERE kind = 'bed'`,
    /bed "North"/,
  ],
  [
    `UPDATE "AttachmentChunk" SET bytes = '{}' WHERE hash = ${ORIGINAL}`,
    /Attachment .* was changed/,
  ],
  [`DELETE FROM "Attachment" WHERE hash = ${ORIGINAL}`, /Attachment .* is missing/],
  [`DELETE FROM "AttachmentChunk"`, /Attachment .* was changed/],
  [
    `UPDATE "LedgerEntry" SET "measuredAt" = now() WHERE kind = 'release'`,
    /Released by .*heading was changed/,
  ],
  [`DELETE FROM "LedgerEntry" WHERE kind = 'fresh-test'`, /in its chain/],
])('finds %s', async (sql, expected) => {
  expect(await faults()).not.toMatch(expected);
  await tamper(sql);
  expect(await faults()).toMatch(expected);
});

it('tells the administrator', async () => {
  expect((await checkOnDemand()).faultCount).toBeGreaterThan(0);
  expect(JSON.stringify(await plant.administrator.get('/alerts'))).toContain(
    'ledger check found a fault',
  );
});
