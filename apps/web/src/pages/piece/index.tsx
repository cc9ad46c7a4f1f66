import { holdKind, ownerHoldKind, type PourFile } from '@castbook/records';
import { ClipboardCheck, Hand } from 'lucide-react';
import type { ReactNode } from 'react';
import { ConclusionCard } from '@/certificate/conclusion-card';
import { useNow } from '@/data/use-now';
import { EntryButton } from '@/forms/entry-form';
import { RaiseButton } from '@/nonconformances/raise';
import { CommentButton } from '@/owner/comment-button';
import { InspectorsNotes } from '@/owner/inspectors-notes';
import { AddPhotoButton } from '@/photos/photos';
import { PieceHistory } from '@/pieces/piece-history';
import { PieceScreen } from '@/pieces/piece-screen';
import { pieceAuditHref } from '@/routes';
import { SignaturesCard } from '@/signatures/signatures-card';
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
