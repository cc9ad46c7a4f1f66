import { type Doubt, valuesOf } from '@castbook/contracts';
import {
  batchTicket,
  batchWater,
  type FreshTestsInput,
  inUnit,
  judge,
  type Judgement,
  Refusal,
  say,
  weightOfBatch,
} from '@castbook/engine';
import type { PourFile, Submission } from '../core';
import { pourLimits } from '../pours';
import { type LoadLabel, mixOfEntry } from './load-mix';
import { BATCH, FRESH_TEST } from './names';
import { type BatchData, listedCementitious, ticketOf, waterInputOf } from './ticket-input';

/** In pounds. A total and its parts may differ by this much from rounding alone. */
const ROUNDING = 3;

/**
 * A load's yield needs its ticket and its unit weight, and is judged in whichever arrives second.
 * So a failure is in the ledger, where no later edit of the other entry can take it away.
 */
function fileBefore(file: PourFile, recordId: string): PourFile {
  const place = file.records.findIndex(({ id }) => id === recordId);
  return place < 0 ? file : file.but({ records: file.records.slice(0, place) });
}

function measuredUnitWeight(
  { id, data }: Submission<LoadLabel>,
  file: PourFile,
): number | undefined {
  const tests = fileBefore(file, id)
    .current(FRESH_TEST)
    .map(({ body }) => body.data)
    .filter(({ loadNumber, outcome }) => loadNumber === data.loadNumber && outcome !== 'adjusted');
  return tests.findLast(({ unitWeight }) => unitWeight)?.unitWeight?.value;
}

export function judgeTicket(entry: Submission<BatchData>, file: PourFile): Judgement | undefined {
  const mix = mixOfEntry(file, entry.data);
  const ticket = ticketOf(entry.data, mix, file.definitions);
  if (!ticket) {
    const judgement = judge(batchWater, waterInputOf(entry.data, mix), pourLimits(file));
    // A ticket that only traces its lots has nothing to judge.
    return judgement.checks.length > 0 ? judgement : undefined;
  }
  const { unitWeight, proportions } = valuesOf(mix.data);
  const measured = measuredUnitWeight(entry, file);
  const forYield = {
    unitWeight: measured ?? unitWeight,
    isMeasured: measured !== undefined,
    range: proportions?.relativeYield,
  };
  return judge(batchTicket, { ...ticket, yield: forYield }, pourLimits(file));
}

/** What a fresh test needs of its load's ticket, to give the yield. */
export function batchOfTest(
  { id, data }: Submission<LoadLabel>,
  file: PourFile,
): FreshTestsInput['batch'] {
  const mix = mixOfEntry(file, data);
  const { proportions } = valuesOf(mix.data);
  if (!proportions) return undefined;
  const batch = fileBefore(file, id)
    .current(BATCH)
    .findLast(({ body }) => body.data.loadNumber === data.loadNumber);
  const ticket = batch && ticketOf(batch.body.data, mix, file.definitions);
  const weight = ticket && weightOfBatch(ticket);
  if (weight === undefined || ticket?.volume === undefined) return undefined;
  return { weight, volume: ticket.volume, range: proportions.relativeYield };
}

export function refuseImpossibleMoisture({ aggregates = [] }: BatchData): void {
  const index = aggregates.findIndex(({ freeMoisture }) => (freeMoisture?.value ?? 0) <= -100);
  if (index < 0) return;
  throw new Refusal(`aggregates.${index}.freeMoisture`, 'This must be more than −100%.');
}

export function doubtsOfTotal(data: BatchData): Doubt[] {
  const listed = listedCementitious(data);
  if (listed === undefined || !data.cementitious) return [];
  if (Math.abs(listed - data.cementitious.value) <= ROUNDING) return [];
  const question = say`The cementitious materials that are listed add up to ${inUnit(listed, 'lbm')}, which is not this total.`;
  return [{ field: 'cementitious', question }];
}
