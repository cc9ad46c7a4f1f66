import type { CamberStage } from '@castbook/contracts';
import type { Duration, Instant } from '@castbook/engine';
import {
  ageSinceRelease,
  camberStageAt,
  evaluateGate,
  type LinePiece,
  type PourFile,
  type PourKind,
} from '@castbook/records';
import { useMemo, useState } from 'react';
import { type EntryFormState, TIME_FIELD, useEntryForm } from '@/components/forms/use-entry-form';
import { useGateTime } from '@/components/forms/work-time';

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

/** True once these readings are all that keeps the piece from shipping. */
function awaitsShippingReadings({ file, piece }: PieceProps, at: Instant): boolean {
  const { unmet } = evaluateGate(file, { gate: 'ship', at, pieceId: piece.id });
  return unmet.length > 0 && unmet.every(({ step, takesTime }) => step === 'camber' && takesTime);
}

/** The form of a camber or sweep reading, which knows its stage before a figure is typed. */
export function useReadingForm(kind: PourKind, { file, piece }: PieceProps): ReadingForm {
  const [hasSaved, setSaved] = useState(false);
  const now = useGateTime(file);
  const isForShipping = useMemo(
    () => awaitsShippingReadings({ file, piece }, now),
    [file, piece, now],
  );
  const form = useEntryForm({
    kind,
    file,
    preset: { pieceId: piece.id },
    initial: isForShipping ? { stage: 'shipping' } : undefined,
    askTime: true,
    onSaved: () => setSaved(true),
  });
  const typedTime = String(form.data[TIME_FIELD] ?? '');
  const at = typedTime.endsWith('Z') ? typedTime : now;
  const stageByTime = camberStageAt(file, piece, at);
  const stage = (form.data.stage as CamberStage | undefined) ?? stageByTime;
  return { ...form, stage, stageByTime, at, age: ageSinceRelease(file, at), hasSaved };
}
