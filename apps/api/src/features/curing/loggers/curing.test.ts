import { cureRecord, judge } from '@castbook/engine';
import {
  cureCurvesOf,
  cureVerdictKind,
  cureVerdictOf,
  cureVerdictsOf,
  dueWorkOf,
  evaluateGate,
  nonconformancesOf,
} from '@castbook/records';
import { cureWell, goodCure, logCure } from '@castbook/records/test/curing';
import { planPour } from '@castbook/records/test/planning';
import { Client } from '../../../../test/client';
import { sendLoggerFile } from '../../../../test/logger-files';
import { hire } from '../../../../test/staff';
import { useTestPlant } from '../../../../test/test-plant';
import { startServer } from '../../../start-server';

const plant = useTestPlant();

const START = Date.parse('2026-01-12T18:00:00Z');
const at = (hours: number) => new Date(START + hours * 3_600_000).toISOString();
const now = () => new Date().toISOString();

const milestone = (kind: string, pourId: string, hours: number) =>
  plant.technician.add(kind, { alreadyDone: true }, { pourId, measuredAt: at(hours) });

async function placedPour(placed = 0, released?: number, options = {}) {
  const pour = await planPour(plant, { pieces: 1, ...options });
  const placingId = await milestone('placing', pour.pourId, placed);
  if (released !== undefined) await milestone('release', pour.pourId, released);
  return { ...pour, placingId };
}

const type = (pourId: string, hours: number, temperature: string, more = {}) =>
  plant.technician.add(
    'cure-reading',
    { channel: 'Live end', placement: 'concrete', temperature, ...more },
    { pourId, measuredAt: at(hours) },
  );

async function standing(pourId: string, gateAt = now()) {
  const file = await plant.technician.file(pourId);
  const { conditions } = evaluateGate(file, { gate: 'release', at: gateAt });
  return {
    file,
    verdict: cureVerdictOf(file)?.body.judgement?.verdict,
    gate: conditions.find(({ key }) => key === 'cure')!,
    opened: nonconformancesOf(file).filter(({ topic }) => topic === 'cure-verdict'),
  };
}

describe('a cure', () => {
  test('is incomplete while it runs, meets the gate at its end, and passes once released', async () => {
    const { pourId } = await placedPour();
    expect((await standing(pourId)).gate.verdict).toBe('incomplete');
    await cureWell(plant, pourId, at(14));
    expect(await standing(pourId, at(14.5))).toMatchObject({
      verdict: 'incomplete',
      gate: { isMet: true },
    });
    expect((await standing(pourId, at(16))).gate.verdict).toBe('incomplete');

    await milestone('release', pourId, 14.5);
    expect(await standing(pourId)).toMatchObject({
      verdict: 'pass',
      gate: { isMet: true },
      opened: [],
    });
  });

  test('is judged by the concrete only, asks for its next reading, and keeps a nonconformance through a correction', async () => {
    const { pourId } = await placedPour();
    await type(pourId, 0, '70 F');
    await type(pourId, 0.5, '40 F', { channel: 'Shed', placement: 'air' });
    const running = await standing(pourId);
    expect(running).toMatchObject({ verdict: 'incomplete', opened: [] });

    const recordId = await type(pourId, 1, '45 F');
    const data = { channel: 'Live end', placement: 'concrete', temperature: '75 F' };
    await plant.technician.add('cure-reading', data, {
      pourId,
      corrects: { recordId, reason: 'Mistyped' },
    });
    const { verdict, opened, file } = await standing(pourId);
    expect(verdict).toBe('incomplete');
    expect(opened).toMatchObject([{ status: 'open', title: 'Cure outside its limits: too cold' }]);
    expect(dueWorkOf(file)).toContainEqual(
      expect.objectContaining({ key: 'cure-reading', dueAt: at(2) }),
    );
  });

  test('opens nothing for an excursion that was accepted, and another for a new or a worse one', async () => {
    const { pourId, pieceIds } = await placedPour();
    const accept = async () => {
      const nonconformanceId = (await standing(pourId)).opened.at(-1)!.id;
      const data = {
        nonconformanceId,
        pieceId: pieceIds[0],
        decision: 'use-as-is',
        reason: 'Slight',
      };
      await plant.engineer.add('disposition', data, { pourId });
    };
    const log = (from: number, to: number, curve: (hours: number) => number) =>
      logCure(plant.technician, pourId, { from: at(from), to: at(to), curve });
    const bump = (peak: number, hour: number) => (h: number) =>
      Math.max(140, peak - Math.abs(h - hour) * 25);

    await log(0, 10, goodCure);
    await log(10, 13, bump(163, 1.5));
    expect((await standing(pourId, at(13))).gate.isMet).toBe(false);
    await accept();
    await log(13, 14, () => 140);
    await milestone('release', pourId, 14);
    const accepted = await standing(pourId);
    expect(accepted).toMatchObject({ verdict: 'fail', gate: { isMet: true, isAccepted: true } });
    expect(accepted.opened).toHaveLength(1);

    await plant.technician.add('sensors-pulled-out', {}, { pourId, measuredAt: at(20) });
    await log(14, 17, bump(160, 1.5));
    expect((await standing(pourId)).opened).toHaveLength(2);
    await accept();
    await type(pourId, 11.55, '166 F');
    expect((await standing(pourId)).opened).toHaveLength(3);
  });

  test('is judged again when its times change, and every verdict can be worked again', async () => {
    const { pourId, placingId } = await placedPour(0, 14);
    await logCure(plant.technician, pourId, { from: at(0), to: at(14) });
    const set = await plant.technician.add('initial-set', {}, { pourId, measuredAt: at(7) });
    expect((await standing(pourId)).verdict).toBe('fail');
    await plant.technician.add(
      'initial-set',
      {},
      { pourId, measuredAt: at(4), corrects: { recordId: set, reason: 'Misread' } },
    );
    await type(pourId, 3.05, '72 F');
    await plant.technician.add(
      'placing',
      {},
      { pourId, measuredAt: at(-2), corrects: { recordId: placingId, reason: 'Earlier' } },
    );

    const { file } = await standing(pourId);
    const judgements = cureVerdictsOf(file).map((record) => {
      const kept = record.body.judgement!;
      const again = judge(
        cureRecord,
        cureVerdictKind.wholeInput!(record, file) as any,
        kept.limits,
      );
      expect({ ...again, input: kept.input }).toEqual(kept);
      return kept.verdict;
    });
    expect(judgements).toEqual(['pass', 'fail', 'pass', 'pass', 'incomplete']);
  });

  test('refuses bulk data that is not readings', async () => {
    const { pourId } = await placedPour();
    const { hash } = await plant.technician.ok('POST', '/attachments', Buffer.from('{"unit":"F"}'));
    const channels = [{ channel: 'A', placement: 'concrete', readings: hash }];
    const { body } = await plant.technician.attempt(
      'cure-log',
      { source: 'logger', channels },
      { pourId },
    );
    expect(body.error.field).toBe('channels.0.readings');
  });
});

describe('a logger file', () => {
  const csv = (from: number, to: number, heading = 'Time,Girder (F),Ambient (F)') => {
    const rows = [heading];
    for (let hours = from; hours <= to; hours += 0.5)
      rows.push(`${at(hours)},${goodCure(hours % 24)},40`);
    return rows.join('\n');
  };
  const give = (file: string, pourIds: string[], more = {}, client = plant.technician) => {
    const channels = [{ column: 0, channel: 'Girder', placement: 'concrete', pourIds }];
    return sendLoggerFile(client, 'import', file, { channels, ...more });
  };

  test('gives each pour only its own hours, once, and is kept from inspectors if it holds others', async () => {
    const [first, second] = [await placedPour(240, 254), await placedPour(264, 278)];
    const file = csv(230, 290);
    const { body: preview } = await sendLoggerFile(plant.technician, 'preview', file);
    expect(preview.channels.map(({ use }: any) => use.placement)).toEqual(['concrete', 'air']);
    expect(preview.pours.map(({ id }: any) => id)).toEqual(
      expect.arrayContaining([first.pourId, second.pourId]),
    );

    await give(csv(240, 245), [first.pourId]);
    const { body } = await give(file, [first.pourId, second.pourId]);
    const of = (pour: any) => body.pours.find(({ id }: any) => id === pour.pourId);
    expect(of(first)).toMatchObject({ added: 18, repeated: 11, verdict: 'pass' });
    expect(of(second)).toMatchObject({ added: 29, repeated: 0, verdict: 'pass' });

    const before = await plant.technician.file(first.pourId);
    expect((await give(file, [first.pourId])).body.pours).toMatchObject([
      { added: 0, repeated: 29 },
    ]);
    expect((await plant.technician.file(first.pourId)).records).toHaveLength(before.records.length);
    expect(cureCurvesOf(before)!.curves[0].readings).toHaveLength(29);
    const renamed = [
      { column: 0, channel: 'Another', placement: 'concrete', pourIds: [first.pourId] },
    ];
    expect((await give(file, [], { channels: renamed })).body.error.message).toContain(
      'already, as Girder',
    );

    const hash = (before.records.findLast(({ kind }) => kind === 'cure-log')!.body.data as any)
      .originalHash;
    const path = `/pours/${first.pourId}/logger-files/${hash}`;
    expect((await plant.technician.send('GET', path)).bytes.toString()).toBe(file);
    const inspector = await hire(plant.administrator, 'inspector', {
      projectIds: [first.projectId],
    });
    expect(cureCurvesOf(await inspector.file(first.pourId))!.curves).toHaveLength(1);
    expect((await inspector.send('GET', path)).status).toBe(404);
    expect((await inspector.send('GET', path.replace('logger-files', 'attachments'))).status).toBe(
      404,
    );
  });

  test('asks what the file leaves open only until it is answered', async () => {
    const { pourId } = await placedPour(480, 494);
    const file = csv(480, 494, 'Time,Probe 7,Probe 8');
    expect((await sendLoggerFile(plant.technician, 'preview', file)).body.error.field).toBe('unit');
    expect((await give(file, [pourId], { answers: { unit: 'F' } })).status).toBe(201);
    const { body } = await sendLoggerFile(
      plant.technician,
      'preview',
      csv(500, 510, 'Time,Probe 7,Probe 8'),
    );
    expect(body).toMatchObject({
      recalled: { unit: 'F' },
      channels: [{ use: { channel: 'Girder' } }, {}],
    });
  });

  test('names what it leaves out without stopping an import, and remembers what was taken in', async () => {
    const { pourId } = await placedPour(540, 554);
    const file = csv(540, 554, 'Time,Girder (F),Delta Bridge (F)');
    const preview = async () => (await sendLoggerFile(plant.technician, 'preview', file)).body;
    expect((await preview()).leftOut).toMatchObject([{ name: 'Delta Bridge (F)', example: '40' }]);
    expect((await give(file, [pourId])).status).toBe(201);

    const answers = { takeIn: ['Delta Bridge (F)'] };
    await give(file, [pourId], { answers });
    expect(await preview()).toMatchObject({ recalled: answers, leftOut: [], channels: [{}, {}] });
  });

  test('adds nothing to any pour when one has no hours in it, and says why', async () => {
    const [inside, outside] = [await placedPour(600, 614), await placedPour(700, 714)];
    const { body } = await give(csv(600, 614), [inside.pourId, outside.pourId]);
    expect(body.error.message).toMatch(/None is from the cure of pour/);
    expect((await standing(inside.pourId)).verdict).toBeUndefined();
    expect(
      (await sendLoggerFile(plant.technician, 'preview', 'Dear all,\nsee you')).body.error.field,
    ).toBe('file');
    expect(
      (await plant.technician.send('POST', '/logger-files/preview', {})).body.error.field,
    ).toBe('file');
  });

  test('that is long enough to be judged in a worker gets the verdict of its readings', async () => {
    const { pourId } = await placedPour(800, 860);
    const rows = Array.from({ length: 216_001 }, (_, second) => {
      return `${new Date(Date.parse(at(800)) + second * 1000).toISOString()},${second === 99_999 ? 49 : 70}`;
    });
    const { body } = await give(['Time,Girder (F)', ...rows].join('\n'), [pourId]);
    expect(body.pours).toMatchObject([{ added: 216_001, verdict: 'fail' }]);
    expect((await standing(pourId)).opened).toMatchObject([
      { title: expect.stringContaining('too cold') },
    ]);
  });

  test('is imported on one server and followed on another', async () => {
    const second = await startServer(plant.options);
    try {
      const elsewhere = Object.assign(new Client(second.url), { cookie: plant.technician.cookie });
      const { pourId } = await placedPour(720, 734);
      const progressId = crypto.randomUUID();
      await give(csv(720, 734), [pourId], { progressId }, elsewhere);
      expect(await plant.technician.get(`/logger-files/progress/${progressId}`)).toEqual({
        fraction: 1,
      });
      expect((await standing(pourId)).verdict).toBe('pass');
    } finally {
      await second.close();
    }
  });
});
