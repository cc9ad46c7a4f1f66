import { defectKind, dimensionKind, postPourChecklistKind } from '@castbook/records';
import type { ReactNode } from 'react';
import { ChecklistCard } from '@/inspections/checklist-card';
import { DefectsCard } from '@/inspections/defects-card';
import { DimensionsCard } from '@/inspections/dimensions-card';
import { Entries } from '@/inspections/entries';
import { PieceScreen } from '@/pieces/piece-screen';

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
