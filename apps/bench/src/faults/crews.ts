import type { Staff } from '../../../api/test/staff';
import { CLIENTS, inParallel } from '../support/load';
import { inGroupsOf, upTo } from '../support/measure';
import { readyToStress, type Reading } from '../support/stressing';
import { StubbornClient, type Tally } from './stubborn-client';

const CREWS = 4;
const BATCH = 5;

/** Too short by a tenth, so that each pour opens a nonconformance and takes a number. */
function failed(reading: Reading): Reading {
  return { ...reading, data: { ...reading.data, elongation: '28 in' }, confirmed: true };
}

async function stressOnePour(staff: Staff, inBatches: boolean): Promise<void> {
  const { technician } = staff;
  const planned = (await readyToStress(staff, 1)).flat();
  const readings = planned.map((reading, index) => (index === 1 ? failed(reading) : reading));
  const sendBatch = (entries: Reading[]): Promise<unknown> =>
    technician.ok('POST', '/sync', { entries });
  const sendOne = ({ kind, data, ...envelope }: Reading): Promise<unknown> =>
    technician.record(kind, data, envelope);

  if (inBatches) await inParallel(inGroupsOf(BATCH, readings), sendBatch, CLIENTS / CREWS);
  else await inParallel(readings, sendOne, CLIENTS / CREWS);
}

/** Four crews of four clients plan and stress pours for as long as `trouble` lasts. */
export async function workThrough(
  plant: Staff,
  tally: Tally,
  trouble: () => Promise<void>,
): Promise<void> {
  const staff = {
    administrator: plant.administrator,
    engineer: new StubbornClient(plant.engineer, tally),
    technician: new StubbornClient(plant.technician, tally),
  };
  let isOver = false;
  const crews = upTo(CREWS).map(async (crew) => {
    while (!isOver) await stressOnePour(staff, crew === 0);
  });
  await Promise.all([...crews, trouble().finally(() => (isOver = true))]);
}
