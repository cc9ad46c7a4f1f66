import { baseOf } from '@castbook/engine';
import { camberBasisOf, camberReadingsOf, sweepReadingsOf } from '../camber';
import type { PourFile } from '../core';
import { coreTestsOf, testedStrength } from '../cylinders';
import type { LinePiece } from '../pours';

/** In base units. What was never measured is left out, and never taken from the design. */
export interface MeasuredValues {
  releaseStrength?: number;
  /** The latest: of its cores, or else of the design test, or else of the release test. */
  strength?: number;
  strandForce?: number;
  sweep?: number;
  camber?: number;
}

/** What an as-built check of a piece starts from. */
export function measuredValuesOf(file: PourFile, piece: LinePiece): MeasuredValues {
  const releaseStrength = testedStrength(file, piece.project.id, 'release');
  const cores = coreTestsOf(file, piece.id).findLast(({ isComplete }) => isComplete)?.judgement
    .values.mean;
  return {
    releaseStrength,
    strength: cores
      ? baseOf(cores)
      : (testedStrength(file, piece.project.id, 'design') ?? releaseStrength),
    strandForce: camberBasisOf(file, piece)?.asCast?.strandForce,
    sweep: sweepReadingsOf(file, piece.id).at(-1)?.measured,
    camber: camberReadingsOf(file, piece.id).at(-1)?.measured,
  };
}
