import { HOUR_MS } from '@castbook/engine';
import { packReadings, placedAt } from '@castbook/records';
import { goodCure } from '@castbook/records/test/curing';
import { CLOSURE, decideAll, nonconformanceOn } from '@castbook/records/test/nonconformances';
import { addProject, planPour } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import { workPour } from '@castbook/records/test/whole-day';
import type { Staff } from '../../../api/test/staff';
import { inParallel } from '../support/load';
import { inGroupsOf, upTo } from '../support/measure';

export const PIECES_A_PROJECT = 100;
const PIECES_A_POUR = 10;
export const POURS_A_PROJECT = PIECES_A_PROJECT / PIECES_A_POUR;
const POURS_A_NONCONFORMANCE = 5;
const CHANNELS = ['Live end', 'Second quarter', 'Third quarter', 'Dead end'];
const INTERVAL_MS = 3 * 60_000;

/** Every name in a project holds its code, so that a copy's names differ by that alone. */
export function projectCode(number: number): string {
  return `J${String(number).padStart(5, '0')}`;
}

/** No two channels of the project read alike, so each is an attachment of its own. */
async function logCure(staff: Staff, pourId: string, to: string, pour: number): Promise<void> {
  const { technician } = staff;
  const from = Date.parse(placedAt(await technician.file(pourId)) ?? '');
  const times = upTo((Date.parse(to) - from) / INTERVAL_MS + 1).map((n) => from + n * INTERVAL_MS);
  const channels = await inParallel([...CHANNELS.entries()], async ([index, channel]) => {
    const offset = (pour * CHANNELS.length + index) / 10;
    const values = times.map((at) => Number((goodCure((at - from) / HOUR_MS) + offset).toFixed(1)));
    const json = Buffer.from(JSON.stringify(packReadings('F', times, values)));
    const { hash } = await technician.ok('POST', '/attachments', json);
    return { channel, placement: 'concrete', readings: hash };
  });
  await technician.add('cure-log', { source: 'logger', channels }, { pourId, measuredAt: to });
}

async function failOneStrand(staff: Staff, pourId: string): Promise<void> {
  const [group] = await addSheets(staff, pourId);
  await staff.technician.add('strand-reading', readingOf(group, 1, { elongation: -8 }), { pourId });
}

async function settleNonconformance(staff: Staff, pourId: string, pieceId?: string): Promise<void> {
  const spall = { title: 'Spall at the live end', severity: 'minor', pieceIds: [pieceId] };
  await staff.technician.add('by-hand', spall, { pourId });
  await decideAll(staff, pourId, 'by-hand');
  const { id } = await nonconformanceOn(staff.engineer, pourId, 'by-hand');
  await staff.engineer.add('closure', { nonconformanceId: id, ...CLOSURE }, { pourId });
}

type PourWork = (pourId: string, pour: number, pieceIds: string[]) => Promise<void>;

/** Plans a project of ten pours through the API, and does `work` on each. Gives its id. */
async function recordProject(staff: Staff, work: PourWork): Promise<string> {
  const code = projectCode(0);
  const { technician } = staff;
  const { bedId, mixId } = await planPour(staff);
  const mark = { name: `${code}-G`, length: '36 ft' };
  const project = await addProject(staff, { project: { code }, mark, pieces: PIECES_A_PROJECT });
  const plannedFor = new Date(Date.now() - 30 * 24 * HOUR_MS).toISOString().slice(0, 10);

  const lines = [...inGroupsOf(PIECES_A_POUR, project.pieceIds).entries()];
  await inParallel(lines, async ([pour, pieceIds]) => {
    const name = `${code}-P${pour + 1}`;
    const pourId = await technician.add('pour', { name, bedId, mixId, plannedFor });
    for (const [index, pieceId] of pieceIds.entries()) {
      await technician.add('line-place', { pieceId, position: index + 1 }, { pourId });
    }
    await work(pourId, pour, pieceIds);
  });
  return project.projectId;
}

/** From stressing to shipping. */
export function recordModelProject(staff: Staff): Promise<string> {
  return recordProject(staff, async (pourId, pour, pieceIds) => {
    await workPour(staff, pourId, {
      instead: { cure: (_staff, _pourId, at) => logCure(staff, pourId, at, pour) },
    });
    if (pour % POURS_A_NONCONFORMANCE === 0) await settleNonconformance(staff, pourId, pieceIds[0]);
    for (const pieceId of pieceIds) await staff.technician.add('shipment', { pieceId }, { pourId });
  });
}

/** One pour is planned, one is held at stressing, one is curing, and seven wait in the yard. */
export function recordUnshippedProject(staff: Staff): Promise<string> {
  return recordProject(staff, async (pourId, pour) => {
    if (pour === 1) await failOneStrand(staff, pourId);
    if (pour === 2) await workPour(staff, pourId, { until: 'release break' });
    if (pour > 2) await workPour(staff, pourId, { until: 'design break' });
  });
}

/** Today's work, which is as much in an old plant as in a young one. */
export async function recordOpenWork(staff: Staff): Promise<void> {
  await inParallel(upTo(8), async (bed) => {
    const { pourId } = await planPour(staff, { pieces: 4 });
    if (bed % 2 === 0) await failOneStrand(staff, pourId);
    else await workPour(staff, pourId, { until: 'design break' });
  });
}
