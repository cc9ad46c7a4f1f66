import { randomUUID } from 'node:crypto';
import { strandReadingKind } from '@castbook/records';
import { hoursAgo, planPour, unique } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import type { Staff } from '../../../api/test/staff';
import { type Call, inParallel } from './load';
import { inGroupsOf, upTo } from './measure';

export const STRANDS = 60;
const BEDS_AT_ONCE = 4;

const GIRDER = {
  section: { shape: 'library', name: 'AASHTO-VI' },
  strands: [2, 4, 6, 8, 10].flatMap((y) =>
    upTo(STRANDS / 5).map((place) => ({ x: `${2 * place - 11} in`, y: `${y} in` })),
  ),
};

const CURVE = [
  { pressure: '0 psi', force: '0 kip' },
  { pressure: '8000 psi', force: '40 kip' },
];

export interface Reading {
  id: string;
  kind: string;
  pourId: string;
  measuredAt: string;
  data: object;
  confirmed?: boolean;
}

/** Plans pours of 60 strands and confirms their sheets. Gives each pour's readings, not yet sent. */
export async function readyToStress(staff: Staff, count: number): Promise<Reading[][]> {
  const { engineer, technician } = staff;
  const { bedId, mixId, markId } = await planPour(staff, { mark: GIRDER, pieces: 0 });
  const calibratedOn = hoursAgo(72).slice(0, 10);
  const jackId = await engineer.add('jack', { name: unique('Jack'), calibratedOn, curve: CURVE });
  const pieceIds = await inParallel(upTo(count), () =>
    engineer.add('piece', { markId, name: unique('Girder') }),
  );
  const plannedFor = new Date().toISOString().slice(0, 10);

  return inParallel(pieceIds, async (pieceId) => {
    const pourId = await technician.add('pour', { name: unique('P'), bedId, mixId, plannedFor });
    await technician.add('line-place', { pieceId, position: 1 }, { pourId });
    const [group] = await addSheets(staff, pourId, { jackId });
    return upTo(STRANDS).map((index) => ({
      id: randomUUID(),
      kind: strandReadingKind.name,
      pourId,
      measuredAt: hoursAgo((STRANDS - index) / 60),
      data: readingOf(group, index + 1, { force: (index % 5) / 4, elongation: (index % 7) / 4 }),
    }));
  });
}

/** The order in which readings arrive while several beds are stressed at once. */
export function asTheyArrive(pours: Reading[][]): Reading[] {
  return inGroupsOf(BEDS_AT_ONCE, pours).flatMap((beds) =>
    upTo(STRANDS).flatMap((strand) => beds.flatMap((readings) => readings[strand] ?? [])),
  );
}

export function asWrite({ id, pourId, measuredAt, data }: Reading): Call {
  const path = `/pours/${pourId}/${strandReadingKind.route}`;
  return { path, body: JSON.stringify({ id, measuredAt, data }) };
}

export function asBatch(entries: Reading[]): Call {
  return { path: '/sync', body: JSON.stringify({ entries }) };
}
