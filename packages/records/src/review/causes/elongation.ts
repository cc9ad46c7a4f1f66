import { say } from '@castbook/engine';
import type { PlantRecord, PourFile } from '../../core';
import { groupsOn, strandName, type StrandGroup } from '../../stressing';
import { departureInWords, meanOf, type SuggestedCause } from './suggestion';

const TELLING = { points: 2.5, shareOfMean: 0.5, strandsForATrend: 3 };

function deviationsOf(record?: PlantRecord): { force: number; elongation: number }[] {
  const { forceDeviation, elongationDeviation } = record?.body.judgement?.values ?? {};
  if (!forceDeviation || !elongationDeviation) return [];
  return [{ force: forceDeviation.value, elongation: elongationDeviation.value }];
}

/** When all strands disagree with the gauge in the same way, the fault lies in what they share. */
function fromWholeGroup({ name, sheet, strands }: StrandGroup): SuggestedCause[] {
  const gaps = strands
    .flatMap(({ judged }) => deviationsOf(judged))
    .map(({ force, elongation }) => elongation - force);
  const gap = meanOf(gaps);
  const isCommon =
    gaps.every((each) => each / gap >= TELLING.shareOfMean) && Math.abs(gap) >= TELLING.points;
  if (gaps.length < TELLING.strandsForATrend || !isCommon) return [];

  const trend = say`On all ${gaps.length} strands read in ${name}, elongation is on average ${departureInWords(gap)} what the gauge implies.`;
  const { packId, modulus } = sheet.body.data;
  const assumed =
    packId || modulus
      ? 'Check the pack, the length and the seating on the sheet.'
      : 'The sheet names no strand pack, so its modulus is assumed.';
  return [
    {
      category: 'equipment',
      title: `A gauge that reads ${gap > 0 ? 'low' : 'high'}`,
      figures: say`${trend} Check the jack against a load cell.`,
    },
    {
      category: 'materials',
      title: 'Strand unlike what the sheet assumes',
      figures: say`${trend} ${assumed}`,
    },
  ];
}

function fromOneStrand(name: string, force: number, elongation: number): SuggestedCause {
  const read = say`${name}: force is ${departureInWords(force)} its target, and elongation ${departureInWords(elongation)}.`;
  if (elongation - force >= TELLING.points) {
    const figures = say`${read} Movement with no force behind it comes from a chuck, a splice or a reference line made on a slack strand.`;
    return { category: 'stressing', title: 'Slip at a chuck or splice', figures };
  }
  if (force - elongation >= TELLING.points) {
    const figures = say`${read} Force that does not stretch the whole strand is lost at a hold-down, a bulkhead or a crossed strand.`;
    return { category: 'forms', title: 'Friction along the strand', figures };
  }
  return {
    category: 'stressing',
    title: `Jack stopped ${force < 0 ? 'short of' : 'past'} its target`,
    figures: say`${read} The two agree.`,
  };
}

export function elongationCauses(
  failure: PlantRecord<{ strand: number; pieceId?: string }>,
  file: PourFile,
): SuggestedCause[] {
  const { strand, pieceId } = failure.body.data;
  const group = groupsOn(file, pieceId).find(({ strands }) =>
    strands.some(({ number }) => number === strand),
  );
  const shared = group ? fromWholeGroup(group) : [];
  if (shared.length > 0) return shared;
  return deviationsOf(failure).map(({ force, elongation }) =>
    fromOneStrand(strandName(failure.body.data), force, elongation),
  );
}
