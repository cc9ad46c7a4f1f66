import type { CamberStage } from '@castbook/contracts';
import type { Duration, Instant } from '@castbook/engine';
import {
  ageSinceRelease,
  camberStageAt,
  type LinePiece,
  type PourFile,
  type PourKind,
} from '@castbook/records';
import { useState } from 'react';
import { useNow } from '@/data/use-now';
import { TIME_FIELD, useEntryForm, type EntryFormState } from '@/forms/use-entry-form';

export interface PieceProps {
  file: PourFile;
  piece: LinePiece;
}

export interface ReadingForm extends EntryFormState {
  /** The one chosen, or else the one that the time gives. */
  stage: CamberStage;
  stageByTime: CamberStage;
  at: Instant;
  age?: Duration;
  hasSaved: boolean;
}

/** The form of a camber or sweep reading, which knows its stage before a figure is typed. */
export function useReadingForm(kind: PourKind, { file, piece }: PieceProps): ReadingForm {
  const [hasSaved, setSaved] = useState(false);
  const form = useEntryForm({
    kind,
    file,
    preset: { pieceId: piece.id },
    askTime: true,
    onSaved: () => setSaved(true),
  });
  const now = useNow(file);
  const typedTime = String(form.data[TIME_FIELD] ?? '');
  const at = typedTime.endsWith('Z') ? typedTime : now;
  const stageByTime = camberStageAt(file, piece, at);
  const stage = (form.data.stage as CamberStage | undefined) ?? stageByTime;
  return { ...form, stage, stageByTime, at, age: ageSinceRelease(file, at), hasSaved };
}
