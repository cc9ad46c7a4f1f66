import { defectKind, dimensionKind, postPourChecklistKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { ChecklistCard } from '@/features/inspections/checklist-card';
import { DefectsCard } from '@/features/inspections/defects-card';
import { DimensionsCard } from '@/features/inspections/dimensions-card';
import { Entries } from '@/features/inspections/entries';
import { PieceScreen } from '@/features/pieces/piece-screen';

const KINDS = [postPourChecklistKind, dimensionKind, defectKind];

export default function InspectionPage(): ReactNode {
  return (
    <PieceScreen step="inspection">
      {(file, piece) => (
        <>
          <DimensionsCard title="Dimensions" stage="release" file={file} piece={piece} />
          <DefectsCard file={file} piece={piece} />
          <ChecklistCard stage="post-pour" file={file} piece={piece} />
          <Entries kinds={KINDS} file={file} pieceId={piece.id} />
        </>
      )}
    </PieceScreen>
  );
}
