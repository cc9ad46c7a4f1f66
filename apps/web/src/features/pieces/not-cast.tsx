import type { PieceListing } from '@castbook/contracts';
import { markKind, planOf, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { useDefinition } from '@/data/hooks/definitions';
import { usePourFile } from '@/data/hooks/pour-file';
import { OwnerHolds } from '@/features/owner/owner-holds';
import { OpenNonconformances } from '@/features/pours/open-nonconformances';
import { MarkDrawingButton } from '@/features/shop-drawings/drawing-buttons';
import { pourHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Screen } from '@/ui/screen';
import { Empty, Notice } from '@/ui/states';
import { EditPieceButton } from './edit-piece-button';
import { Holds } from './holds';
import { PieceHistory } from './piece-history';

export const BACK_TO_PIECES = { href: '/pieces/', label: 'pieces' };

/** What a piece carries with it from the pour that it was taken off. */
export function FormerLife({ file, pieceId }: { file: PourFile; pieceId: string }): ReactNode {
  const { name } = planOf(file);
  return (
    <>
      <Notice tone="neutral" action={<ButtonLink href={pourHref(file.id)}>Pour {name}</ButtonLink>}>
        This piece was on pour {name}, and is on no pour now. Its holds and nonconformances stay
        with it.
      </Notice>
      <OpenNonconformances file={file} pieceId={pieceId} />
      <Holds file={file} pieceId={pieceId} />
      <OwnerHolds file={file} pieceId={pieceId} />
      <PieceHistory file={file} pieceId={pieceId} />
    </>
  );
}

export function NotCast({ listing }: { listing: PieceListing }): ReactNode {
  const formerFile = usePourFile(listing.formerPourId).data;
  const mark = useDefinition(markKind, listing.markId).data?.definition;
  return (
    <Screen
      title={listing.name}
      about={`${listing.project} · Mark ${listing.mark}`}
      back={BACK_TO_PIECES}
      actions={
        <>
          {mark && <MarkDrawingButton mark={mark} />}
          <EditPieceButton pieceId={listing.id} />
        </>
      }
    >
      {formerFile ? (
        <FormerLife file={formerFile} pieceId={listing.id} />
      ) : (
        <Empty
          title="This piece is not on a pour yet"
          action={<ButtonLink href="/pours/">Go to pours</ButtonLink>}
        >
          Its record begins when it is put on a bed.
        </Empty>
      )}
    </Screen>
  );
}
