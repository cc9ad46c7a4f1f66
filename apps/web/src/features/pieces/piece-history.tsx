import { planOf, type PourFile, poursOfPiece, recordsOfPiece } from '@castbook/records';
import type { ReactNode } from 'react';
import { HistoryByStep } from '@/features/history/history-by-step';
import { Folded } from '@/ui/folded';

/** The piece's records on its own pour, and on each pour that it was on before. */
export function PieceHistory({ file, pieceId }: { file: PourFile; pieceId: string }): ReactNode {
  const formerPours = poursOfPiece(file, pieceId).filter(({ id }) => id !== file.id);
  return (
    <>
      <HistoryByStep file={file} records={recordsOfPiece(file, pieceId)} />
      {formerPours.map((pour) => (
        <Folded key={pour.id} title={`Its records on pour ${planOf(pour).name}`}>
          <HistoryByStep file={pour} records={recordsOfPiece(pour, pieceId)} />
        </Folded>
      ))}
    </>
  );
}
