import { type Step, WORK_STEP_NAMES, type WorkStep } from '@castbook/contracts';
import { type PourFile, witnessingKind, witnessingsOf } from '@castbook/records';
import { Eye } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShow } from '@/data/hooks/session';
import { Notice } from '@/ui/states';
import { ForProjectButton } from './for-project-button';

interface StepProps {
  file: PourFile;
  step: Step;
  pieceId?: string;
}

export function WitnessButton({ file, step, pieceId }: StepProps): ReactNode {
  if (!(step in WORK_STEP_NAMES)) return null;
  return (
    <ForProjectButton
      {...{ file, pieceId }}
      kind={witnessingKind}
      preset={{ step }}
      askTime
      icon={Eye}
      label="Record as witnessed"
      title={`Record as witnessed: ${WORK_STEP_NAMES[step as WorkStep]}`}
    />
  );
}

export function Witnessed({ file, step, pieceId }: StepProps): ReactNode {
  const show = useShow();
  return witnessingsOf(file, { pieceId, step }).map(({ id, author, measuredAt, body }) => (
    <Notice key={id}>
      Witnessed by {author.name}, {show.instant(measuredAt)}. {body.data.note}
    </Notice>
  ));
}
