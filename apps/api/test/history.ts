import { expectedCamberOf, lineOf } from '@castbook/records';
import { goodCure, logCure } from '@castbook/records/test/curing';
import { breakPair, makeCylinders } from '@castbook/records/test/cylinders';
import { hoursAgo, unique } from '@castbook/records/test/planning';
import { addSheets, readingOf } from '@castbook/records/test/stressing';
import type { Staff } from './staff';

// Synthetic history, for trends and forecasts. `line` is what `planPour` gave.

/** Another pour of a planned pour's bed, mix and mark. Its `at` gives times from its placing. */
export async function pourAgain(staff: Staff, line: any, placedHoursAgo: number, pieces = [{}]) {
  const { engineer, technician } = staff;
  const placed = Date.parse(hoursAgo(placedHoursAgo));
  const at = (hours: number) => new Date(placed + hours * 3_600_000).toISOString();
  const { bedId, mixId, markId } = line;
  const name = unique('P');
  const pourId = await technician.add('pour', {
    name,
    bedId,
    mixId,
    plannedFor: at(0).slice(0, 10),
  });
  const pieceIds: string[] = [];
  for (const piece of pieces) {
    const pieceId = await engineer.add('piece', { markId, name: unique('G'), ...piece });
    await technician.add('line-place', { pieceId, position: pieceIds.push(pieceId) }, { pourId });
  }
  return { pourId, name, pieceIds, at };
}

export function addJack({ engineer }: Staff, name = unique('Jack')) {
  return engineer.add('jack', { name, calibratedOn: hoursAgo(100 * 24).slice(0, 10) });
}

/** Pulls the strands as a gang, with its elongation off by a percentage. Gives the reading's receipt. */
export async function pullGang(
  staff: Staff,
  { pourId, at }: any,
  sheet: object,
  elongation: number,
) {
  const [group] = await addSheets(staff, pourId, { ...sheet, method: 'gang' }, at(-3));
  const reading = readingOf(group, group.strands[0].number, { elongation });
  return staff.technician.record('strand-reading', reading, { pourId, measuredAt: at(-3) });
}

/** Places a pour, makes its cylinders and logs its first hours. */
export async function cureFor({ technician }: Staff, { pourId, at }: any, hours: number) {
  await technician.add('placing', { alreadyDone: true }, { pourId, measuredAt: at(0) });
  await makeCylinders(technician, pourId, at(0));
  await logCure(technician, pourId, { from: at(0), to: at(hours), curve: goodCure });
}

export async function releaseAt(staff: Staff, pour: any, hours: number, psi: number) {
  const { pourId, at } = pour;
  await cureFor(staff, pour, hours);
  await breakPair(staff.technician, pourId, 'release', at(hours), psi);
  await staff.technician.add('release', { alreadyDone: true }, { pourId, measuredAt: at(hours) });
}

/** Reads each piece at a share of its prediction. `when` has the time and the hours since release. */
export async function readCamber(
  { technician }: Staff,
  pourId: string,
  when: any,
  shares: number[],
) {
  const file = await technician.file(pourId);
  const stage = when.age === 0 ? 'release' : 'storage';
  for (const [index, piece] of lineOf(file).entries()) {
    const { asCast } = expectedCamberOf(file, piece, stage, when.age);
    const data = { pieceId: piece.id, stage, camber: `${(asCast! * shares[index]).toFixed(3)} in` };
    await technician.add('camber-reading', data, { pourId, measuredAt: when.at, confirmed: true });
  }
}

/** Five finished pours. Their design strength is 2,000 psi over their release strength. */
export async function fivePastPours(staff: Staff, line: any) {
  const pours = [];
  for (const [index, psi] of [4600, 4950, 5100, 5400, 5500].entries()) {
    const pour = await pourAgain(staff, line, (60 - index) * 24);
    const hours = 12 + 2 * index;
    await releaseAt(staff, pour, hours, psi);
    await readCamber(staff, pour.pourId, { at: pour.at(hours), age: 0 }, [1]);
    await breakPair(staff.technician, pour.pourId, 'design', pour.at(672), psi + 2000);
    await readCamber(staff, pour.pourId, { at: pour.at(hours + 720), age: 720 }, [1.2]);
    pours.push(pour);
  }
  return pours;
}
