import type { SheetDeviations } from '@castbook/contracts';
import { baseOf, roundTo, STRESSING_RULES, tapeTargetOf } from '@castbook/engine';
import type { PourFile } from '../core';
import { type StrandGroup, strandGroupsOf } from '../stressing';

const hundredths = (percent: number): number => roundTo(percent, 0.01);

function deviationsOf({ sheet, strands, targets, pieceId }: StrandGroup): SheetDeviations[] {
  const read = strands.flatMap(({ reading, judged }) => {
    const judgement = judged?.body.judgement;
    const deviation = judgement?.values.elongationDeviation?.value;
    if (!reading || !judgement || deviation === undefined) return [];
    return { at: reading.measuredAt, deviation, checks: judgement.checks };
  });
  const [first] = read;
  if (!first) return [];

  const upper = first.checks.find(({ rule }) => rule === STRESSING_RULES.elongation.id)?.upper;
  const { jackId, packId } = sheet.body.data;
  return [
    {
      ...{ at: first.at, jackId, packId, pieceId },
      deviations: read.map(({ deviation }) => hundredths(deviation)),
      isWhollyRead: strands.every(({ reading }) => reading),
      limit: upper && hundredths(100 * (baseOf(upper) / tapeTargetOf(targets) - 1)),
    },
  ];
}

/** Each strand counts once, by its last pull, as that is now judged. */
export function summarizeElongation(file: PourFile): SheetDeviations[] {
  return strandGroupsOf(file).flatMap(deviationsOf);
}
