import { formatStrandNumbers } from '@castbook/contracts';
import { type Phrase, say } from '@castbook/engine';
import type { PourFile, Remark } from '../core';
import { linePiece } from '../pours';
import { strandsOnBedOf } from './bed-pattern';
import { detensioningKind } from './detensioning';
import { groupsOn } from './groups';

/** They are usually cut on the site, so whoever receives the piece must hear of them. */
function temporaryStrands(file: PourFile, pieceId: string): Phrase[] {
  const numbers = [...strandsOnBedOf(file, linePiece(file, pieceId).mark.data)]
    .filter(([, { steel }]) => steel.temporary)
    .map(([number]) => number);
  if (numbers.length === 0) return [];
  return [
    say`Temporary strands: ${formatStrandNumbers(numbers)}. They are to be cut as the drawings say, and their cutting is not part of this record.`,
  ];
}

export function stressingRemarks(file: PourFile, pieceId: string): Remark[] {
  const uncorrected = groupsOn(file)
    .filter(
      ({ worked: { input } }) =>
        input.bed !== 'self-stressing' && input.strandTemperature === undefined,
    )
    .map(
      ({ name }) =>
        say`Sheet ${name} has no temperatures, so no thermal correction was calculated.`,
    );
  const cut = file.latest(detensioningKind)?.body.data;
  const unrecorded =
    cut && cut.restraintsFreed === undefined
      ? [say`Whether the restraints were freed before the cut was not recorded.`]
      : [];
  const unlimited = cut?.concreteTemperature
    ? [say`The concrete's temperature at the cut, ${cut.concreteTemperature.typed}.`]
    : [];
  return [...uncorrected, ...unrecorded, ...unlimited, ...temporaryStrands(file, pieceId)].map(
    (detail) => ({
      title: 'Not judged',
      detail,
    }),
  );
}
