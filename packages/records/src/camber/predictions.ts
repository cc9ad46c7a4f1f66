import type { CamberStage } from '@castbook/contracts';
import {
  predictCamber,
  withAsCast,
  type AsCast,
  type CamberPredictionInput,
  type Duration,
  type Length,
} from '@castbook/engine';
import type { PourFile } from '../core';
import { mixOf, type LinePiece } from '../pours';
import { camberDesignOf, storageOfMark, type MarkData } from '../projects';
import { asCastOf } from './as-cast';

/** The camber that the drawings give for a stage, if they give one. */
export function designCamberAt(mark: MarkData, stage: CamberStage): Length | undefined {
  if (stage === 'release') return mark.releaseCamber?.value;
  return stage === 'erection' ? mark.erectionCamber?.value : undefined;
}

/** What a piece's camber is calculated from. Undefined for a mark with no strands. */
export function camberBasisOf(
  file: PourFile,
  piece: LinePiece,
): { design: CamberPredictionInput; asCast?: AsCast } | undefined {
  const design = camberDesignOf(piece.mark.data, mixOf(file).data.unitWeight.value);
  return design && { design, asCast: asCastOf(file, piece) };
}

export interface ExpectedCamber {
  /** From the drawings. */
  design?: Length;
  /** From the mark's strands and specified strength. */
  calculated?: Length;
  /** The same, with the pour's tested release strength and measured strand force. */
  asCast?: Length;
}

/** In storage and before shipping, there is a figure only for a given `age` since release. */
export function expectedCamberOf(
  file: PourFile,
  piece: LinePiece,
  stage: CamberStage,
  age?: Duration,
): ExpectedCamber {
  const mark = piece.mark.data;
  const basis = camberBasisOf(file, piece);
  const storage = age === undefined ? undefined : storageOfMark(mark, age);
  const from = (input: CamberPredictionInput): Length | undefined =>
    predictCamber({ ...input, storage })[stage === 'shipping' ? 'storage' : stage];
  return {
    design: designCamberAt(mark, stage),
    calculated: basis && from(basis.design),
    asCast: basis?.asCast && from(withAsCast(basis.design, basis.asCast)),
  };
}
