import {
  linePiece,
  otherStandardsOf,
  type PourFile,
  revisionsOf,
  rulingKind,
} from '@castbook/records';
import { Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntriesButton } from '@/components/forms/entries-button';
import { useShow } from '@/data/hooks/session';

/** For those of the pieces whose mark, project or plan has been revised since they were cast. */
export function RulingButton({
  file,
  pieceIds,
}: {
  file: PourFile;
  pieceIds: string[];
}): ReactNode {
  const show = useShow();
  const revised = pieceIds.filter((pieceId) => {
    const { revision, ruledOut } = otherStandardsOf(file, pieceId);
    return revision ?? ruledOut;
  });
  const names = revised.map((pieceId) => linePiece(file, pieceId).name);
  const changes = revised.flatMap((pieceId) => revisionsOf(file, pieceId));
  return (
    <EntriesButton
      file={file}
      kind={rulingKind}
      presets={revised.map((pieceId) => ({ pieceId }))}
      icon={Scale}
      label="Rule on the revision"
      submitLabel="Record the ruling"
    >
      {[...new Set(changes.map(({ detail }) => show.phrase(detail)))].map((change) => (
        <p key={change} className="font-medium">
          {change}
        </p>
      ))}
      <p>
        This ruling is for {names.join(', ')}. Without one, a piece must meet both what it was cast
        to and the revision. If a piece passes only by your ruling, its certificate shows an
        exception.
      </p>
    </EntriesButton>
  );
}
