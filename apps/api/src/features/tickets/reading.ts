import { detailsOf, type SentTicket, type TicketLoad } from '@castbook/contracts';
import { addHours, type Instant, type Verdict } from '@castbook/engine';
import {
  type Batch,
  judgeAgainstMix,
  type KeptTicket,
  type MoistureTest,
  moistureTestKind,
  planOf,
  type PlantRecord,
  type PourFile,
  type ReadTicket,
  readTicket,
  type TicketLists,
  withMoistureOfDay,
  type DayOfTests,
} from '@castbook/records';
import { labRecordsOf } from '../../ledger/lab-records';
import type { Queries } from '../../platform/database/database';

export function sentOf({ data }: KeptTicket): SentTicket {
  const { ticket, batchedAt, mix, volume, materials, pour, loadNumber } = data;
  return { ticket, batchedAt, mix, volume, materials, pour, loadNumber };
}

/** The plant's lists may have changed since it was kept. A line that no longer reads is unknown again. */
export function readKept(kept: KeptTicket, lists: TicketLists): ReadTicket {
  const sent = sentOf(kept);
  const isReadable = (material: SentTicket['materials'][number]): boolean => {
    try {
      return Boolean(readTicket({ ...sent, materials: [material] }, lists));
    } catch (error) {
      if (detailsOf(error)) return false;
      throw error;
    }
  };
  const materials = sent.materials.filter(isReadable);
  const read = readTicket({ ...sent, materials }, lists);
  const unread = sent.materials.filter((each) => !materials.includes(each)).map(({ name }) => name);
  return { ...read, sent, unknownMaterials: [...read.unknownMaterials, ...unread] };
}

export async function testsAround(
  db: Queries,
  { id, timeZone }: { id: string; timeZone: string },
  at: Instant,
  { definitions }: TicketLists,
): Promise<DayOfTests> {
  const span = { from: addHours(at, -25), until: addHours(at, 25) };
  const tests = (await labRecordsOf(db, id, moistureTestKind, span)) as MoistureTest[];
  return { tests, definitions, timeZone };
}

/** For a ticket that is on no pour, and so under no project's specification. */
export function verdictByMix(
  { mix, batch, sent }: ReadTicket,
  day: DayOfTests,
): Verdict | undefined {
  const moist = withMoistureOfDay(batch, sent.batchedAt, day).batch;
  return mix && judgeAgainstMix(moist, mix, day.definitions)?.verdict;
}

export function loadOf(file: PourFile, { id, body }: PlantRecord<Batch>): TicketLoad {
  return {
    pourId: file.id,
    pour: planOf(file).name,
    loadNumber: body.data.loadNumber,
    recordId: id,
    verdict: body.judgement?.verdict,
  };
}
