import type { ChecklistStage } from '@castbook/contracts';
import { CHECKLIST_KINDS, checklistOf, dimensionSheetOf, lineOf } from '../../src';
import type { Author, Staff } from './staff';

/** Answers every question of a piece's checklist OK, but for those whose place is in `faults`. */
export async function answerChecklist(
  client: Author,
  { pourId, pieceId, stage, faults = [], measuredAt }: any,
) {
  const { items } = checklistOf(await client.file(pourId), pieceId, stage);
  const answers = items.map(({ question }, index) => {
    return { question, answer: faults.includes(index) ? 'fault' : 'ok' };
  });
  const kind = CHECKLIST_KINDS[stage as ChecklistStage].name;
  return client.record(kind, { pieceId, answers }, { pourId, measuredAt });
}

/** Passes the pre-pour checklist of every piece on a pour. */
export async function passPrePour({ technician }: Staff, pourId: string, measuredAt?: string) {
  for (const { id: pieceId } of lineOf(await technician.file(pourId))) {
    await answerChecklist(technician, { pourId, pieceId, stage: 'pre-pour', measuredAt });
  }
}

/** Passes the post-pour checklist and the main dimensions of every piece on a pour. */
export async function passPostPour({ technician }: Staff, pourId: string, measuredAt?: string) {
  const file = await technician.file(pourId);
  for (const { id: pieceId } of lineOf(file)) {
    await answerChecklist(technician, { pourId, pieceId, stage: 'post-pour', measuredAt });
    for (const line of dimensionSheetOf(file, pieceId, 'release').missing) {
      const data = { pieceId, rule: line.id, part: line.place, measured: `${line.nominal} in` };
      await technician.add('dimension', data, { pourId, measuredAt });
    }
  }
}
