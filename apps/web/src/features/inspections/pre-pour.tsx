import {
  formDimensionKind,
  lineOf,
  type PourFile,
  prePourChecklistKind,
  steelUseKind,
} from '@castbook/records';
import { type ReactNode, useState } from 'react';
import { Empty } from '@/ui/states';
import { ChecklistCard } from './checklist-card';
import { DimensionsCard } from './dimensions-card';
import { Entries } from './entries';

export function PrePourInspection({ file }: { file: PourFile }): ReactNode {
  const line = lineOf(file);
  const [pieceId, setPieceId] = useState<string>();
  const piece = line.find(({ id }) => id === pieceId) ?? line[0];
  if (!piece) return <Empty title="No pieces to inspect">Put pieces on the pour first.</Empty>;
  return (
    <>
      <ChecklistCard stage="pre-pour" file={file} />
      <DimensionsCard title="Measured in the form" stage="pre-pour" file={file} piece={piece}>
        <select
          aria-label="Piece to measure"
          className="control"
          value={piece.id}
          onChange={(event) => setPieceId(event.target.value)}
        >
          {line.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </DimensionsCard>
    </>
  );
}

export function PrePourEntries({ file }: { file: PourFile }): ReactNode {
  return <Entries file={file} kinds={[prePourChecklistKind, formDimensionKind, steelUseKind]} />;
}
