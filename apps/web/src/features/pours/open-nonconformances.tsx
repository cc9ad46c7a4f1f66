import { nonconformancesOf, type PourFile, poursOfPiece } from '@castbook/records';
import type { ReactNode } from 'react';
import { nonconformanceHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';

interface OpenProps {
  file: PourFile;
  pieceId?: string;
}

function OpenOnPour({ file, pieceId }: OpenProps): ReactNode {
  return nonconformancesOf(file).map(({ id, name, headline, pieces }) => {
    const held = pieces.filter(
      ({ piece, isSettled }) => !isSettled && (pieceId ?? piece.id) === piece.id,
    );
    if (held.length === 0) return null;
    const open = <ButtonLink href={nonconformanceHref(file.id, id)}>Open {name}</ButtonLink>;
    return (
      <Notice key={id} tone="fail" action={open}>
        {headline}. On hold: {held.map(({ piece }) => piece.name).join(', ')}.
      </Notice>
    );
  });
}

/** What holds a pour's pieces, or one of them. It stands at the top of every screen about them. */
export function OpenNonconformances({ file, pieceId }: OpenProps): ReactNode {
  const pours = pieceId ? poursOfPiece(file, pieceId) : [file];
  return pours.map((pour) => <OpenOnPour key={pour.id} file={pour} pieceId={pieceId} />);
}
