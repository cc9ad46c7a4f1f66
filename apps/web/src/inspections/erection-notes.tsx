import { factsOfMember, variantsFor } from '@castbook/engine';
import { memberOfMark, shipmentOf, type LinePiece, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { markHref } from '@/routes';
import { Facts } from '@/ui/figures';
import { Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';

/** The variants that pick this piece's erection tolerances. */
export function ErectionNotes({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  const { mark } = piece;
  const chosen = factsOfMember(memberOfMark(mark.data));
  const variants = variantsFor(mark.data.product).map(({ name, title, options }) => ({
    label: title,
    value: options[String(chosen[name])],
  }));
  const markLink = { label: 'Set on', value: <TextLink href={markHref(mark.id)}>Mark {mark.name}</TextLink> };
  return (
    <>
      {!shipmentOf(file, piece.id) && <Notice>This piece is not recorded as shipped yet.</Notice>}
      {variants.length > 0 && <Facts facts={[...variants, markLink]} />}
    </>
  );
}
