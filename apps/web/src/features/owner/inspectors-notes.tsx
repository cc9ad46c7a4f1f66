import {
  commentsOf,
  comparisonsOf,
  originalIdOf,
  type PlantRecord,
  type PourFile,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { Card } from '@/ui/card';
import { Comments } from './comments';
import { Comparisons } from './comparisons';

/** What inspectors have said and measured: of a piece or, with none given, of the pour. */
export function InspectorsNotes({
  file,
  pieceId,
}: {
  file: PourFile;
  pieceId?: string;
}): ReactNode {
  const [comments, comparisons] = [commentsOf(file, pieceId), comparisonsOf(file, pieceId)];
  if (comments.length + comparisons.length === 0) return null;
  return (
    <Card title="From the inspector">
      <Comments file={file} comments={comments} />
      <Comparisons file={file} comparisons={comparisons} />
    </Card>
  );
}

export function NotesOnEntry({ file, record }: { file: PourFile; record: PlantRecord }): ReactNode {
  const isThis = (other?: PlantRecord): boolean =>
    other !== undefined && originalIdOf(other) === originalIdOf(record);
  const comparisons = comparisonsOf(file).filter(({ plantRecord }) => isThis(plantRecord));
  return (
    <>
      <Comments file={file} comments={commentsOf(file).filter(({ about }) => isThis(about))} />
      <Comparisons file={file} comparisons={comparisons} />
    </>
  );
}
