'use client';

import { holdKind, recordsOfPiece } from '@castbook/records';
import { Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/forms/entry-form';
import { HistoryByStep } from '@/history/history-by-step';
import { RaiseButton } from '@/nonconformances/raise';
import { AddPhotoButton } from '@/photos/photos';
import { PieceScreen } from '@/pieces/piece-screen';

export default function PiecePage(): ReactNode {
  return (
    <PieceScreen
      step="piece"
      actions={(file, { id }) => (
        <>
          <EntryButton
            file={file}
            kind={holdKind}
            preset={{ pieceId: id }}
            icon={Hand}
            label="Hold"
          />
          <AddPhotoButton file={file} pieceId={id} />
          <RaiseButton file={file} pieceId={id} />
        </>
      )}
    >
      {(file, piece) => <HistoryByStep file={file} records={recordsOfPiece(file, piece.id)} />}
    </PieceScreen>
  );
}
