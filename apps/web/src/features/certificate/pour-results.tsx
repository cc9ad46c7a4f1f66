import {
  type Conclusion,
  conclusionOf,
  type KeyFigure,
  keyFiguresOf,
  lineOf,
  type LinePiece,
  type PourFile,
  reasonsInShort,
} from '@castbook/records';
import { type ReactNode, useMemo } from 'react';
import { useNow } from '@/data/hooks/use-now';
import { pieceHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { TextLink } from '@/ui/text-link';
import { KeyFigures, ResultValue } from './key-figures';
import { OutcomeBadge } from './outcome-badge';
import { RulingButton } from './ruling-button';

interface PieceResult {
  piece: LinePiece;
  conclusion: Conclusion;
  figures: KeyFigure[];
}

function isStrength({ step }: KeyFigure): boolean {
  return step === 'cylinders';
}

/** Pieces that need the same strength share one figure. */
function strengthsOf(results: PieceResult[]): KeyFigure[] {
  const all = results.flatMap(({ figures }) => figures.filter(isStrength));
  return [...new Map(all.map((figure) => [JSON.stringify(figure), figure])).values()];
}

function PieceRow({ piece, conclusion, figures }: PieceResult): ReactNode {
  const shapes = figures.filter((figure) => !isStrength(figure));
  return (
    <li className="py-1.5">
      <div className="flex flex-wrap items-center gap-x-6">
        <div className="min-w-20">
          <TextLink href={pieceHref(piece.id)}>{piece.name}</TextLink>
        </div>
        {shapes.map(({ title, results }) => {
          const latest = results.at(-1);
          return (
            <p key={title} className="flex min-w-36 items-center gap-2">
              <span className="text-sm text-muted">{title}</span>
              {latest ? <ResultValue result={latest} /> : 'not read'}
            </p>
          );
        })}
        <div className="ml-auto">
          <OutcomeBadge {...conclusion} />
        </div>
      </div>
      <p className="text-sm text-muted empty:hidden">{reasonsInShort(conclusion)}</p>
    </li>
  );
}

/** The pour's strengths, and each piece's camber, sweep and conclusion. */
export function PourResults({ file }: { file: PourFile }): ReactNode {
  const now = useNow(file);
  const results = useMemo(
    () =>
      lineOf(file).map((piece) => ({
        piece,
        conclusion: conclusionOf(file, piece.id, now),
        figures: keyFiguresOf(file, piece.id),
      })),
    [file, now],
  );
  const ruling = <RulingButton file={file} pieceIds={results.map(({ piece }) => piece.id)} />;
  return (
    <Card title="Results" actions={ruling}>
      <KeyFigures figures={strengthsOf(results)} />
      <ul aria-label="Certificates" className="divide-y">
        {results.map((result) => (
          <PieceRow key={result.piece.id} {...result} />
        ))}
      </ul>
    </Card>
  );
}
