import {
  type AffectedPiece,
  kindNamed,
  type PlantRecord,
  remeasurementsOf,
  titleOf,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { History } from '@/features/history/history';
import { stepHref } from '@/lib/routes';
import { ButtonLink } from '@/ui/button';
import { Notice } from '@/ui/states';
import type { CaseProps } from './case';

/** Where a record was made. */
export function sheetHrefOf(pourId: string, record: PlantRecord): string {
  const kind = kindNamed(record.kind);
  const { pieceId } = record.body.data as { pieceId?: string };
  return stepHref(pourId, { step: kind.scope === 'pour' ? kind.step : 'plan', pieceId });
}

/** The later measurements that a re-inspection rests on, and those still to take. */
export function Remeasured({
  file,
  nonconformance,
  pieces,
}: CaseProps & { pieces: AffectedPiece[] }): ReactNode {
  const found = pieces.map((affected) => remeasurementsOf(file, nonconformance, affected));
  const taken = [...new Set(found.flatMap(({ passing, failing }) => [...passing, ...failing]))];
  return (
    <>
      {[...new Set(found.flatMap(({ missing }) => missing))].map((failure) => (
        <Notice
          key={failure.id}
          tone="incomplete"
          action={<ButtonLink href={sheetHrefOf(file.id, failure)}>Measure</ButtonLink>}
        >
          {titleOf(failure, file)} has not been measured again against the limit that it failed.
        </Notice>
      ))}
      {taken.length > 0 && <History file={file} records={taken} />}
    </>
  );
}
