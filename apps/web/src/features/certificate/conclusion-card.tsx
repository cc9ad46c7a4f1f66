import type { Instant } from '@castbook/engine';
import {
  type Conclusion,
  conclusionOf,
  keyFiguresOf,
  notesOf,
  type PourFile,
  type Requirement,
  shipmentOf,
} from '@castbook/records';
import { type ReactNode, useMemo } from 'react';
import { OverrideButtons } from '@/features/gates/override-buttons';
import { Card } from '@/ui/card';
import { Folded } from '@/ui/folded';
import { KeyFigures } from './key-figures';
import { OutcomeBadge } from './outcome-badge';
import { ReferButton } from './refer-button';
import { Remarks } from './remarks';
import { RulingButton } from './ruling-button';

/** A longer list is folded away, unless it is of what is wrong or of exceptions. */
const MAX_UNFOLDED = 4;

function meaningOf({ outcome, isUnderWay, hasLapsed }: Conclusion): string {
  if (outcome === 'clean') return 'Every requirement is met, with no exception.';
  if (outcome === 'with-exceptions') return 'It is certified only with the exceptions below.';
  if (isUnderWay) return 'Nothing is wrong so far, and there is work left to do.';
  return hasLapsed
    ? 'It has shipped, and it does not meet every requirement.'
    : 'It cannot ship until what is wrong has been answered.';
}

function Section(props: { title: string; foldedCount?: number; children: ReactNode }): ReactNode {
  const { title, foldedCount = 0, children } = props;
  if (foldedCount > MAX_UNFOLDED) {
    return <Folded title={`${title} (${foldedCount})`}>{children}</Folded>;
  }
  return (
    <div>
      <h3 className="eyebrow">{title}</h3>
      {children}
    </div>
  );
}

interface ConclusionProps {
  file: PourFile;
  pieceId: string;
  at: Instant;
}

/** What the piece's certificate says at this time, with all that is on its first page. */
export function ConclusionCard({ file, pieceId, at }: ConclusionProps): ReactNode {
  const conclusion = useMemo(() => conclusionOf(file, pieceId, at), [file, pieceId, at]);
  const notes = useMemo(() => notesOf(file, pieceId, at), [file, pieceId, at]);
  const figures = useMemo(() => keyFiguresOf(file, pieceId), [file, pieceId]);
  const { obstacles, exceptions } = conclusion;
  const wrong = obstacles.filter(({ standing }) => standing !== 'pending');
  const left = obstacles.filter(({ standing }) => standing === 'pending');
  const piece = { file, pieceId };
  const refer = (condition: Requirement): ReactNode => (
    <ReferButton file={file} conditions={[condition]} />
  );

  return (
    <Card title="Certificate" actions={<OutcomeBadge large {...conclusion} />}>
      <p className="-mt-2 font-medium">{meaningOf(conclusion)}</p>
      <KeyFigures figures={figures} />
      {wrong.length > 0 && (
        <Section title="What is wrong or missing">
          <Remarks {...piece} label="What is wrong or missing" remarks={wrong} actionOf={refer} />
        </Section>
      )}
      {exceptions.length > 0 && (
        <Section title="Exceptions">
          <Remarks {...piece} label="Exceptions" remarks={exceptions} />
        </Section>
      )}
      {left.length > 0 && (
        <Section title="Left to do" foldedCount={left.length}>
          <Remarks {...piece} label="Left to do" remarks={left} />
        </Section>
      )}
      {notes.length > 0 && (
        <Section title="Notes" foldedCount={notes.length}>
          <Remarks {...piece} label="Notes" remarks={notes} />
        </Section>
      )}
      <div className="flex flex-wrap justify-end gap-2 empty:hidden">
        <RulingButton file={file} pieceIds={[pieceId]} />
        {shipmentOf(file, pieceId) && (
          <OverrideButtons file={file} state={{ gate: 'ship', pieceId, unmet: wrong }} />
        )}
      </div>
    </Card>
  );
}
