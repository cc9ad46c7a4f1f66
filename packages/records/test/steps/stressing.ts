import { baseOf } from '@castbook/engine';
import { proposeSheets, strandGroupsOf } from '../../src';
import type { Staff } from './staff';

/** Confirms the sheets that the screen would propose, with `changes` made to each. */
export async function addSheets(
  { technician }: Staff,
  pourId: string,
  changes = {},
  measuredAt?: string,
) {
  for (const sheet of proposeSheets(await technician.file(pourId), 'us')) {
    await technician.add('stressing-sheet', { ...sheet, ...changes }, { pourId, measuredAt });
  }
  return strandGroupsOf(await technician.file(pourId));
}

/** A reading of a group's strand that is off its targets by these percentages. */
export function readingOf(group: any, strand: number, { force = 0, elongation = 0 } = {}) {
  const { jackForce, grossElongation } = group.worked.values;
  return {
    pieceId: group.pieceId,
    strand,
    force: `${(baseOf(jackForce) * (1 + force / 100)).toFixed(0)} lb`,
    elongation: `${(baseOf(grossElongation) * (1 + elongation / 100)).toFixed(3)} in`,
  };
}

/** Does all that the pour gate needs of stressing. */
export async function stressStrands(staff: Staff, pourId: string, measuredAt?: string, sheet = {}) {
  for (const group of await addSheets(staff, pourId, sheet, measuredAt)) {
    for (const { number } of group.strands.filter(({ reading }) => !reading)) {
      await staff.technician.add('strand-reading', readingOf(group, number), {
        pourId,
        measuredAt,
      });
    }
  }
}

/** Does what the ship gate needs of stressing. It follows the release. */
export function detension({ technician }: Staff, pourId: string, measuredAt?: string) {
  const data = { method: 'flame', outcome: 'in-sequence', restraintsFreed: true };
  return technician.add('detensioning', data, { pourId, measuredAt });
}
