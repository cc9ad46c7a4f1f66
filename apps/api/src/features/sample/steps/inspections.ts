import type { ChecklistStage } from '@castbook/contracts';
import { addHours, SLIP_RULE_ID } from '@castbook/engine';
import {
  CHECKLIST_KINDS,
  checklistOf,
  defectKind,
  DIMENSION_KINDS,
  type DimensionLine,
  dimensionSheetOf,
  lineOf,
  steelUseKind,
} from '@castbook/records';
import type { Desk, Step } from '../desk';
import { inFeetAndInches, onTape, scatter } from '../scatter';
import type { SamplePour } from '../schedule';
import { STEEL_LOTS, WELDER } from '../script/lab';

/** Hours from release. */
export const INSPECTED_AT = 3;

async function answerChecklist(desk: Desk, pieceId: string, stage: ChecklistStage): Promise<void> {
  const { items } = checklistOf(await desk.file(), pieceId, stage);
  const answers = items.map(({ question }) => ({ question, answer: 'ok' }));
  await desk.add(CHECKLIST_KINDS[stage], { pieceId, answers });
}

function measure(pieceId: string, line: DimensionLine, seed: string): object {
  const { id, place, band } = line;
  if (id === SLIP_RULE_ID) return { pieceId, rule: id, part: place, measured: '0 in' };
  const nominal: number = line.nominal ?? 0;
  // A girder's scatter would put a panel out of its tighter tolerances.
  const room = Math.min(-(band.lower?.value ?? -Infinity), band.upper?.value ?? Infinity);
  const usualRoom = id === 'product.length' ? 3 / 4 : 1 / 4;
  const scale = room < usualRoom ? (room / usualRoom) ** 2 : 1;
  const off = scale * scatter(seed, id, place ?? '');
  const measured =
    id === 'product.length'
      ? inFeetAndInches(nominal + 0.55 * off - 0.1 * scale)
      : onTape(nominal + 0.2 * off);
  return { pieceId, rule: id, part: place, measured };
}

async function inspectForms(desk: Desk, { seed }: SamplePour): Promise<void> {
  const lotIds = Object.keys(STEEL_LOTS).map((lot) => desk.idOf(lot));
  await desk.add(steelUseKind, { lotIds, welderIds: [desk.idOf(WELDER)] });
  const file = await desk.file();
  for (const { id, position } of lineOf(file)) {
    await answerChecklist(desk, id, 'pre-pour');
    const { lines } = dimensionSheetOf(file, id, 'pre-pour');
    const row = lines.find((line) => line.id === 'product.strand-position');
    if (row) await desk.add(DIMENSION_KINDS['pre-pour'], measure(id, row, `${seed} ${position}`));
  }
}

async function inspectPieces(desk: Desk, { seed, story }: SamplePour): Promise<void> {
  const file = await desk.file();
  for (const { id, position } of lineOf(file)) {
    await answerChecklist(desk, id, 'post-pour');
    for (const line of dimensionSheetOf(file, id, 'release').missing) {
      await desk.add(DIMENSION_KINDS.release, measure(id, line, `${seed} ${position}`));
    }
    if (story.defect && position === 1)
      await desk.add(defectKind, { pieceId: id, ...story.defect });
  }
}

export function inspectionSteps(pour: SamplePour): Step[] {
  return [
    { at: addHours(pour.placedAt, -1.25), work: (desk) => inspectForms(desk, pour) },
    { at: addHours(pour.releasedAt, INSPECTED_AT), work: (desk) => inspectPieces(desk, pour) },
  ];
}
