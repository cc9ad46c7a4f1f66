import { camberReadingKind, sweepReadingKind } from '../../camber';
import { isOf, pieceIdOf, type PlantRecord, type PourFile } from '../../core';
import { cureVerdictKind } from '../../curing';
import { coreTestKind, strengthTestKind } from '../../cylinders';
import { gateResultKind } from '../../gates';
import { measurementsBehind, type Nonconformance } from '../../nonconformances';
import { strandReadingKind, strandRecheckKind } from '../../stressing';
import { camberCauses } from './camber';
import { cureCauses } from './cure';
import { elongationCauses } from './elongation';
import { strengthCauses } from './strength';
import type { SuggestedCause } from './suggestion';
import { sweepCauses } from './sweep';

export type { SuggestedCause };

function causesOf(failure: PlantRecord, file: PourFile): SuggestedCause[] {
  if (isOf(gateResultKind, failure)) {
    return measurementsBehind(file, failure).flatMap((record) => causesOf(record, file));
  }
  if (isOf(camberReadingKind, failure)) return camberCauses(failure, file);
  if (isOf(sweepReadingKind, failure)) return sweepCauses(failure, file);
  if (isOf(cureVerdictKind, failure)) return cureCauses(failure, file);
  if (isOf(strandReadingKind, failure) || isOf(strandRecheckKind, failure))
    return elongationCauses(failure, file);
  return isOf(strengthTestKind, failure) || isOf(coreTestKind, failure)
    ? strengthCauses(failure, file)
    : [];
}

/** What the pour's own records point to, each cause once, with the figures of the latest failure. */
export function suggestedCausesOf(
  file: PourFile,
  { failures, pieces }: Nonconformance,
): SuggestedCause[] {
  const isOnLine = (failure: PlantRecord): boolean =>
    pieces.some(({ piece }) => piece.id === (pieceIdOf(failure) ?? piece.id));
  const causes = failures
    .filter((failure) => file.isCurrent(failure) && isOnLine(failure))
    .flatMap((failure) => causesOf(failure, file));
  return [...new Map(causes.map((cause) => [cause.title, cause])).values()];
}
