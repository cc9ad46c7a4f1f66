import { WithdrawButton } from '@/components/records/corrections';
import { useMay, useShow } from '@/data/hooks/session';
import { pieceHref } from '@/lib/routes';
import { Card } from '@/ui/card';
import { DialogButton } from '@/ui/dialog';
import { Notice } from '@/ui/states';
import { type Column, Table } from '@/ui/table';
import { TextLink } from '@/ui/text-link';
import {
  bedOf,
  lineOf,
  type LinePiece,
  linePlaceKind,
  pieceStatusOf,
  placedAt,
  planOf,
  type PourFile,
} from '@castbook/records';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { AddPieces } from './add-pieces';
import { BedDrawing } from './bed-drawing';
import { StatusBadge } from './stage-badge';

/** The pour's pieces on their bed. They can be changed until the concrete is placed. */
export function LineCard({ file }: { file: PourFile }): ReactNode {
  const show = useShow();
  const line = lineOf(file);
  const canChange = useMay('measure') && !placedAt(file) && !planOf(file).cancelled;
  const castLength = line.reduce((sum, { mark }) => sum + mark.data.length.value, 0);
  const bedLength = bedOf(file).data.length.value;

  const takeOff: Column<LinePiece> = {
    title: 'Take off',
    untitled: true,
    cell({ placeId }) {
      const record = file.find(linePlaceKind, placeId);
      return record && <WithdrawButton file={file} record={record} label="Take off" />;
    },
  };
  const columns: Column<LinePiece>[] = [
    { title: 'Piece', cell: ({ id, name }) => <TextLink href={pieceHref(id)}>{name}</TextLink> },
    { title: 'Project', minor: true, cell: ({ project }) => project.name },
    { title: 'Mark', minor: true, cell: ({ mark }) => mark.name },
    { title: 'Length', minor: true, cell: ({ mark }) => show.amount(mark.data.length.value, 'ft') },
    { title: 'Status', cell: ({ id }) => <StatusBadge status={pieceStatusOf(file, id)} /> },
    ...(canChange ? [takeOff] : []),
  ];
  const add = (
    <DialogButton
      wide
      icon={Plus}
      label="Add pieces"
      variant={line.length === 0 ? 'primary' : 'plain'}
    >
      {(close) => <AddPieces file={file} onDone={close} />}
    </DialogButton>
  );

  return (
    <Card title="Pieces" actions={canChange && add}>
      <BedDrawing file={file} />
      {castLength > bedLength && bedOf(file).data.type !== 'table' && (
        <Notice tone="incomplete">
          These pieces add up to {show.amount(castLength, 'ft')}, and the bed is{' '}
          {show.amount(bedLength, 'ft')}.
        </Notice>
      )}
      {line.length > 0 && (
        <Table label="Pieces" rows={line} columns={columns} keyOf={({ id }) => id} />
      )}
    </Card>
  );
}
