import { nonconformancesOf } from '../../src';
import { hoursAgo, planPour, unique } from './planning';
import type { Author, Staff } from './staff';

/** The latest nonconformance of a pour that a kind of record opened, as this person sees it. */
export async function nonconformanceOn(client: Author, pourId: string, topic: string) {
  return nonconformancesOf(await client.file(pourId)).findLast((each) => each.topic === topic)!;
}

/** Gives one decision to every piece that waits for one. */
export async function decideAll(
  { engineer }: Staff,
  pourId: string,
  topic: string,
  decision = 'use-as-is',
) {
  const { id, pieces } = await nonconformanceOn(engineer, pourId, topic);
  for (const { piece } of pieces.filter((each) => !each.decision)) {
    const data = {
      nonconformanceId: id,
      pieceId: piece.id,
      decision,
      reason: 'Checked by calculation.',
    };
    await engineer.add('disposition', data, { pourId });
  }
}

export const CLOSURE = {
  cause: 'forms',
  explanation: 'A side form had moved.',
  action: 'String the forms before each pour',
  actionOwner: 'Bed foreman',
  actionDueOn: '2026-01-15',
};

export function addRepairProcedure({ engineer }: Staff, name = unique('Patch')) {
  const procedure = { appliesTo: 'Shallow spalls', steps: 'Cut back, clean, patch and cure.' };
  return engineer.add('repair-procedure', { name, ...procedure, approval: 'Synthetic' });
}

/** A pour that was placed and released at these times, whatever its gates needed. */
export async function castPour(
  staff: Staff,
  { placedAt = hoursAgo(30), releasedAt = hoursAgo(10), ...options }: any = {},
) {
  const pour = await planPour(staff, options);
  const { pourId } = pour;
  await staff.technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: placedAt });
  await staff.technician.add('release', { alreadyDone: true }, { pourId, measuredAt: releasedAt });
  return pour;
}
