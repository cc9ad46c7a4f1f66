import { formatPhrase, wallClockOf } from '@castbook/engine';
import { readTables } from '@castbook/readers';
import { cylindersOf, DEFINITION_KINDS, planOf, strengthTestsOf } from '@castbook/records';
import { breakPair, makeCylinders } from '@castbook/records/test/cylinders';
import {
  addProject,
  hoursAgo,
  planPour,
  planSharedPour,
  unique,
} from '@castbook/records/test/planning';
import { randomUUID } from 'node:crypto';
import { importSheet, sendSheet } from '../../../test/spreadsheets';
import { hire } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';
import { Recorder } from '../../ledger/recorder';
import { sha256 } from '../../platform/hash';

const plant = useTestPlant({ timeZone: 'America/Chicago' });

const dryRun = (name, file, request?) =>
  importSheet(plant.engineer, `${name}/dry-run`, file, request);
const take = (name, file, request?) => importSheet(plant.engineer, name, file, request);
const newProject = () => plant.engineer.add('project', { code: unique('JOB'), name: 'A job' });
const recordCount = () => plant.database.ledgerEntry.count();
const placesOf = ({ first }) => first.map(({ line, field }) => [line, field]);

async function download(path, client = plant.engineer) {
  const reply = await client.send('GET', path);
  expect([path, reply.status]).toEqual([path, 200]);
  return reply.bytes;
}

async function exported(path, client = plant.engineer) {
  const [head, ...rows] = readTables(await download(`/exports/${path}`, client))[0].rows;
  return rows.map(({ cells }) =>
    Object.fromEntries(cells.map((cell, at) => [head.cells[at].text, cell.text])),
  );
}

const MARK_HEADINGS =
  "Mark,Type,Section,Length (ft),f'ci (psi),f'c (ksi),Strand size,Jacking force (kip),Pattern,Same as";
const markRow = (name, length = '60') =>
  `${name},I-beam,AASHTO III,${length},4500,6,0.5,31,8 @ 2 in; 4 @ 4 in,`;

describe('importing', () => {
  it('takes a revised list of marks as revisions, when it is allowed to', async () => {
    const { pourId, projectId, markId } = await planPour(plant, { mark: { name: 'R1' } });
    await plant.technician.add('placing', { alreadyDone: true }, { pourId });
    await take('marks', [MARK_HEADINGS, markRow('R2')], { projectId });
    const file = [
      "Mark,Type,Section,Length (ft),f'ci (psi),f'c (ksi)",
      'R1,I-beam,AASHTO III,60,4500,7',
    ];
    expect((await dryRun('marks', file, { projectId })).faults.count).toBe(1);

    expect((await dryRun('marks', file, { projectId, revise: {} })).changes).toMatchObject([
      { name: 'R1', differences: [{ title: 'Design strength' }], touches: [{ name: 'R1.1' }, {}] },
      { name: 'R2', change: 'gone' },
    ]);
    const twice = await dryRun('marks', [...file, file[1].replace(/7$/, '8')], {
      projectId,
      revise: {},
    });
    expect(placesOf(twice.faults)).toEqual([[3, 'Design strength']]);
    const unreasoned = await sendSheet(plant.engineer, 'marks', file, { projectId, revise: {} });
    expect(unreasoned.body.error.field).toBe('revise.reason');

    await take('marks', file, { projectId, revise: { reason: 'Revision B', retireGone: true } });
    const { items } = await plant.engineer.get(`/marks?projectId=${projectId}`);
    expect(items).toMatchObject([{ id: markId, data: { designStrength: { value: 7000 } } }]);
    expect(items[0].data.strands).toHaveLength(12);
  });

  it('lists every bad row, and takes none', async () => {
    const projectId = await newProject();
    const file = [
      MARK_HEADINGS,
      markRow('A'),
      markRow('B', '-3'),
      markRow('C').replace('I-beam', 'Boat'),
      'D,,,,,,,,,Z',
    ];
    const before = await recordCount();
    expect(placesOf((await dryRun('marks', file, { projectId })).faults)).toEqual([
      [3, 'Length'],
      [4, 'Product'],
      [5, 'Copy from'],
    ]);
    const { status, body } = await sendSheet(plant.engineer, 'marks', file, { projectId });
    expect([status, body.error.message]).toEqual([400, expect.stringContaining('Line 3, Length')]);
    expect(await recordCount()).toBe(before);
  });

  it('asks about an unlikely value, copies a mark, and adds nothing twice', async () => {
    const projectId = await newProject();
    const file = [MARK_HEADINGS, markRow('007'), '824.10,,,300,,,,,,007'];
    expect((await dryRun('marks', file)).questions).toMatchObject([{ name: 'projectId' }]);
    expect(placesOf((await dryRun('marks', file, { projectId })).doubts)).toEqual([[3, 'Length']]);
    expect((await sendSheet(plant.engineer, 'marks', file, { projectId })).status).toBe(422);
    expect((await sendSheet(plant.technician, 'marks', file, { projectId })).status).toBe(403);

    const both = await Promise.all(
      [1, 2].map(() => take('marks', file, { projectId, confirmed: true })),
    );
    expect(both.map(({ added }) => added).sort()).toEqual([0, 2]);
    const { items } = await plant.engineer.get(`/marks?projectId=${projectId}`);
    expect(items.map(({ name, data }) => [name, data.length.value, data.strands.length])).toEqual([
      ['007', 720, 12],
      ['824.10', 3600, 12],
    ]);
    const changed = await dryRun('marks', [MARK_HEADINGS, markRow('007', '61')], { projectId });
    expect(placesOf(changed.faults)).toEqual([[2, 'Length']]);
  });

  it('takes its own templates, in both formats', async () => {
    const request = { projectId: await newProject(), newMixUnitWeight: '150 pcf' };
    const counts = { marks: 3, pieces: 5, 'strand-packs': 2, calibrations: 1, 'break-history': 2 };
    for (const [name, count] of Object.entries(counts)) {
      const template = (format) => download(`/imports/${name}/template?format=${format}`);
      expect(await take(name, await template('xlsx'), request)).toMatchObject({ added: count });
      expect(await take(name, await template('csv'), request)).toMatchObject({
        added: 0,
        repeated: count,
      });
    }
  });

  it('replaces a jack’s curve only with a later one', async () => {
    const file = (day, force) => [
      'Ram,Date,Pressure (psi),Load (lb)',
      `J9,${day},500,3000`,
      `,,5000,${force}`,
    ];
    await take('calibrations', file('2025-01-15', 31_000));
    await take('calibrations', file('2026-01-15', 31_400));
    const [jack] = (await plant.engineer.get('/jacks?search=J9')).items;
    expect(jack.data.curve[1].force.value).toBe(31_400);
    expect(placesOf((await dryRun('calibrations', file('2025-01-15', 31_000))).faults)).toEqual([
      [2, 'Calibrated on'],
    ]);
  });

  it('records and judges a testing machine’s breaks', async () => {
    const { pourId } = await planPour(plant, { pieces: 1 });
    await makeCylinders(plant.technician, pourId, hoursAgo(20));
    const pour = planOf(await plant.technician.file(pourId)).name;
    const at = hoursAgo(2);
    const time = wallClockOf(at, 'America/Chicago').replace('T', ',');
    const file = [
      'Specimen ID,Date,Time,Peak Load (kN)',
      `${pour} A2,${time},280`,
      `${pour}-a1,${time},275.5`,
    ];

    expect(placesOf((await dryRun('breaks', [...file, `${pour} Z1,${time},1`])).faults)).toEqual([
      [4, 'Cylinder'],
    ]);
    expect(cylindersOf(await plant.technician.file(pourId))[0].broken).toBeUndefined();
    const { outcomes } = await importSheet(plant.technician, 'breaks', file);
    expect(formatPhrase(outcomes[0], { units: 'us', timeZone: 'UTC' })).toMatch(
      /release strength.*pass/,
    );
    const [test] = strengthTestsOf(await plant.technician.file(pourId));
    expect([test.judgement.verdict, test.testedAt.slice(0, 16)]).toEqual(['pass', at.slice(0, 16)]);
    expect(await take('breaks', file)).toMatchObject({ added: 0, repeated: 2 });
    expect(placesOf((await dryRun('breaks', [file[0], `${pour} A1,${time},300`])).faults)).toEqual([
      [2, 'Load'],
    ]);
  });

  it('keeps a history by mix, with its file, until it is set aside', async () => {
    const file = [
      'Mix,Set,Age (d),Strength (psi)',
      '824.1,S1,28,3000',
      '824.1,S1,28,3100',
      '824.1,S2,28,',
      '824.1,S3,7,2000',
    ];
    expect((await dryRun('break-history', file)).questions).toMatchObject([
      { name: 'newMixUnitWeight' },
    ]);
    const before = await recordCount();
    await take('break-history', file, { newMixUnitWeight: '148 pcf' });
    // The mix, its history, and the import.
    expect(await recordCount()).toBe(before + 3);
    const [{ id }] = (await plant.engineer.get('/imports')).items;
    expect(await take('break-history', [...file, '824.1,S4,7,2000'])).toMatchObject({
      added: 1,
      repeated: 2,
    });
    const means = async () =>
      (await exported('break-history'))
        .filter((row) => row.Mix === '824.1')
        .map((row) => row['Mean (psi)']);
    expect(await means()).toEqual(['3050', '2000', '2000']);

    const original = await download(`/imports/${id}/original`);
    expect(original.toString()).toBe(file.join('\r\n'));
    const inspector = await hire(plant.administrator, 'inspector', {
      login: unique('dot').toLowerCase(),
      projectIds: [await newProject()],
    });
    expect((await inspector.send('GET', `/imports/${id}/original`)).status).toBe(403);
    expect(
      (await inspector.send('GET', `/definitions/${id}/attachments/${sha256(original)}`)).status,
    ).toBe(404);

    await plant.engineer.ok('POST', `/imports/${id}/set-aside`, {
      reason: 'Another plant’s results.',
    });
    expect(await means()).toEqual(['2000']);
  });

  it('takes a strand’s grade from a column of its own', async () => {
    const file = ['Reel,Heat,Diameter,Grade', 'GRADED,1,1/2",250', 'ODD,1,0.6,300'];
    expect(placesOf((await dryRun('strand-packs', file)).faults)).toEqual([[3, 'Strand grade']]);
    await take('strand-packs', file.slice(0, 2));
    const [pack] = (await plant.engineer.get('/strand-packs?search=GRADED')).items;
    expect(pack.data.size).toBe('1/2-250');
  });

  it('lets a failure be recorded while definitions are being added', async () => {
    const { pourId } = await planPour(plant, { pieces: 1 });
    await makeCylinders(plant.technician, pourId, hoursAgo(28 * 24 + 1));
    const actor = await plant.engineer.get('/session');
    await plant.server.app.get(Recorder).transaction(actor, async (ledger) => {
      const data = { name: 'SLOW', heat: '1', size: '0.6' };
      await ledger.add({ id: randomUUID(), kind: 'strand-pack', data });
      await breakPair(plant.technician, pourId, 'design', hoursAgo(1), 3000);
    });
    expect(await plant.database.nonconformance.count({ where: { pourId } })).toBeGreaterThan(0);
  });

  it('refuses a file past its limit', async () => {
    const file = ['Pack,Heat,Size', ...Array.from({ length: 2001 }, (_, at) => `${at},H,0.6`)];
    const { body } = await sendSheet(plant.engineer, 'strand-packs', file);
    expect(body.error.message).toMatch(/at most 2,000 rows/);
  });
});

describe('exporting', () => {
  it.each(['csv', 'xlsx'])('gives marks and pieces in %s that import again', async (format) => {
    const mark = {
      name: '=007',
      pointLoads: [{ load: '2.125 kip', at: '20 ft' }],
      length: `60'-6 1/2"`,
    };
    const { projectId } = await addProject(plant, { mark });
    const other = { projectId: await newProject(), columns: { projectId: null } };
    for (const [name, list, count] of [
      ['marks', 'definitions/mark', 1],
      ['pieces', 'pieces', 2],
    ]) {
      const file = await download(`/exports/${list}?projectId=${projectId}&format=${format}`);
      expect(await take(name, file)).toMatchObject({ added: 0, repeated: count });
      expect(await take(name, file, other)).toMatchObject({ added: count });
      expect(file.toString()).not.toMatch(/(^|,)"?=007/m);
    }
  });

  it('gives the whole of a filtered list', async () => {
    const rows = Array.from({ length: 21 }, (_, at) => `LONG-${at},0042,0.6,0.217`);
    await take('strand-packs', ['Coil no.,Heat,Size,Area (sq in)', ...rows]);
    const packs = await exported('definitions/strand-pack?search=LONG-&size=5&page=2&format=xlsx');
    expect(packs).toHaveLength(21);
    expect(packs[0]).toMatchObject({ Heat: '0042', 'Area (in²)': '0.217' });
  });

  it('writes a long list', async () => {
    const rows = Array.from({ length: 600 }, (_, at) => `LONG,28,${5000 + at}`);
    await take('break-history', ['Mix,Age (d),Strength (psi)', ...rows], {
      newMixUnitWeight: '150 pcf',
    });
    const tests = await exported('break-history?format=xlsx');
    expect(tests.filter((row) => row.Mix === 'LONG')).toHaveLength(600);
  });

  it('shows an inspector only their project', async () => {
    const { projectId, other } = await planSharedPour(plant, {}, { project: { code: 'THEIRS' } });
    const inspector = await hire(plant.administrator, 'inspector', {
      login: unique('dot').toLowerCase(),
      projectIds: [projectId],
    });
    for (const list of ['pours', 'pieces', 'definitions/mark', 'definitions/project']) {
      const rows = await exported(list, inspector);
      expect(rows).toHaveLength(1);
      expect(JSON.stringify(rows)).not.toContain('THEIRS');
    }
    expect(
      (await inspector.send('GET', `/exports/limits?projectId=${other.projectId}`)).status,
    ).toBe(404);
    expect((await inspector.send('GET', '/exports/definitions/person')).status).toBe(400);
  });

  it('gives every list', async () => {
    const { projectId, markId, mixId } = await planPour(plant);
    const kinds = DEFINITION_KINDS.filter(({ route }) => route).map(
      ({ name }) => `definitions/${name}`,
    );
    for (const list of [...kinds, 'nonconformances', 'due-breaks', `trace?definitionId=${mixId}`]) {
      await download(`/exports/${list}`);
    }
    expect(await exported('people', plant.administrator)).toContainEqual(
      expect.objectContaining({ Role: 'Engineer' }),
    );
    const limits = await exported(`limits?projectId=${projectId}&subject=${markId}&search=sweep`);
    expect(limits).toContainEqual(
      expect.objectContaining({ Rule: expect.stringMatching(/sweep/i), Governs: 'Yes' }),
    );
  });
});
