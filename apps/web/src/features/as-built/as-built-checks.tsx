import {
  AS_BUILT_KINDS,
  asBuiltChecksOf,
  type LinePiece,
  type Nonconformance,
  type PourFile,
  transferCheckKind,
} from '@castbook/records';
import { Calculator } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { useMay, useShow } from '@/data/hooks/session';
import { History } from '@/features/history/history';
import { Card } from '@/ui/card';
import { startingValues } from './starting-values';

interface ChecksProps {
  file: PourFile;
  nonconformance: Nonconformance;
}

function CheckButtons({
  file,
  nonconformance,
  piece,
}: ChecksProps & { piece: LinePiece }): ReactNode {
  const show = useShow();
  const isPretensioned = piece.mark.data.strands.length > 0;
  return AS_BUILT_KINDS.filter((kind) => isPretensioned || kind !== transferCheckKind).map(
    (kind) => (
      <EntryButton
        key={kind.name}
        {...{ file, kind }}
        icon={Calculator}
        label={kind.title}
        title={`${kind.title}: ${piece.name}`}
        submitLabel="Record check"
        preset={{ nonconformanceId: nonconformance.id, pieceId: piece.id }}
        initial={startingValues(kind, file, piece, show)}
      >
        <p className="text-muted">
          What was measured is filled in. The section and strands are those of mark{' '}
          {piece.mark.name}.{' '}
          {kind === transferCheckKind &&
            !piece.mark.data.bondedReinforcement &&
            'The mark names no bonded reinforcement, so the lower limit on tension applies.'}
        </p>
      </EntryButton>
    ),
  );
}

export function AsBuiltChecks(props: ChecksProps): ReactNode {
  const { file, nonconformance } = props;
  const pieces = nonconformance.pieces.map(({ piece }) => piece);
  const [pieceId, setPieceId] = useState<string>();
  const piece = pieces.find(({ id }) => id === pieceId) ?? pieces[0];
  const mayCheck = useMay('decide') && piece !== undefined && nonconformance.status === 'open';
  const checks = asBuiltChecksOf(file, nonconformance.id);
  if (!mayCheck && checks.length === 0) return null;

  const picker = mayCheck && pieces.length > 1 && (
    <select
      aria-label="Piece to check"
      className="control w-auto"
      value={piece.id}
      onChange={({ target }) => setPieceId(target.value)}
    >
      {pieces.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <Card title="As-built checks" actions={picker}>
      {mayCheck && (
        <div className="flex flex-wrap gap-2">
          <CheckButtons {...props} piece={piece} />
        </div>
      )}
      {checks.length > 0 && <History file={file} records={checks} />}
      <p className="text-sm text-muted">
        A check goes with the next decision on its piece. It decides nothing by itself.
      </p>
    </Card>
  );
}
