import { factsOfMember, variantsFor } from '@castbook/engine';
import {
  dimensionItemsOf,
  type LinePiece,
  memberOfMark,
  type PourFile,
  shipmentOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { markHref } from '@/lib/routes';
import { Facts } from '@/ui/figures';
import { Notice } from '@/ui/states';
import { TextLink } from '@/ui/text-link';

/** The variants that pick this piece's erection tolerances. */
export function ErectionNotes({ file, piece }: { file: PourFile; piece: LinePiece }): ReactNode {
  const { mark } = piece;
  const chosen = factsOfMember(memberOfMark(mark.data));
  const limits = dimensionItemsOf(file, piece.id, 'erection').flatMap(({ band }) => band.limits);
  const variants = variantsFor(mark.data.product)
    .filter(({ name }) => limits.some((limit) => limit.when?.[name]))
    .map(({ name, title, options }) => ({ label: title, value: options[String(chosen[name])] }));
  return (
    <>
      {!shipmentOf(file, piece.id) && <Notice>This piece is not recorded as shipped yet.</Notice>}
      {variants.length > 0 && (
        <div className="flex flex-wrap items-center justify-between gap-x-4">
          <div className="flex-1 basis-64">
            <Facts facts={variants} />
          </div>
          <TextLink href={markHref(mark.id)}>Set on mark {mark.name}</TextLink>
        </div>
      )}
    </>
  );
}
