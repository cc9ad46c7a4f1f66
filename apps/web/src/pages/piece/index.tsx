import { holdKind, ownerHoldKind, type PourFile } from '@castbook/records';
import { ClipboardCheck, Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { useNow } from '@/data/hooks/use-now';
import { ConclusionCard } from '@/features/certificate/conclusion-card';
import { RaiseButton } from '@/features/nonconformances/raise';
import { CommentButton } from '@/features/owner/comment-button';
import { InspectorsNotes } from '@/features/owner/inspectors-notes';
import { AddPhotoButton } from '@/features/photos/photos';
import { PieceHistory } from '@/features/pieces/piece-history';
import { PieceScreen } from '@/features/pieces/piece-screen';
import { SignaturesCard } from '@/features/signatures/signatures-card';
import { pieceAuditHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';

function ConclusionNow(props: { file: PourFile; pieceId: string }): ReactNode {
  return <ConclusionCard {...props} at={useNow(props.file)} />;
}

export default function PiecePage(): ReactNode {
  return (
    <PieceScreen
      step="piece"
      actions={(file, { id, project }) => (
        <>
          {[holdKind, ownerHoldKind].map((kind) => (
            <EntryButton
              key={kind.name}
              {...{ file, kind }}
              preset={{ pieceId: id }}
              icon={Hand}
              label="Hold"
            />
          ))}
          <CommentButton file={file} pieceId={id} />
          <AddPhotoButton file={file} pieceId={id} />
          <RaiseButton file={file} pieceId={id} />
          <ButtonLink href={pieceAuditHref(project.id, id)} icon={ClipboardCheck}>
            Audit
          </ButtonLink>
        </>
      )}
    >
      {(file, piece) => (
        <>
          <ConclusionNow file={file} pieceId={piece.id} />
          <InspectorsNotes file={file} pieceId={piece.id} />
          <PieceHistory file={file} pieceId={piece.id} />
          <SignaturesCard file={file} piece={piece} />
        </>
      )}
    </PieceScreen>
  );
}
