import { piecesIn, readBundle } from '@castbook/audit';
import { dayOf } from '@castbook/engine';
import {
  cureVerdictOf,
  evaluateGate,
  keyFiguresOf,
  nonconformancesOf,
  packReadings,
  signingOf,
  strandGroupsOf,
} from '@castbook/records';
import { logCure } from '@castbook/records/test/curing';
import { breakPair } from '@castbook/records/test/cylinders';
import { CLOSURE, nonconformanceOn } from '@castbook/records/test/nonconformances';
import { GIRDER, hoursAgo, planPour, planSharedPour } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { workPour } from '@castbook/records/test/whole-day';
import { unzipSync } from 'fflate';
import { randomUUID } from 'node:crypto';
import { foundOtherPlant } from '../../../test/other-plant';
import { pagesOf, readPdf } from '../../../test/pdf';
import { hire, PASSWORD } from '../../../test/staff';
import { useTestPlant } from '../../../test/test-plant';
import { Reports } from './reports';

const plant = useTestPlant();
const NO_CERTIFICATE = 'No certificate is given';
let pour, timeOf, inspector;

const packetOf = (pieceId: string, client = plant.engineer) =>
  readPdf(client, `/pieces/${pieceId}/reports/packet`);

/** Strand 1 is mistyped and corrected, and strand 2 fails. */
async function stressBadly(staff, pourId: string, measuredAt: string) {
  const [group] = await addSheets(staff, pourId, {}, measuredAt);
  const envelope = { pourId, measuredAt };
  for (const { number } of group.strands) {
    const reading = readingOf(group, number, { elongation: number === 2 ? 8 : 0 });
    await staff.technician.add('strand-reading', reading, envelope);
  }
  const recordId = strandGroupsOf(await staff.technician.file(pourId))[0].strands[0].reading!.id;
  const corrects = { recordId, reason: 'Misread <b>tape</b> 梁 😀 Đặng' };
  await staff.technician.add(
    'strand-reading',
    { ...readingOf(group, 1), elongation: '31 5/16 in' },
    { ...envelope, corrects },
  );
}

const alreadyDone =
  (kind: string) =>
  ({ technician }, pourId: string, measuredAt: string) =>
    technician.add(kind, { alreadyDone: true }, { pourId, measuredAt });

async function sign(client, route: string, pourId: string, data) {
  const { hash } = signingOf(await client.file(pourId), data.pieceId);
  const request = { id: randomUUID(), password: PASSWORD, data: { ...data, hash } };
  await client.ok('POST', `/pours/${pourId}/${route}`, request);
}

beforeAll(async () => {
  pour = await planSharedPour(
    plant,
    {
      project: { code: 'OURS', owner: 'State DOT' },
      mark: { name: 'G1' },
      pour: { name: 'P-3/4' },
    },
    { project: { code: 'THEIRS' }, mark: { name: 'SECRET' } },
  );
  timeOf = await workPour(plant, pour.pourId, {
    instead: {
      stressing: stressBadly,
      placing: alreadyDone('placing'),
      release: alreadyDone('release'),
    },
  });
  for (const { id: nonconformanceId, pieces } of nonconformancesOf(
    await plant.engineer.file(pour.pourId),
  )) {
    for (const { piece } of pieces) {
      const decision = {
        nonconformanceId,
        pieceId: piece.id,
        decision: 'use-as-is',
        reason: 'Checked by calculation.',
      };
      await plant.engineer.add('disposition', decision, { pourId: pour.pourId });
    }
  }
  inspector = await hire(plant.administrator, 'inspector', { projectIds: [pour.projectId] });
}, 180_000);

test('a stressing record shows failures, corrections, sources and ledger heads', async () => {
  const { text, pages } = await readPdf(
    plant.technician,
    `/pours/${pour.pourId}/reports/stressing`,
  );
  const file = await plant.technician.file(pour.pourId);
  const head = file.records.findLast(({ subject }) => subject.startsWith('pour:'))!;
  expect(text).toContain('Pour P-3/4');
  expect(text).toContain('11 of 12 pass, 1 fail, 0 incomplete');
  expect(text).toMatch(
    /Elongation: 31\.\d+".*Elongation: 31⁵⁄₁₆" Misread <b>tape<\/b> 梁 \[U\+1F600\] Đặng Technician/,
  );
  expect(text).toContain('Use as is: Checked by calculation.');
  expect(text).toContain(head.hash);
  expect(text).not.toContain('SYNTHETIC');
  pages.forEach((page, index) => expect(page).toContain(`Page ${index + 1} of ${pages.length}`));
});

test('a record gives its results, then blank lines to sign, and its formulas last', async () => {
  const { text } = await readPdf(plant.technician, `/pours/${pour.pourId}/reports/stressing`);
  expect(text).toMatch(
    /Target force.*Readings of.*Exceptions.*Quality control manager Printed name Signature Date.*To be signed by hand.*Calculations.*Basic elongation/,
  );
  expect(text.split('Calculations')[0]).not.toContain('Formula and source');
  expect(text).not.toMatch(/\bmark(s|ed)?\b/i);
});

test('a daily report gives each limit of the cure one line, for the sensor nearest to it', async () => {
  const day = dayOf(
    cureVerdictOf(await plant.engineer.file(pour.pourId))!.measuredAt,
    'America/Chicago',
  );
  const { text } = await readPdf(plant.engineer, `/reports/daily?day=${day}`);
  expect(text.match(/Peak temperature:/g)).toHaveLength(1);
  expect(text).toMatch(
    /Peak temperature: Live end Hottest at [^°]+ 140 °F allowed at most \d+ °F \[\d+\] Pass/,
  );
});

test('a report follows its reader’s units, and marks every page of the sample plant', async () => {
  const actor = await plant.engineer.get('/session');
  const reader = {
    actor: { ...actor, units: 'si', plant: { ...actor.plant, isSample: true } },
    origin: 'castbook:',
  };
  const { pdf } = await plant.server.app.get(Reports).ofPiece(reader, pour.pieceIds[0], 'packet');
  const pages = await pagesOf(pdf);
  pages.forEach((page) => expect(page).toContain('SYNTHETIC SAMPLE'));
  expect(pages[0]).toMatch(/Design strength 41\.37 MPa 46\.33 MPa at 28 days/);
  expect(pages.join(' ')).toMatch(/60 °C.*not yet checked against the manual/);
});

test('an inspector’s reports name no other project, and nobody else’s can be had', async () => {
  const { pourId, pieceIds, other } = pour;
  const { id } = await nonconformanceOn(inspector, pourId, 'strand-reading');
  const ofThePour = [
    ...['strength', 'camber'].map((report) => `/pours/${pourId}/reports/${report}`),
    `/pieces/${pieceIds[0]}/reports/packet`,
    `/pours/${pourId}/nonconformances/${id}/report`,
    `/pours/${pourId}/labels/pieces`,
  ];
  const daily = `/reports/daily?day=${dayOf(timeOf('camber'), 'America/Chicago')}`;
  for (const route of [...ofThePour, daily]) {
    const { text } = await readPdf(inspector, route);
    expect(text).toContain('OURS');
    expect(text).not.toMatch(/THEIRS|SECRET/);
  }
  for (const route of [
    `/pieces/${other.pieceIds[0]}/reports/packet`,
    `/pours/${pourId}/labels/pieces?only=${other.pieceIds[0]}`,
  ]) {
    expect((await inspector.send('GET', route)).status).toBe(404);
  }

  const strength = `/pours/${pourId}/reports/strength?projectId=`;
  expect((await readPdf(plant.engineer, strength + pour.projectId)).text).not.toContain('THEIRS');
  expect((await inspector.send('GET', strength + other.projectId)).status).toBe(404);

  const { engineer: stranger } = await foundOtherPlant(plant.administrator);
  for (const route of ofThePour) expect((await stranger.send('GET', route)).status).toBe(404);
  expect((await readPdf(stranger, daily)).text).toContain('No work is recorded on this day.');
});

test('a certificate names its dispositions and signatures, and a later hold takes it away', async () => {
  const { pourId } = pour;
  const [pieceId] = pour.pieceIds;
  const { id: nonconformanceId } = await nonconformanceOn(plant.engineer, pourId, 'strand-reading');
  await plant.engineer.add(
    'closure',
    { nonconformanceId, projectId: pour.projectId, ...CLOSURE },
    { pourId },
  );
  await sign(plant.engineer, 'signatures', pourId, { pieceId, meaning: 'approved' });
  const sweep = (await plant.engineer.file(pourId)).records.find(
    ({ kind }) => kind === 'sweep-reading',
  )!;
  const corrects = { recordId: sweep.id, reason: 'Read again' };
  await plant.technician.add('sweep-reading', { pieceId, sweep: '1/4 in' }, { pourId, corrects });
  await sign(inspector, 'stamps', pourId, { pieceId });
  await plant.technician.add('shipment', { pieceId, ticket: 'T-77' }, { pourId });

  const { text } = await packetOf(pieceId);
  expect(text).toMatch(
    /Certificate of compliance.*Certified, with exceptions.*T-77.*NC-\d+.*Use as is/,
  );
  expect(text).toMatch(/Exceptions.*Elongation: 33\.\d+" \(at most 32¹³⁄₁₆"\).*Notes/);
  expect(text).toMatch(/Corrections\. 2 entries were.*Entered late\. \d+ entries.*up to 30 days/);
  expect(text).not.toMatch(/THEIRS|SECRET/);
  expect(text).toMatch(/Approved: Whole record.*Superseded.*Approved for shipment.*Stands/);

  await inspector.add('owner-hold', { pieceId, reason: 'Cracked on site' }, { pourId });
  const held = await packetOf(pieceId);
  expect(held.text).toMatch(new RegExp(`${NO_CERTIFICATE}.*Cracked on site`));
  expect(held.text).not.toMatch(/Certificate of compliance|certifies/);
});

test('a closed gate gives no certificate, and an overridden one says what was waived', async () => {
  const { pourId, pieceIds } = await planPour(plant, { pieces: 3 });
  const [overridden, early, sound] = pieceIds;
  const timeOf = await workPour(plant, pourId, { until: 'design break' });
  await plant.technician.add('shipment', { pieceId: early, alreadyDone: true }, { pourId });
  expect((await packetOf(early)).pages[0]).toMatch(
    new RegExp(
      `${NO_CERTIFICATE}.*Shipped before its conditions were met.*Design strength No cylinder`,
    ),
  );

  const at = new Date().toISOString();
  const { unmet } = evaluateGate(await plant.engineer.file(pourId), {
    gate: 'ship',
    at,
    pieceId: overridden,
  });
  const conditionKeys = unmet.map(({ key }) => key);
  await plant.engineer.add(
    'gate-override',
    { gate: 'ship', pieceId: overridden, conditionKeys, reason: 'Owner’s letter 12' },
    { pourId },
  );
  expect((await packetOf(overridden)).text).toMatch(
    /Certified, with exceptions.*Design strength.*Owner’s letter 12.*Waived by override/,
  );

  const pourReport = async (name) =>
    (await readPdf(plant.engineer, `/pours/${pourId}/reports/${name}`)).text;
  expect(await pourReport('strength')).toContain('Owner’s letter 12');
  expect(await pourReport('stressing')).not.toContain('Owner’s letter 12');

  await breakPair(plant.technician, pourId, 'design', timeOf('design break'));
  expect((await packetOf(sound)).pages[0]).toContain('Certified, with no nonconformance');
  expect((await packetOf(early)).pages[0]).toContain(NO_CERTIFICATE);
}, 180_000);

test('a pour with nothing recorded passes nothing, and a very long reason is printed whole', async () => {
  const { pourId, pieceIds } = await planPour(plant, { pieces: 1 });
  const reason = `${'A line\n'.repeat(150)}The last word`;
  await plant.technician.add('hold', { pieceId: pieceIds[0], reason }, { pourId });
  const { text } = await packetOf(pieceIds[0]);
  expect(text).toContain(NO_CERTIFICATE);
  expect(text).toContain('The last word');
  expect(text).not.toMatch(/\bPass\b/);
  expect((await plant.technician.send('GET', `/pours/${pourId}/labels/cylinders`)).status).toBe(
    404,
  );
});

test('a strength that is lowered after the pour is said on the packet and in the bundle', async () => {
  const { engineer, technician } = plant;
  const { pourId, projectId, markId, pieceIds } = await planPour(plant, {
    pieces: 1,
    mark: { name: 'R1' },
  });
  const revise = (recordId, designStrength, reason) => {
    const mark = { ...GIRDER, projectId, name: 'R1', designStrength };
    return engineer.add('mark', mark, { corrects: { recordId, reason } });
  };
  const beforehand = await revise(markId, '7000 psi', 'Approved drawing');
  await technician.add('placing', { alreadyDone: true }, { pourId });
  await revise(beforehand, '5500 psi', 'The breaks look low');

  const { text } = await packetOf(pieceIds[0]);
  expect(text).toMatch(
    /Revised since it was cast\. Mark R1.*was 7,000 psi, now 5,500 psi.*breaks look low/,
  );
  expect(text).not.toContain('Approved drawing');
  const bundle = readBundle((await engineer.send('GET', `/projects/${projectId}/bundle`)).bytes);
  const [{ file }] = piecesIn(bundle).onPours;
  expect(keyFiguresOf(file, pieceIds[0])[1].required).toEqual([{ value: 7000, unit: 'psi' }]);
  const [, pdf] = [...bundle.files].find(([path]) => path.includes('/piece-'))!;
  expect((await pagesOf(pdf)).join(' ')).toContain('The breaks look low');
});

test('a curing chart lists every failure, and the sensor that came nearest to each limit', async () => {
  const { pourId } = await planPour(plant, { pieces: 1 });
  const [from, to] = [hoursAgo(17), hoursAgo(1)];
  await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: from });
  for (const [channel, peak] of Object.entries({ Cool: 130, Warm: 150, Hot: 170, Hotter: 175 })) {
    const curve = (hours) => Math.min(72 + Math.max(0, hours - 4) * 18, peak);
    await logCure(plant.technician, pourId, { from, to, curve, channels: [channel] });
  }
  const { text } = await readPdf(plant.technician, `/pours/${pourId}/reports/curing`);
  const listed = [...text.matchAll(/Peak temperature: (\w+) Hottest/g)].map(([, name]) => name);
  expect(listed).toEqual(['Hot', 'Hotter', 'Warm']);
});

test('a dense log is judged and charted by every reading, and the next report still prints', async () => {
  const { pourId } = await planPour(plant, { pieces: 1 });
  const [from, to] = [hoursAgo(17), hoursAgo(1)];
  await plant.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: from });
  const times = Array.from({ length: 200_001 }, (_each, index) => Date.parse(from) + index * 250);
  const values = times.map((_at, index) => (index === 123_457 ? 171 : 90));
  const packed = Buffer.from(JSON.stringify(packReadings('F', times, values)));
  const channel = {
    channel: 'Dense',
    placement: 'concrete',
    readings: await plant.technician.attach(packed),
  };
  await plant.technician.add(
    'cure-log',
    { source: 'logger', channels: [channel] },
    { pourId, measuredAt: to },
  );

  const { text } = await readPdf(plant.technician, `/pours/${pourId}/reports/curing`);
  expect(text).toMatch(/FAIL: the cure was outside.*Dense In the concrete 200,001 .* 90 °F 171 °F/);
  expect((await readPdf(plant.technician, `/pours/${pourId}/labels/pieces`)).text).toContain(
    'Cast',
  );
}, 120_000);

test('labels begin after those already used, and run on to the next sheet', async () => {
  const route = `/pours/${pour.pourId}/labels/cylinders`;
  const { pages } = await readPdf(plant.technician, `${route}?skip=28`);
  expect(pages.map((page) => page.match(/\bA\d\b/g)?.slice(0, 3))).toEqual([
    ['A1', 'A2'],
    ['A3', 'A4', 'A5'],
  ]);
  expect((await plant.technician.send('GET', `${route}?skip=many`)).body.error.field).toBe('skip');
});

test('a bundle holds its own project’s PDFs, and the temperatures', async () => {
  const files = unzipSync(
    (await inspector.send('GET', `/projects/${pour.projectId}/bundle`)).bytes,
  );
  const named = (pattern: RegExp) => Object.keys(files).filter((path) => pattern.test(path));
  const raised = nonconformancesOf(await inspector.file(pour.pourId)).map(({ name }) => name);
  expect(
    named(/^reports\//)
      .map((path) => path.replace(/.*\/|-\w{6}\.pdf|\.pdf/g, ''))
      .sort(),
  ).toEqual([...raised, 'camber', 'curing', 'piece-G1_1', 'strength', 'stressing']);
  expect((await pagesOf(files[named(/curing\.pdf/)[0]]))[0]).toContain(
    'Pass: the cure was within its limits',
  );
  const rows = Buffer.from(files[named(/^readings\//)[0]])
    .toString()
    .trim()
    .split('\r\n');
  expect(rows).toHaveLength(1 + 4 * 97);
  expect(rows[1]).toMatch(new RegExp(`^Live end,In the concrete,${timeOf('placing')},.*,72$`));
});

test('a nonconformance report prints its photos, and survives a damaged one', async () => {
  const { pourId } = pour;
  const { id, failures } = await nonconformanceOn(plant.engineer, pourId, 'strand-reading');
  const reportWith = async (picture: Buffer, caption: string) => {
    const { hash } = await plant.technician.ok('POST', '/attachments', picture);
    await plant.technician.add(
      'photo',
      { file: hash, caption, entryId: failures[0].id },
      { pourId },
    );
    return (await plant.engineer.send('GET', `/pours/${pourId}/nonconformances/${id}/report`))
      .bytes;
  };
  const jpeg = Buffer.from(
    '/9j/4AAQSkZJRgABAQEABAAEAAD/2wBDACgcHiMeGSgjISMtKygwPGRBPDc3PHtYXUlkkYCZlo+AjIqgtObDoKrarYqMyP/L2u71////m8H////6/+b9//j/2wBDASstLTw1PHZBQXb4pYyl+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj4+Pj/wAARCAAvACIDASIAAhEBAxEB/8QAGQAAAgMBAAAAAAAAAAAAAAAAAAQBAgMF/8QAKhAAAgECAwYGAwAAAAAAAAAAAQIAAxESEyEEMVFSYXEiIzKRoeEzQWL/xAAWAQEBAQAAAAAAAAAAAAAAAAAAAQL/xAAVEQEBAAAAAAAAAAAAAAAAAAAAIf/aAAwDAQACEQMRAD8A6zMQxGNB0MMa8U95Vhdzo+nACSL/AN/ECwdOZb94rtFfaF2qklBUemxGM8Ne8Z1HP8SFDAi5b2EDSEIQMdoqZeH8et/W1osK7ZrMqUW8IFg9+MYrF2ayOqAb7/vd1mKLXFRnzKYJ8NzrpfvCwE1yb4aY6BvqQcy6Ygtsa7m6jpL+ebnNo9Lj7gFrOUxVKdrgkW13g8YWG4QhDJWtpWbSRbSbtTLMSGIhltzmULkbpZB5i95tlHnMkU2BBxkwLwhCQf/Z',
    'base64',
  );
  expect((await reportWith(jpeg, 'The chuck')).includes(jpeg)).toBe(true);
  const pages = await pagesOf(await reportWith(jpeg.subarray(0, 30), 'Cut short'));
  expect(pages.join(' ')).toMatch(/The chuck.*Not printed.*Cut short/);
});
