import { VerdictBadge } from '@/components/judgements/verdict';
import { Card } from '@/ui/card';
import { Empty } from '@/ui/states';
import type { InspectionStage } from '@castbook/contracts';
import {
  type DimensionLine,
  dimensionSheetOf,
  type LinePiece,
  type PourFile,
} from '@castbook/records';
import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { DimensionRow, titleOfLine } from './dimension-row';
import { PieceFeatures } from './piece-features';
import { SectionDimensions } from './section-dimensions';

interface DimensionsCardProps {
  title: string;
  file: PourFile;
  piece: LinePiece;
  stage: InspectionStage;
  /** Shown above the sheet. */
  children?: ReactNode;
}

/** What is required or measured comes first. The rest waits behind one tap, except at the site. */
export function DimensionsCard(props: DimensionsCardProps): ReactNode {
  const { title, file, piece, stage, children } = props;
  const { lines, verdict } = dimensionSheetOf(file, piece.id, stage);
  const isAtSite = stage === 'erection';
  const first = lines.filter((line) => isAtSite || line.isRequired || line.readings.length > 0);
  const rest = lines.filter((line) => !first.includes(line));
  const drawing = <SectionDimensions mark={piece.mark} lines={lines} />;
  const rows = (shown: DimensionLine[]): ReactNode => (
    <div className="divide-y empty:hidden">
      {shown.map((line) => (
        <DimensionRow
          key={piece.id + titleOfLine(line)}
          {...{ file, stage, line }}
          pieceId={piece.id}
        />
      ))}
    </div>
  );

  return (
    <Card title={title} actions={verdict && <VerdictBadge verdict={verdict} />}>
      {children}
      {lines.length === 0 && (
        <Empty title="Nothing to measure">
          None of the project&apos;s specifications sets a tolerance for this product here.
        </Empty>
      )}
      {stage === 'release' && drawing}
      {!isAtSite && <PieceFeatures mark={piece.mark} lines={lines} />}
      {rows(first)}
      {rest.length > 0 && (
        <details className="group">
          <summary className="flex min-h-12 list-none items-center gap-2 font-semibold">
            <ChevronRight aria-hidden className="size-5 shrink-0 text-muted group-open:rotate-90" />
            {stage === 'pre-pour' ? 'Positions and sizes' : 'Other dimensions'}, judged only if
            measured ({rest.length})
          </summary>
          {stage === 'pre-pour' && drawing}
          {rows(rest)}
        </details>
      )}
    </Card>
  );
}
