import { dayOf } from '@castbook/engine';
import { evaluateGate, nonconformancesOf } from '@castbook/records';
import { goodCure } from '@castbook/records/test/curing';
import { breakPair } from '@castbook/records/test/cylinders';
import { CLOSURE, decideAll } from '@castbook/records/test/nonconformances';
import { hoursAgo, planSharedPour } from '@castbook/records/test/planning';
import { workPour } from '@castbook/records/test/whole-day';
import type { Client } from '../../../test/client';
import { everyAddress, type Known, readableIn } from '../../../test/every-route';
import { sendLoggerFile } from '../../../test/logger-files';
import { inviteInspector, sign } from '../../../test/owner';
import { useTestPlant } from '../../../test/test-plant';

const plant = useTestPlant();

/** Every name and every typed word of the other project holds this. */
const THEIRS = 'ZEBRA';
const STREAM = '/api/v1/changes';

let shared: any, ownPourId: string, inspector: Client, theirInspector: Client;
let secrets: string[];
let addresses: Map<string, string[]>;

async function planTheirOwnPour(name: string) {
  const { bedId, mixId, other } = shared;
  const plan = { name, bedId, mixId, plannedFor: hoursAgo(0).slice(0, 10) };
  const pourId = await plant.technician.add('pour', plan);
  const pieceId = await plant.engineer.add('piece', { markId: other.markId, name: `${name}.1` });
  await plant.technician.add('line-place', { pieceId, position: 1 }, { pourId });
  return { pourId, pieceId };
}

async function overrideTheirPrePour(pourId: string) {
  const { unmet } = evaluateGate(await plant.engineer.file(pourId), {
    gate: 'pour',
    at: hoursAgo(0),
  });
  const keysOf = (conditions: typeof unmet) => conditions.map(({ key }) => key);
  const override = { gate: 'pour', reason: `${THEIRS} is in a hurry.` };
  const mixed = { ...override, conditionKeys: keysOf(unmet) };
  expect((await plant.engineer.attempt('gate-override', mixed, { pourId })).status).toBe(400);
  const theirs = unmet.filter(({ projectId }) => projectId === shared.other.projectId);
  await plant.engineer.add(
    'gate-override',
    { ...override, conditionKeys: keysOf(theirs) },
    { pourId },
  );
}

/** A failure, a photo, a hold, a comment and a signature on one of their pieces. Gives the photo. */
async function troubleOn(pourId: string, pieceId: string): Promise<string> {
  const { technician, engineer } = plant;
  const { projectId } = shared.other;
  const words = `${THEIRS} again`;
  const { hash } = await technician.ok('POST', '/attachments', Buffer.from(`${words} ${pieceId}`));
  await technician.add('photo', { file: hash, caption: words, pieceId }, { pourId });
  await technician.add(
    'by-hand',
    { title: words, severity: 'major', pieceIds: [pieceId] },
    { pourId },
  );
  await decideAll(plant, pourId, 'by-hand');
  await theirInspector.add('owner-hold', { pieceId, reason: words }, { pourId });
  await theirInspector.add('witnessing', { projectId, step: 'stressing', note: words }, { pourId });
  const commentId = await theirInspector.add('comment', { projectId, comment: words }, { pourId });
  await technician.add('comment-answer', { commentId, answer: words }, { pourId });
  await sign(engineer, pourId, { pieceId, meaning: 'reviewed', note: words });
  return hash;
}

/** One logger file for both pours, whose heading names theirs. Gives its hash. */
async function logBothCures(from: string, pourIds: string[]): Promise<string> {
  const rows = Array.from({ length: 30 }, (_each, index) => {
    const at = new Date(Date.parse(from) + index * 1_800_000).toISOString();
    return `${at},${goodCure(index / 2)},${goodCure(index / 2)}`;
  });
  const csv = [`Time,Line (F),${THEIRS} (F)`, ...rows].join('\n');
  const channels = ['Line', THEIRS].map((channel, column) => {
    return { column, channel, placement: 'concrete', pourIds: [pourIds[column]] };
  });
  expect((await sendLoggerFile(plant.technician, 'import', csv, { channels })).status).toBe(201);
  const { records } = await plant.engineer.file(pourIds[0]);
  return (records.findLast(({ kind }) => kind === 'cure-log')!.body.data as any).originalHash;
}

beforeAll(async () => {
  const { engineer, technician } = plant;
  const theirs = {
    project: { code: THEIRS, owner: `${THEIRS} County` },
    mark: { name: `${THEIRS}-G` },
  };
  shared = await planSharedPour(
    plant,
    { project: { code: 'OURS', needsConcurrence: true } },
    theirs,
  );
  const { pourId, projectId, other } = shared;
  inspector = await inviteInspector(plant, [projectId]);
  theirInspector = await inviteInspector(plant, [other.projectId]);
  const agreed = { projectId: other.projectId, approver: THEIRS, agreement: `${THEIRS} letter` };
  const limit = { rule: 'curing.peak', upper: { amount: '150 F' } };
  const overrideId = await engineer.add('limit-override', { ...agreed, ...limit });

  await overrideTheirPrePour(pourId);
  const own = await planTheirOwnPour(`${THEIRS}-P`);
  ownPourId = own.pourId;
  const timeOf = await workPour(plant, pourId, {
    instead: { 'design break': (_staff, id, at) => breakPair(technician, id, 'design', at, 4000) },
  });
  await technician.add(
    'placing',
    { alreadyDone: true },
    { pourId: ownPourId, measuredAt: timeOf('placing') },
  );
  const hashes = [
    await troubleOn(pourId, other.pieceIds[0]),
    await troubleOn(ownPourId, own.pieceId),
    await logBothCures(timeOf('placing'), [pourId, ownPourId]),
  ];
  const concern = { title: `${THEIRS} form leaked`, severity: 'minor', projectId: other.projectId };
  const concernId = await technician.add('by-hand', concern, { pourId });
  await decideAll(plant, pourId, 'by-hand');

  const files = [await engineer.file(pourId), await engineer.file(ownPourId)];
  const nonconformanceIds = files
    .flatMap((file) => nonconformancesOf(file).slice(-2))
    .map(({ id }) => id);
  const closure = { ...CLOSURE, explanation: THEIRS, action: THEIRS, projectId: other.projectId };
  await engineer.add(
    'closure',
    { ...closure, nonconformanceId: nonconformancesOf(files[0]).at(-1)!.id },
    { pourId },
  );

  const theirIds = [
    other.projectId,
    other.markId,
    ...other.pieceIds,
    own.pieceId,
    ownPourId,
    overrideId,
  ];
  const theirRecords = [
    ...files[0].records.filter((each) => each.projectId === other.projectId),
    ...files[1].records,
  ];
  // The concern holds every piece, so the shared nonconformance names it, though not its words.
  const recordIds = theirRecords.map(({ id }) => id).filter((id) => id !== concernId);
  secrets = [THEIRS, ...theirIds, ...recordIds, hashes[0], hashes[1]];
  const known: Known = {
    pourIds: [pourId, ownPourId],
    ids: [
      ...theirIds,
      ...nonconformanceIds,
      pourId,
      projectId,
      shared.mixId,
      shared.markId,
      ...shared.pieceIds,
    ],
    filterIds: [projectId, other.projectId, other.markId, other.pieceIds[0]],
    hashes,
    words: [THEIRS.slice(0, 3)],
    days: [hoursAgo(0), timeOf('placing')].map((at) => dayOf(at, files[0].plant.timeZone)),
  };
  addresses = await everyAddress(inspector, known);
}, 240_000);

/** A chain is checked link by link, so a bundle keeps the header of a record that it withholds. */
function withoutWithheld(name: string, text: string): string {
  if (!name.endsWith('records.jsonl')) return text;
  const isWithheld = (line: string) => {
    const { body, subject } = JSON.parse(line);
    return !body && subject === `pour:${shared.pourId}`;
  };
  return text
    .trim()
    .split('\n')
    .filter((line) => !isWithheld(line))
    .join('\n');
}

function leaksIn(name: string, text: string): string[] {
  const readable = withoutWithheld(name, text).toUpperCase();
  return secrets.flatMap((secret) => {
    const at = readable.indexOf(secret.toUpperCase());
    return at < 0 ? [] : `${name}: ${readable.slice(Math.max(0, at - 80), at + 60)}`;
  });
}

const listed = new Map<string, unknown>();
const timeless = (reply) => (reply.asOf ? { ...reply, asOf: undefined } : reply);

test('no route gives an inspector a name or an id of another project', async () => {
  const leaks: string[] = [];
  const answered = new Set<string>();
  for (const [route, tries] of addresses) {
    expect([route, tries.length > 0]).toEqual([route, true]);
    for (const address of route === STREAM ? [] : tries) {
      const { status, bytes, body, headers } = await inspector.send('GET', address);
      if (status === 403) break;
      if (status >= 500) leaks.push(`${address}: ${status}`);
      if (status === 200) answered.add(route);
      if (status === 200 && body) listed.set(address, body);
      const files = [...(await readableIn(bytes, address)), [address, [...headers].join()]];
      leaks.push(...files.flatMap(([name, text]) => leaksIn(name, text)));
    }
  }
  expect(leaks).toEqual([]);
  const mustAnswer = [
    '/pours/{pourId}',
    '/projects/{id}/audit',
    '/projects/{id}/bundle',
    '/search',
  ];
  expect([...answered]).toEqual(expect.arrayContaining(mustAnswer.map((path) => `/api/v1${path}`)));

  expect(await inspector.get('/alerts')).toMatchObject([
    { title: expect.stringMatching(/needs your concurrence/) },
  ]);

  const { bytes } = await theirInspector.send('GET', `/pours/${shared.pourId}`);
  expect(leaksIn('their own view', bytes.toString())).not.toEqual([]);
}, 400_000);

test('more work for another project changes no answer and no count, and is not announced', async () => {
  const stream = await fetch(inspector.url + STREAM, { headers: { cookie: inspector.cookie } });
  const events = stream.body!.pipeThrough(new TextDecoderStream()).getReader();

  const more = await planTheirOwnPour(`${THEIRS}-Q`);
  await troubleOn(more.pourId, more.pieceId);
  await troubleOn(shared.pourId, shared.other.pieceIds[0]);
  for (const [address, before] of listed) {
    expect([address, timeless(await inspector.get(address))]).toEqual([address, timeless(before)]);
  }

  // Events keep their order, so all that could come has come before the one that is theirs to hear.
  await plant.engineer.add('piece', { markId: shared.markId, name: 'Last' });
  let heard = '';
  while (heard.split('data: {}').length <= 2) heard += (await events.read()).value;
  await events.cancel();
  expect(heard).not.toContain('pourId');
}, 200_000);

test('an invitation that has run out opens no route', async () => {
  const { id, name, role, projectIds } = await inspector.get('/session');
  await plant.administrator.ok('PUT', `/people/${id}`, {
    name,
    role,
    projectIds,
    expiresAt: hoursAgo(1),
  });
  for (const [route, [address]] of addresses) {
    expect([route, (await inspector.send('GET', address)).status]).toEqual([route, 401]);
  }
});
