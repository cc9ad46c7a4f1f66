import { Empty } from '@/ui/states';
import { inspectionGridOf, placedAt, type PourFile } from '@castbook/records';
import type { ReactNode } from 'react';
import { ChecklistCard } from '../checklist-card';
import { GridCard } from './grid-card';

export function BedInspection({ file }: { file: PourFile }): ReactNode {
  if (!placedAt(file)) {
    return <Empty title="Nothing is cast yet">The pieces are measured here after the pour.</Empty>;
  }
  if (inspectionGridOf(file).rows.length === 0) {
    return <Empty title="No piece is left in the plant">Each piece has its own record.</Empty>;
  }
  return (
    <>
      <GridCard key={file.id} file={file} />
      <ChecklistCard stage="post-pour" file={file} />
      <p className="text-muted">
        To record a crack or a spall, or to correct a reading, tap the piece.
      </p>
    </>
  );
}
